import { describe, expect, test } from 'vitest';
import { tangle } from '../../engine/test/project.js';
import { detectIn } from './detect-in.js';
import { FAULTS } from './projects.js';

const run = (files, toml = '') => detectIn(files, `${toml}\n[dead_code]\nenabled = false`);
const severitiesOf = ({ findings }) => Object.fromEntries(findings.map(({ rule, severity }) => [rule, severity]));
const rulesOf = (report) => Object.keys(severitiesOf(report)).sort();

const DEFAULTS = {
  unwrap: 'high',
  'discarded-ok': 'medium',
  'replaced-error': 'medium',
  'io-without-context': 'low',
  'bare-except': 'high',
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
