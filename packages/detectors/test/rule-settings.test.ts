import { describe, expect, test } from 'vitest';
import { analyze, ConfigError } from '@debtmap/core';
import { namesOf, project, tangle } from '../../engine/test/project.js';

const run = (files, toml = '', options = {}) =>
  analyze({ cwd: project({ ...files, '.debtmap.toml': `${toml}\n[dead_code]\nenabled = false` }), ...options });
const findingsOf = ({ items }) => items.flatMap(({ findings }) => findings);
const severitiesOf = (report) => Object.fromEntries(findingsOf(report).map(({ rule, severity }) => [rule, severity]));
const rulesOf = (report) => Object.keys(severitiesOf(report)).sort();

/** One finding from each group of error-handling rules, and one from outside them. */
const FAULTS = {
  'src/lib.rs': `
    fn first(job: Job) { start(job).unwrap(); }
    fn second(job: Job) { job.go().ok(); }
    fn third(job: Job) -> Result<(), Halt> { job.go().map_err(|_| Halt) }
    fn fourth(at: &Path) -> Result<String> { Ok(std::fs::read_to_string(at)?) }`,
  'a.py': 'def fifth():\n    try: go()\n    except: pass\n# TODO: later',
  'a.js': 'async function send() { await post(); }\nfunction sixth() { send(); }',
};
const DEFAULTS = {
  unwrap: 'high',
  'discarded-ok': 'medium',
  'replaced-error': 'medium',
  'io-without-context': 'medium',
  'bare-except': 'critical',
  'floating-promise': 'high',
  todo: 'low',
};
const off = (...rules) => Object.fromEntries(rules.map((rule) => [rule, undefined]));
const allErrors = (severity) =>
  Object.fromEntries(Object.keys(DEFAULTS).flatMap((rule) => (rule === 'todo' ? [] : [[rule, severity]])));

test.each([
  ['', {}],
  ['[rules]\nunwrap = "off"\ntodo = false', off('unwrap', 'todo')],
  ['[rules]\nunwrap = "low"\ntodo = "Critical"', { unwrap: 'low', todo: 'critical' }],
  ['[rules]\nunwrap = { severity = "low" }\ntodo = { enabled = false }', { unwrap: 'low', ...off('todo') }],
  ['[rules]\nbare_except = "off"', off('bare-except')],
  ['[error_handling]\ndetect_panic_patterns = false', off('unwrap')],
  ['[error_handling]\ndetect_swallowing = false', off('discarded-ok', 'bare-except')],
  ['[error_handling]\ndetect_async_errors = false', off('floating-promise')],
  ['[error_handling]\ndetect_context_loss = false', off('replaced-error')],
  ['[error_handling]\ndetect_propagation = false', off('io-without-context')],
  [
    '[error_handling]\npatterns = ["panic_patterns", "bare_except"]',
    off('discarded-ok', 'replaced-error', 'io-without-context', 'floating-promise'),
  ],
  [
    '[error_handling]\npatterns = ["error_swallowing", "async_errors", "missing_context"]',
    off('unwrap', 'bare-except'),
  ],
  [
    '[error_handling]\nexclude_patterns = ["async_errors", "unwrap", "unwrap_in_tests"]',
    off('floating-promise', 'unwrap'),
  ],
  [
    '[error_handling]\nseverity_levels = { panic = "critical", bare_except = "low", error_swallowing = "major" }',
    { unwrap: 'critical', 'bare-except': 'low', 'discarded-ok': 'high' },
  ],
  ['[debt_categories.ErrorSwallowing]\nseverity = "Critical"', allErrors('critical')],
  ['[error_handling]\ndetect_panic_patterns = false\n[rules]\nunwrap = "on"', {}],
  [
    '[debt_categories.ErrorSwallowing]\nseverity = "low"\n[error_handling.severity_levels]\npanic = "medium"\nbare_except = "medium"\n[rules]\nunwrap = "critical"',
    { ...allErrors('low'), 'bare-except': 'medium', unwrap: 'critical' },
  ],
])('the settings %j', async (toml, changes) => {
  const report = await run(FAULTS, toml);
  expect(report.diagnostics).toEqual([]);
  expect(severitiesOf(report)).toEqual({ ...DEFAULTS, ...changes });
});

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

describe('a setting makes a rule fire', () => {
  const steps = (count) => Array.from({ length: count }, (_, index) => `    step${index}(a)\n`).join('');
  const envious = `class Mailer:\n    def label(self, user):\n        return join(${['name', 'street', 'town', 'code', 'land', 'floor', 'door', 'phone'].map((field) => `user.${field}`).join(', ')})`;

  test.each([
    ['complexity', '[thresholds]\ncomplexity = 3', '[thresholds]\ncomplexity = 4', { 'a.py': tangle.py('f', 3) }],
    ['complexity', '[thresholds]\ncognitive = 5', '[thresholds]\ncognitive = 6', { 'a.py': tangle.py('f', 3) }],
    ['deep-nesting', '[thresholds]\nmax_nesting = 2', '[thresholds]\nmax_nesting = 3', { 'a.py': tangle.py('f', 3) }],
    [
      'long-parameter-list',
      '[thresholds]\nmax_parameters = 2',
      '[thresholds]\nmax_parameters = 3',
      { 'a.py': 'def f(a, b, c): pass' },
    ],
    [
      'long-function',
      '[thresholds]\nmax_function_length = 9',
      '[thresholds]\nmax_function_length = 10',
      { 'a.py': `def f(a):\n${steps(9)}` },
    ],
    [
      'long-file',
      '[thresholds]\nmax_file_length = 9',
      '[thresholds]\nmax_file_length = 10',
      { 'a.py': `def f(a):\n${steps(4)}def g(a):\n${steps(4)}` },
    ],
    [
      'vague-expect',
      '[error_handling]\ncontext_requirements = { min_context_length = 20 }',
      '[error_handling]\ncontext_requirements = { min_context_length = 10 }',
      { 'a.rs': 'fn f(job: Job) { job.go().expect("queue is seeded"); }' },
    ],
    [
      'io-without-context',
      '[error_handling]\ncontext_requirements = { require_values = true }',
      '',
      { 'a.rs': 'fn f(at: &Path) -> Result<String> { Ok(std::fs::read_to_string(at).context("no notes")?) }' },
    ],
    ['feature-envy', '[rules]\nfeature-envy = "on"', '', { 'a.py': envious }],
  ])('%s with %j', async (rule, strict, lax, files) => {
    expect(rulesOf(await run(files, strict))).toEqual([rule]);
    expect(rulesOf(await run(files, lax))).toEqual([]);
  });
});

test.each([
  ['[rules]\nunwarp = "off"', 'unwarp'],
  ['[error_handling]\nexclude_patterns = ["panix"]', 'panix'],
  ['[debt_categories.Gremlins]\nweight = 1', 'Gremlins'],
])('an unknown name in %j is a warning, and changes nothing', async (toml, name) => {
  const report = await run(FAULTS, toml);
  expect(report.diagnostics).toMatchObject([{ kind: 'config_warning', message: expect.stringContaining(name) }]);
  expect(severitiesOf(report)).toEqual(DEFAULTS);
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
    ['unwraps in a function', `fn noisy(job: Job) {\n${many((n) => `step${n}(job).unwrap();`)}\n}`],
    ['unwraps in a file', many((n) => `fn noisy${n}(job: Job) { start(job).unwrap(); }`)],
    ['comments in a file', many((n) => `// ${['TODO', 'FIXME', 'HACK'][n % 3]}: part ${n}\nconst C${n}: u8 = 1;`)],
    [
      'several kinds in a function',
      `fn noisy(job: Job) {\n${many((n) => [`step${n}(job).unwrap();`, `job.b${n}().ok();`, `job.c${n}().expect("");`, `// FIXME: part ${n}\njob.rest();`][n % 4])}\n}`,
    ],
  ])('%s', async (_, noise) => {
    const report = await run({ 'noisy.rs': noise, 'knot.rs': tangle.rs('knot', 8) });
    expect(findingsOf(report).length).toBeGreaterThan(60);
    expect(namesOf(report)[0]).toBe('knot');
  });
});
