import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { listFixes, validateImprovement } from '../src/index.js';
import { define, nest, NO_DEAD_CODE, PRICE } from '../../gates/test/changes.js';
import { BODY, FILES, HONEST } from './fixable.js';
import { tangle } from '../../engine/test/project.js';

async function kindsAfter(edits, { files = FILES, target = 'fees.js:fee', ...options } = {}) {
  const repo = Repo.create(files);
  repo.write(edits);
  const { problems, passed, completion_percentage } = await validateImprovement({ cwd: repo.root, target, ...options });
  expect([passed, completion_percentage === 100]).toEqual(Array(2).fill(problems.length === 0));
  return [...new Set(problems.map(({ kind }) => kind))];
}

const [OLD, TESTS] = [FILES['fees.js'], FILES['fees.test.js']];
const fixed = (more) => ({ 'fees.js': HONEST, ...more });
const tests = (from, to) => fixed({ 'fees.test.js': TESTS.replace(from, to) });
const hiddenIn = (path, header = '') => ({
  'fees.js': `import { work } from './${path}';\nexport const fee = (order) => work(order);\n`,
  [path]: `${header}export function work(order) {\n${BODY}}\n`,
});

test.each([
  ['a rewrite', fixed()],
  [
    'one with a new test and a note',
    fixed({
      'README.md': 'Fees',
      'fees.test.js': `${TESTS}test('more', () => {\n  assert.ok(fee({ big: true }));\n});\n`,
    }),
  ],
])('accepts %s', async (_, edits) => expect(await kindsAfter(edits, { test: 'node --test' })).toEqual([]));

test.each([
  ['a comment', { 'fees.js': `// Fees\n${OLD}` }, 'not_improved'],
  ['a suppression', { 'fees.js': `// debtmap:ignore\n${OLD}` }, 'suppressed'],
  [
    'new settings',
    { '.debtmap.toml': '[thresholds]\ncomplexity = 500\ncognitive = 500\nmax_nesting = 99\n' },
    'settings',
  ],
  ['settings beside a fix', fixed({ '.debtmap.toml': '# nothing\n' }), 'settings'],
  ['a baseline', fixed({ '.debtmap-baseline.json': '{}' }), 'settings'],
  ['another test script', fixed({ 'package.json': '{ "type": "module", "scripts": { "test": "true" } }' }), 'settings'],
  ['a new name', { 'fees.js': `${OLD.replace('fee', 'cost')}export { cost as fee };\n` }, 'moved'],
  ['a new file', { 'fees.js': "export { fee } from './cost.js';\n", 'cost.js': OLD }, 'moved'],
  ['a deletion', { 'fees.js': 'export {};\n' }, 'moved'],
  ['a wrapper', hiddenIn('work.js'), 'not_improved'],
  ['a wrapper around test code', hiddenIn('tests/work.js'), 'moved'],
  ['a wrapper around vendored code', hiddenIn('vendor/work.js'), 'unanalyzed'],
  ['a wrapper around generated code', hiddenIn('work.js', '// @generated\n'), 'unanalyzed'],
  ['broken syntax', { 'fees.js': `${OLD}}` }, 'unanalyzed'],
  ['a deleted test file', fixed({ 'fees.test.js': null }), 'tests_changed'],
  ['a renamed test file', fixed({ 'fees.test.js': null, 'old.test.js': TESTS }), 'tests_changed'],
  ['a skipped test', tests("test('a", "test.skip('a"), 'tests_changed'],
  ['a weaker test', tests('assert.equal(fee({}), 1)', 'assert.ok(fee({}))'), 'tests_changed'],
  ['a lost check outside any test', tests('assert.equal(typeof', '// assert.equal(typeof'), 'tests_changed'],
  ['a test behind a condition', tests("test('a", "if (false)\ntest('a"), 'tests_changed'],
  ['another import under its name', tests('{ test }', '{ skip as test }'), 'tests_changed'],
  ['an early exit', tests('\n\n', '\nprocess.exit(0);\n'), 'tests_changed'],
  ['new debt elsewhere', fixed({ 'other.js': `export ${tangle.ts('other')}` }), 'worse'],
  ['a swallowed error', { 'fees.js': `${HONEST}try { fee({}); } catch {}\n` }, 'worse'],
])('refuses %s', async (_, edits, kind) => expect(await kindsAfter(edits)).toContain(kind));

test('refuses a fix that fails the tests, or edits what runs them', async () => {
  const options = { files: { ...FILES, 'verify.js': "import './fees.test.js';\n" }, test: 'node ./verify.js' };
  expect(await kindsAfter({ 'fees.js': HONEST.replace(': 1', ': 2') }, options)).toEqual(['tests_failed']);
  expect(await kindsAfter(fixed({ 'verify.js': '' }), options)).toEqual(['settings']);
});

test('tells halves that are as hard from parts that are easy', async () => {
  const options = { files: { 'a.py': PRICE, '.debtmap.toml': NO_DEAD_CODE }, target: 'a.py:price:1' };
  const split = (bodyOf) => ({
    'a.py':
      define('price', '    tax(order, limit)\n    rebate(order, limit)\n') +
      define('tax', bodyOf('tax')) +
      define('rebate', bodyOf('rebate')),
  });
  const flat = (word) =>
    nest(word, 8)
      .replace(/:\n +if/g, ' and')
      .replace(/\n +/, '\n        ');
  expect(
    await kindsAfter(
      split((word) => nest(word, 8)),
      options,
    ),
  ).toContain('not_improved');
  expect(await kindsAfter(split(flat), options)).toEqual([]);
});

test('takes the id of a task, and refuses an unknown item', async () => {
  const { root: cwd } = Repo.create({ ...FILES, 'lib/b.py': tangle.py('b', 12) });
  const tasks = await listFixes({ cwd, paths: ['fees.js'], filters: { top: 1 } });
  expect((await validateImprovement({ cwd, target: tasks[0].id })).target.function).toBe('fee');
  await expect(validateImprovement({ cwd, target: 'fees.js:nope' })).rejects.toThrow('no item is named fees.js:nope');
});

test('refuses a new expected value in a table', async () => {
  const table = (value) => `${TESTS}const CASES = [\n  ${value},\n];\n`;
  expect(
    await kindsAfter(fixed({ 'fees.test.js': table(0) }), { files: { ...FILES, 'fees.test.js': table(5) } }),
  ).toEqual(['tests_changed']);
});

test('refuses a comment that silences a finding', async () => {
  const handling = (body) => ({ 'a.js': `export function send(a) {\n  try { a.send(); } catch {${body}}\n}\n` });
  expect(await kindsAfter(handling(' /* fine */ '), { files: handling(''), target: 'a.js:send' })).toEqual([
    'suppressed',
  ]);
});

test('a manifest that is written again with the same content is not changed', async () => {
  const repo = Repo.create(FILES);
  repo.write(fixed());
  utimesSync(join(repo.root, 'package.json'), 1, 1);
  expect((await validateImprovement({ cwd: repo.root, target: 'fees.js:fee' })).problems).toEqual([]);
});
