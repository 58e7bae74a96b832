import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listSessions } from '../src/index.js';
import { Cluster, freePort, redisServer } from './cluster.js';
import { until, Workshop } from './workshop.js';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
const ITEMS = IDS.map((id) => ({ id }));
/** Each notes that it has started, and then waits for the test. */
const HELD = ['echo $WORKER >> $OUT/started; until [ -e $OUT/go ]; do sleep 0.05; done; echo once >> ${item.id}'];

function expectEachOnce(shop) {
  expect([shop.landed(), shop.letters]).toEqual([IDS, []]);
  expect(shop.repo.git('grep', '-c', 'once')).toBe(IDS.map((id) => `${id}:1`).join('\n'));
}

describe.each([
  ['in this process', false],
  ['on a queue', true],
])('items %s', (_, isQueued) => {
  const it = test.skipIf(isQueued && !redisServer);

  async function prepare(env) {
    const shop = new Workshop();
    const cluster = isQueued ? await Cluster.start(shop, { env }) : undefined;
    return { shop, cluster, options: { queue: cluster && { url: cluster.url }, env } };
  }

  it('are merged with their events and output, and see the work of setup', async () => {
    const { shop, cluster, options } = await prepare();
    const setup = [{ shell: 'echo once | tee word', capture: 'word' }];
    await shop.map(
      ITEMS,
      ['test $(cat word) = ${word}; echo ${word} > ${item.id}; echo said'],
      { setup, reduce: ['rm word'] },
      options,
    );
    expectEachOnce(shop);
    expect([
      shop.eventsOf('agent_completed').length,
      shop.eventsOf('step_completed').length,
      shop.output.match(/said/g).length,
    ]).toEqual([6, 8, 6]);
    expect([shop.repo.git('branch'), cluster?.remote.git('for-each-ref', 'refs/debtmap') ?? '']).toEqual([
      '* main',
      '',
    ]);
  });

  it('that fail or conflict are queued with their work, and can be retried', async () => {
    const { shop, options } = await prepare();
    const both = 'touch $OUT/$$.up; until [ $(ls $OUT/*.up | wc -l) -ge 2 ]; do sleep 0.02; done';
    const items = Object.entries({
      one: `${both}; echo 1 >> shared`,
      two: `${both}; echo 2 >> shared`,
      fails: 'touch half; test -e $OUT/go',
    }).map(([id, command]) => ({ id, command }));
    await shop.map(items, ['${item.command|raw}'], {}, options);
    const types = shop.letters.map(({ failure_history: [{ error_type }] }) => JSON.stringify(error_type));
    expect(types.sort()).toEqual(['"MergeConflict"', '{"CommandFailed":{"exit_code":1}}']);
    const kept = shop.letters.flatMap(({ worktree_artifacts: work }) => (work ? shop.files(work.branch_name) : []));
    expect(kept).toEqual(expect.arrayContaining(['half', 'shared']));
    shop.note('go');
    await shop.retry(options);
    expect([shop.landed(), shop.letters]).toEqual([['fails', 'one', 'two'], []]);
  });

  it('are ended when their time is up', async () => {
    const { shop, options } = await prepare();
    await shop.map([1], ['sleep 60'], { map: { agent_timeout_secs: '200ms' } }, options);
    expect(shop.letters[0].failure_history[0].error_type).toBe('Timeout');
  });

  it('follow the error policy, and get their secrets with no trace', async () => {
    const { shop, cluster, options } = await prepare({ SOURCE: 'top-s3cret' });
    const rest = {
      secrets: { S: '${env:SOURCE}' },
      setup: [{ shell: 'echo $S', capture: 'v' }],
      error_policy: { retry_config: { attempts: 2, initial_delay: 0 } },
    };
    await shop.map([1], ['echo $S ${v} | tee -a $OUT/seen; false'], rest, options);
    expect([shop.lines('seen'), shop.letters[0].failure_count]).toEqual([Array(2).fill('top-s3cret top-s3cret'), 2]);
    const journal = cluster && join(cluster.folder, 'appendonlydir');
    const stored = [...shop.stateFiles(), ...(journal ? readdirSync(journal).map((name) => join(journal, name)) : [])]
      .map((file) => readFileSync(file, 'utf8'))
      .join();
    expect([stored.includes('{{secret:S}}'), /s3cret|pa55word/.test(stored + shop.output)]).toEqual([true, false]);
  });

  it('survive the death of the coordinator', async () => {
    const { shop, cluster, options } = await prepare();
    shop.save({ map: { input: shop.note('items.json', JSON.stringify(ITEMS)), agent_template: HELD } });
    const running = shop.start(['workflow', 'run', shop.file, ...(cluster ? ['--queue', cluster.url] : [])]);
    await until(() => shop.lines('started').length >= 3);
    shop.note('go');
    await until(() => running.stderr.includes('] done'));
    running.child.kill('SIGKILL');
    await running.ended;
    [shop.session] = listSessions({ home: shop.home });
    await shop.resume(options);
    expectEachOnce(shop);
  });
});

describe.skipIf(!redisServer)('a queue', () => {
  test.each([
    ['a killed worker', (cluster) => cluster.workers[0].child.kill('SIGKILL')],
    ['a stopped worker', (cluster) => cluster.workers[0].child.kill('SIGINT') && cluster.workers[0].ended],
    ['a restart of Redis', (cluster) => cluster.killRedis().then(() => cluster.startRedis())],
    ['a Redis that forgets all', (cluster) => cluster.killRedis().then(() => cluster.startRedis({ remembers: false }))],
  ])('loses nothing to %s', async (_, disturb) => {
    const shop = new Workshop();
    const cluster = await Cluster.start(shop);
    const job = shop.map(ITEMS, HELD, {}, { queue: { url: cluster.url } });
    await until(() => new Set(shop.lines('started')).size === 3);
    await disturb(cluster);
    shop.note('go');
    await job;
    expectEachOnce(shop);
  });
});

test('an unreachable Redis is an error before any step runs', async () => {
  const [shop, port] = [new Workshop(), await freePort()];
  const job = shop.map(
    [1],
    ['true'],
    { setup: ['echo ran'] },
    { queue: { url: `redis://:pa55word@127.0.0.1:${port}` } },
  );
  await expect(job).rejects.toThrow(`Cannot reach Redis at redis://127.0.0.1:${port}: connect ECONNREFUSED`);
  expect(shop.output).toBe('');
});
