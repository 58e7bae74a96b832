import { expect, test } from 'vitest';
import { loadWorkflow } from '../src/definition/load.js';
import { listSessions, planWorkflow, validateWorkflow } from '../src/index.js';
import { passesOn, Workshop } from './workshop.js';

const everyNumber = (n) => ({
  setup: { commands: ['a', 'b'], timeout: n, capture_outputs: { b: n } },
  map: {
    ...{ input: 'a.json', offset: n, max_items: n, max_parallel: n, agent_timeout_secs: n },
    agent_template: [
      { shell: 'a', timeout: `${n}m`, on_failure: { shell: 'b', max_attempts: n, timeout: { secs: n } } },
      { shell: 'a', retry: { attempts: n, jitter: true, jitter_factor: n, backoff: { exponential: { base: n } } } },
      { foreach: ['a'], do: 'a', parallel: n, max_items: n },
      { validate: { shell: 'a', threshold: n, on_incomplete: { shell: 'b', max_attempts: n } } },
      { write_file: { path: 'a', content: '', mode: `064${n}` } },
    ],
  },
  error_policy: {
    ...{ max_failures: n, failure_threshold: n, error_collection: `batched:${n}` },
    retry_config: { retry_budget: n, backoff: { custom: { delays: [n] } } },
    circuit_breaker: { failure_threshold: n, success_threshold: n, timeout: n, half_open_requests: n },
  },
  checkpoint: { interval_items: n, interval_duration: n, max_checkpoints: n, max_age: n },
});

test.each(['${N}', '${N|default:7}', '${UNSET:-1}'])('%s stands for a number everywhere', (reference) => {
  const shop = new Workshop();
  const expected = loadWorkflow(shop.save(everyNumber(1))).workflow;
  const file = shop.save(everyNumber(reference));
  const scope = { env: { N: '1' }, variables: new Map(), declared: new Set() };
  expect(loadWorkflow(file).withValues({ scope, isLate: () => false }).workflow).toEqual(expected);
  expect(validateWorkflow(file)).toEqual([]);
});

test.each([
  [{}, { env: { N: '2' } }],
  [{ env: { N: 2 } }, {}],
  [{ env: { N: { command: 'echo 2' } } }, {}],
  [{ env: { N: 1 }, profiles: { ci: { N: 2 } } }, { profile: 'ci' }],
  [{ setup: [{ shell: 'echo 2', capture: 'N' }] }, {}],
])('the value can come from %j %j', async (workflow, options) => {
  const shop = new Workshop();
  const map = { max_items: '$N', max_parallel: '${N}' };
  await shop.map(['a', 'b', 'c'], ['touch ${item}'], { map, ...workflow }, options);
  expect(shop.files()).toEqual(['README.md', 'a', 'b']);
});

test("a step's numbers can come from its item", async () => {
  const shop = new Workshop();
  const step = { shell: passesOn(9), retry: { attempts: '${item.tries}', initial_delay: 0 } };
  await shop.map([{ tries: 4 }, { tries: 'many' }], [step], { map: { max_parallel: 1 } });
  expect(shop.lines('tries')).toHaveLength(4);
  expect(shop.letters.map(({ failure_history }) => failure_history[0].error_message)).toContainEqual(
    expect.stringContaining('retry.attempts: expected a whole number, 1 or more, but ${item.tries} is "many"'),
  );
});

test.each([
  [{}, { N: 'many' }, 'flow.yml:5:17: map.max_parallel: expected a whole number, 1 or more, but ${N} is "many"'],
  [{}, { N: '' }, 'but ${N} is ""'],
  [{}, {}, 'map.max_parallel: ${N} is not set'],
  [{ secrets: { N: { key: 'TOKEN' } } }, { TOKEN: 'hunter2' }, /but \$\{N\} is "(?!hunter2)/],
])('a bad value keeps the job from starting: %j %j', async (workflow, env, message) => {
  const shop = new Workshop();
  await expect(shop.map(['a'], ['true'], { map: { max_parallel: '${N}' }, ...workflow }, { env })).rejects.toThrow(
    message,
  );
  expect(listSessions({ home: shop.home })).toEqual([]);
});

test('validate and a dry run use the values that they can know', () => {
  const shop = new Workshop();
  const map = { input: shop.note('items.json', '[1, 2, 3]'), agent_template: ['true'], max_items: '${N}' };
  expect(planWorkflow(shop.save({ map }), { env: { N: '2' } }).items).toHaveLength(2);
  expect(planWorkflow(shop.save({ map, env: { N: { command: 'echo 2' } } })).items).toBeNull();
  expect(validateWorkflow(shop.save({ map, env: { N: 'two' } }))).toMatchObject([{ severity: 'error', line: 5 }]);
});

test('a resumed job still has the numbers that setup captured', async () => {
  const shop = new Workshop();
  const setup = [{ shell: 'echo 50ms', capture: 'limit' }];
  await shop.run({ setup, commands: { commands: [`${passesOn(2)} && sleep 30`], timeout: '${limit}' } });
  expect((await shop.resume()).reason).toContain('timed out after 0.05 s');
});
