// What becomes of the rules' findings in a whole run: settings, filters, ranking and threads.
import { describe, expect, onTestFinished, test } from 'vitest';
import { analyze, ConfigError, renderTerminal } from '@debtmap/core';
import { family, FAULTS, RING, SHOP, sweep, times } from '../../detectors/test/projects.js';
import { namesOf, project, tangle, withoutTime } from './project.js';

const run = (files, toml = '', options = {}) =>
  analyze({ cwd: project({ ...files, '.debtmap.toml': `${toml}\n[dead_code]\nenabled = false` }), ...options });
const findingsOf = ({ items }) => items.flatMap(({ findings }) => findings);
const severitiesOf = (report) => Object.fromEntries(findingsOf(report).map(({ rule, severity }) => [rule, severity]));
const rulesOf = (report) => Object.keys(severitiesOf(report)).sort();

test('the weight of a debt type moves its scores alone, and its description is shown', async () => {
  const itemsWith = async (settings) => {
    const { items } = await run(FAULTS, `[debt_categories.ErrorSwallowing]\n${settings}`);
    return ['unwrap', 'todo'].map((id) => items.find(({ findings }) => findings[0].rule === id));
  };
  const [normal, todo] = await itemsWith('');
  const [same] = await itemsWith('weight = 4');
  const [lighter, sameTodo] = await itemsWith('weight = 2');
  const [heavier] = await itemsWith('weight = 5\ndescription = "Lost failures"');
  expect([same.score, sameTodo.score]).toEqual([normal.score, todo.score]);
  expect(lighter.score).toBeLessThan(normal.score);
  expect(heavier.score).toBeGreaterThan(normal.score);
  expect(JSON.stringify(heavier.recommendation)).toContain('Lost failures');
});

test.each([
  ['[rules]\nunwrap = "loud"', 'rules.unwrap'],
  ['[error_handling]\npatterns = ["panix"]', 'error_handling.patterns'],
  ['[debt_categories.Todo]\nweight = -1', 'debt_categories.Todo.weight'],
  ['[thresholds]\nduplication = 0', 'thresholds.duplication'],
])('a bad value in %j is an error that names its key', async (toml, key) => {
  const error = await run(FAULTS, toml).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  expect(error.message).toContain(key);
});

describe('filters', () => {
  const MIXED = {
    'a.py': 'import b\ndef hush():\n    try: go()\n    except: pass\nasync def nap():\n    time.sleep(1)',
    'b.py': 'import a\ndef later():\n    pass  # TODO: write it',
    'test_a.py': 'def test_total():\n    total([1, 2])',
  };

  test.each([
    [{ categories: ['Architecture'] }, ['import-cycle']],
    [{ categories: ['Testing'] }, ['test-without-assertion']],
    [{ categories: ['Performance'] }, ['blocking-in-async']],
    [{ categories: ['CodeQuality'] }, ['bare-except', 'todo']],
    [{ categories: ['Testing', 'Architecture'] }, ['import-cycle', 'test-without-assertion']],
    [{ debt_types: ['ErrorSwallowing'] }, ['bare-except']],
    [{ debt_types: ['Todo', 'Dependency'] }, ['import-cycle', 'todo']],
    [{ debt_types: ['Duplication'] }, []],
  ])('%j narrows the items, and not the summary', async (filters, rules) => {
    const report = await run(MIXED, '', { filters });
    expect(rulesOf(report)).toEqual(rules);
    expect(report.summary).toEqual((await run(MIXED)).summary);
  });

  test('an item is selected by any of its findings, not only the weightiest', async () => {
    const files = { 'a.py': `${tangle.py('knot')} # TODO: untie it\n return a\n${tangle.py('other')}` };
    expect(namesOf(await run(files, '', { filters: { debt_types: ['Todo'] } }))).toEqual(['knot']);
  });
});

describe('many small findings do not outrank one tangled function', () => {
  const many = (line) => Array.from({ length: 60 }, (_, index) => line(index)).join('\n');

  test.each([
    ['unwraps in a function', `fn noisy(job: FileSettings) {\n${many((n) => `step${n}(job).unwrap();`)}\n}`],
    ['unwraps in a file', many((n) => `fn noisy${n}(job: FileSettings) { start(job).unwrap(); }`)],
    ['comments in a file', many((n) => `// ${['TODO', 'FIXME', 'HACK'][n % 3]}: part ${n}\nconst C${n}: u8 = 1;`)],
    [
      'several kinds in a function',
      `fn noisy(job: FileSettings) {\n${many((n) => [`step${n}(job).unwrap();`, `job.b${n}().ok();`, `job.c${n}().expect("");`, `// FIXME: part ${n}\njob.rest();`][n % 4])}\n}`,
    ],
  ])('%s', async (_, noise) => {
    const report = await run({ 'noisy.rs': noise, 'knot.rs': tangle.rs('knot', 8) });
    expect(findingsOf(report).length).toBeGreaterThan(60);
    expect(namesOf(report)[0]).toBe('knot');
  });
});

describe('ignored files', () => {
  const FILES = ['v1.py', 'v2.py', 'old/v3.py', 'old/deep/v4.py'];
  const ignoring = (pattern) =>
    project({
      '.debtmap.toml': `[ignore]\npatterns = ["${pattern}"]`,
      'kept.py': '',
      ...Object.fromEntries(FILES.map((file) => [file, '# TODO: later'])),
    });
  const filesOf = ({ items }) => items.map(({ location }) => location.file);

  test.each([
    ['old/**', ['old/v3.py', 'old/deep/v4.py']],
    ['**/deep/**', ['old/deep/v4.py']],
    ['old/*.py', ['old/v3.py']],
    ['v?.py', FILES],
    ['v[13].py', ['v1.py', 'old/v3.py']],
    ['v[!1].py', FILES.slice(1)],
  ])('[ignore] leaves out %s', async (pattern, ignored) => {
    const report = await analyze({ cwd: ignoring(pattern) });
    expect(FILES.filter((file) => !filesOf(report).includes(file))).toEqual(ignored);
  });

  test('a file that is named is analyzed, though a pattern matches it', async () =>
    expect(rulesOf(await analyze({ cwd: ignoring('v1.py'), paths: ['v1.py'] }))).toContain('todo'));
});

test('findings, suppressions and diagnostics are the same with and without workers', async () => {
  const cwd = project({
    ...RING,
    ...Object.assign({}, ...Object.keys(sweep).map((extension) => family(extension))),
    'send.js': 'export async function send() { await post(); }',
    'signup.js':
      'import { send } from "./send";\nsend();\nsend(); // debtmap:ignore -- no hurry\n// debtmap:ignore-end',
    '.debtmap.toml': '[rules]\nuncaught-exception = "on"',
    'check.py': 'def check():\n    raise ValueError()',
    'run.py': 'from check import check\nif __name__ == "__main__":\n    check()',
  });
  let batches = 0;
  const countBatches = (worker) => worker.on('message', () => batches++);
  process.on('worker', countBatches);
  onTestFinished(() => process.off('worker', countBatches));

  const parallel = { max_concurrency: 3, batch_size: 4 };
  const alone = await analyze({ cwd, config: { parallel: { ...parallel, enabled: false } } });
  const together = await analyze({ cwd, cacheDir: false, config: { parallel } });
  expect(batches).toBeGreaterThanOrEqual(2);
  expect(alone.items.flatMap(({ findings }) => findings.map(({ rule }) => rule))).toEqual(
    expect.arrayContaining(['duplication', 'import-cycle', 'floating-promise', 'uncaught-exception']),
  );
  expect([alone.suppressions.length, alone.diagnostics.length]).toEqual([1, 1]);
  expect(JSON.stringify(withoutTime(together))).toBe(JSON.stringify(withoutTime(alone)));
});

test('cohesion is given for each file and for the project', async () => {
  const { files, summary } = await run(
    {
      'chain.py': 'def a(): return b()\ndef b(): return c()\ndef c(): return 1',
      'heap.py': times(4, 'def f#(): return #'),
    },
    '',
    { includeFiles: true },
  );
  expect(files.map(({ cohesion }) => cohesion)).toEqual([1, 0.25]);
  expect(summary.cohesion).toEqual({
    average: 0.63,
    high_cohesion_files: 1,
    medium_cohesion_files: 0,
    low_cohesion_files: 1,
  });
});

test('the splits of a god object reach the terminal', async () => {
  const report = await run({ 'shop.py': SHOP, 'other.py': 'class ShopCoupon: pass' });
  expect(renderTerminal(report, { godObjects: true })).toMatch(
    /class Shop .*\n.*\n.*Split off ShopInvoices[^]*Split off ShopParcels: 60 lines\n.*\n.*methods that delegate/,
  );
});
