import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { passesOn, Workshop } from './workshop.js';

const ONE_BY_ONE = { max_parallel: 1 };

describe('items', () => {
  const items = [
    { n: 'a', v: 1, g: 'x' },
    { n: 'b', v: 10, g: 'x' },
    { n: 'c', g: 'y' },
    { n: 'd', v: 9, g: 'y' },
  ];
  test.each([
    [{}, 'abcd'],
    [{ json_path: '$.items' }, 'abcd'],
    [{ json_path: "$.items[?@.g == 'y']" }, 'cd'],
    [{ filter: "item.v >= 9 OR n == 'c'" }, 'bcd'],
    [{ sort_by: 'item.v DESC NULLS LAST' }, 'bdac'],
    [{ sort_by: 'g DESC, v ASC NULLS FIRST' }, 'cdab'],
    [{ sort_by: 'v DESC', distinct: 'item.g' }, 'bd'],
    [{ offset: 1, max_items: 2 }, 'bc'],
    [{ input: 'cat "$OUT/items.json"' }, 'abcd'],
  ])('%j', async (map, names) => {
    const shop = new Workshop();
    await shop.map(
      { items },
      { commands: ['printf ${item.n}'] },
      { map: { json_path: '$.items[*]', ...ONE_BY_ONE, ...map } },
    );
    expect(shop.output).toBe(names);
  });

  test('come from setup, whose list is not committed, and reduce sees their results', async () => {
    const shop = new Workshop();
    await shop.run({
      setup: ['echo [0,3] > list.json; touch made'],
      map: { input: 'list.json', agent_template: ['test -e made', 'echo out; exit ${item}'] },
      reduce: ['echo ${map.successful}/${map.failed}/${map.total} ${map.results[0].output} > sum'],
    });
    expect([shop.files(), shop.repo.git('show', 'main:sum')]).toEqual([['README.md', 'made', 'sum'], '1/1/2 out']);
  });

  test('have ids that break no path and no branch', async () => {
    const shop = new Workshop();
    const ids = ['../../up', 'a..b.lock', '-x @{', 'same', 'SAME', 'same', 'é'.repeat(400)];
    await shop.map(
      ids.map((id) => ({ id })),
      ['touch ./${item_id}.done'],
    );
    expect(shop.files().filter((name) => /^[\w-]+\.done$/.test(name))).toHaveLength(ids.length);
  });

  test('cannot lead write_file out of its folder', async () => {
    const shop = new Workshop();
    await shop.map(['../x'], [{ write_file: { path: 'out/${item}', content: '', create_dirs: true } }]);
    expect(shop.letters[0].failure_reason).toContain('leads out of its folder');
  });

  test('with one value of exclusive_by run in turn, and each sees the last', async () => {
    const shop = new Workshop();
    await shop.map(
      [1, 2, 3].map((n) => ({ n, file: 'f' })),
      ['echo ${item.n} >> ${item.file}'],
      { map: { exclusive_by: 'item.file', squash: true, commit_message: 'Add ${item.n}' } },
    );
    expect([shop.repo.git('show', 'main:f'), shop.repo.git('log', '--format=%s')]).toEqual([
      '1\n2\n3',
      'Add 3\nAdd 2\nAdd 1\nimport',
    ]);
  });
});

describe("the user's branch", () => {
  test('moves only when they agree, and their uncommitted work stays', async () => {
    const shop = new Workshop();
    shop.repo.write({ 'README.md': 'edited', draft: 'new' });
    const { status, branch } = await shop.map(['a'], ['touch ${item}'], {}, { merge: () => Promise.resolve(false) });
    expect([status, shop.files(), shop.files(branch)]).toEqual(['AwaitingMerge', ['README.md'], ['README.md', 'a']]);
    shop.repo.git('commit', '-qm', 'meanwhile', '--allow-empty');
    await shop.resume();
    expect([shop.files(), shop.repo.git('status', '--short')]).toEqual([['README.md', 'a'], 'M README.md\n?? draft']);
    expect([shop.repo.git('branch'), shop.repo.git('worktree', 'list').split('\n').length]).toEqual(['* main', 1]);
  });

  test('stays where moving it would touch uncommitted work', async () => {
    const shop = new Workshop();
    shop.repo.write({ 'README.md': 'mine' });
    const { status, reason } = await shop.run(['echo theirs > README.md']);
    expect([status, readFileSync(join(shop.repo.root, 'README.md'), 'utf8')]).toEqual(['Failed', 'mine']);
    expect(reason).toContain('uncommitted work');
  });

  test('is not merged into from a detached HEAD', async () => {
    const shop = new Workshop();
    shop.repo.git('checkout', '-q', '--detach');
    const { status, branch } = await shop.run(['touch a']);
    expect([status, shop.files(branch)]).toEqual(['AwaitingMerge', ['README.md', 'a']]);
  });
});

describe('error policies', () => {
  test.each([
    [{}, 'Completed', [2, 2, 0]],
    [{ on_item_failure: 'skip' }, 'Completed', [2, 0, 2]],
    [{ on_item_failure: 'stop' }, 'Failed', [1, 1, 0]],
    [{ continue_on_failure: false }, 'Failed', [1, 1, 0]],
    [{ max_failures: 2 }, 'Failed', [1, 2, 0]],
    [{ failure_threshold: 0.3 }, 'Failed', [1, 2, 0]],
    [{ on_item_failure: { custom: 'note' }, handlers: { note: ['test ${item} = 1'] } }, 'Completed', [2, 1, 1]],
  ])('%j', async (error_policy, status, counts) => {
    const shop = new Workshop();
    const { metrics, ...session } = await shop.map([0, 1, 2, 0], ['exit ${item}'], { map: ONE_BY_ONE, error_policy });
    expect([session.status, [metrics.successful, metrics.failed, metrics.skipped], shop.letters.length]).toEqual([
      status,
      counts,
      counts[1],
    ]);
  });

  test('retry starts each attempt afresh', async () => {
    const shop = new Workshop();
    await shop.map([1], ['echo once >> f', passesOn(3)], {
      error_policy: { on_item_failure: 'retry', retry_config: { max_attempts: 3, initial_delay: '1ms' } },
    });
    expect([shop.repo.git('show', 'main:f'), shop.letters]).toEqual(['once', []]);
  });

  test.each([
    ['aggregate', [3]],
    ['immediate', [1, 1, 1]],
    ['batched:2', [2, 1]],
  ])('reports errors %s, and finds their pattern', async (error_collection, batches) => {
    const shop = new Workshop();
    const { metrics } = await shop.map([1, 2, 3], ['echo Permission denied; false'], { error_collection });
    expect(shop.eventsOf('errors_reported').map(({ errors }) => errors.length)).toEqual(batches);
    expect(metrics).toMatchObject({
      failure_rate: 1,
      error_types: { Permission: 3 },
      failure_patterns: [{ pattern_type: 'Permission', frequency: 3 }],
    });
  });

  test('the circuit opens, probes and closes', async () => {
    const shop = new Workshop();
    const circuit_breaker = { failure_threshold: 2, success_threshold: 2, timeout: '30ms' };
    await shop.map([1, 1, 1, 0, 0], ['exit ${item}'], { map: ONE_BY_ONE, error_policy: { circuit_breaker } });
    const states = shop.events.flatMap(({ event_type }) => /^circuit_(.*)/.exec(event_type)?.[1] ?? []);
    expect(states).toEqual(['open', 'half_open', 'open', 'half_open', 'closed']);
  });
});

test('a step may check out something else, and the work still lands', async () => {
  const shop = new Workshop();
  await shop.map(['a'], ['git checkout -qb topic; touch a'], {
    setup: ['git checkout -q --detach'],
    reduce: ['git checkout -q --detach; touch b'],
  });
  expect(shop.files()).toEqual(['README.md', 'a', 'b']);
});

test.each([
  ['a filter that fails', 'git config filter.x.required true; echo "a filter=x" > .gitattributes'],
  [
    'a repository inside',
    'git init -q in; git -C in -c user.name=A -c user.email=a@example.com commit -qm a --allow-empty',
  ],
])('work that cannot be committed is kept: %s', async (_, obstacle) => {
  const shop = new Workshop();
  await shop.map(['a'], [`echo precious > a; ${obstacle}`]);
  const [, folder] = /Its files are in (.*)$/.exec(shop.letters[0].failure_reason);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('precious\n');
});

test('long integers keep their digits', async () => {
  const shop = new Workshop();
  const input = shop.note('a.json', '[{"id": 9007199254740993}, {"id": 9007199254740992, "note": "9007199254740995"}]');
  await shop.run({ map: { input, distinct: 'id', ...ONE_BY_ONE, agent_template: ['echo ${item.id}'] } });
  expect(shop.output).toBe('9007199254740993\n9007199254740992\n');
});

test('an id that holds a secret is not used', async () => {
  const shop = new Workshop();
  await shop.map([{ id: 'u-to/ken' }], ['touch ${item_id}'], { secrets: { T: 'to/ken' } });
  expect(shop.landed()).toEqual(['item-1']);
});
