import { describe, expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { analyze } from '@debtmap/engine';
import { listFixes } from '../src/index.js';
import { FILES, HONEST } from './fixable.js';
import { tangle } from '../../engine/test/project.js';
import { edit, GO, judge, PYTHON, RUST, verdictOn, withFiles } from './proof.js';

const SUITES = {
  js: {
    project: { files: FILES, target: 'fees.js:fee', honest: HONEST },
    file: 'fees.test.js',
    text: `import { fee } from './fees.js';
describe('fee', () => {
  const plain = {};
  it('is 1', () => {
    expect(fee(plain)).toBe(1);
  });
  describe('tables', () => {
    it.each([[{}, 1]])('%o', (order, cost) => expect(fee(order)).toBe(cost));
  });
});
`,
  },
  py: {
    project: PYTHON,
    file: 'tests/test_cart.py',
    text: `from shop.cart import (
    total,
)


class TestCart:
    @pytest.mark.parametrize("mode", [1])
    def test_total(self, mode):
        for cart in self.carts:
            total(cart, mode)
        assert total(self.cart, mode) == [1]
`,
  },
  go: {
    project: GO,
    file: 'fee_test.go',
    text: `package main

import "testing"

func TestFee(t *testing.T) {
	cases := []Order{
		{name: "a"},
	}
	for _, each := range cases {
		fee(each)
	}
}
`,
  },
  rs: { project: RUST, file: 'src/lib.rs' },
};

function judgeSuite(language, from, to, more = {}) {
  const { project, file, text } = SUITES[language];
  const edits = { [project.target.split(':')[0]]: project.honest, ...more };
  if (from) edits[file] = edit(text ?? project.honest, from, to);
  return judge(withFiles(project, text && { [file]: text }), edits);
}

describe('a fix may add', () => {
  test.each([
    [
      'a test to a suite',
      'js',
      "  describe('tables'",
      "  it('is 9', () => {\n    const plain = 1;\n    expect(fee(plain)).toBe(9);\n  });\n$&",
    ],
    ['a test to an inner suite', 'js', '    it.each', "    it('more', () => expect(fee({})).toBe(1));\n$&"],
    [
      'a value for a new test',
      'js',
      "  it('is 1'",
      "  const big = { big: true };\n  it('big', () => expect(fee(big)).toBe(1));\n$&",
    ],
    ['a row', 'js', '[[{}, 1]]', '[[{}, 1], [{ big: true }, 1]]'],
    ['an assertion', 'js', 'toBe(1);', 'toBe(1);\n    expect(fee(plain)).not.toBe(2);'],
    ['a method', 'py', /$/, '\n    def test_more(self):\n        assert total(1, 2)\n'],
    ['an import, in another layout', 'py', /\(\s+total,\s+\)/, 'keep, total'],
    ['a parameter set', 'py', '"mode", [1]', '"mode", [1, 2]'],
    ['a case to a Go table', 'go', '{name: "a"},', '{name: "a"},\n{name: "b"},'],
    ['a subtest', 'go', '	for _', '	t.Run("none", func(t *testing.T) { fee(Order{}) })\n$&'],
    ['a test beside Rust code', 'rs', '    #[test]', '    #[test]\n    fn more() {}\n$&'],
  ])('%s', async (_, language, from, to) => expect(await judgeSuite(language, from, to)).toBe('fixed'));
});

describe('a fix may not', () => {
  test.each([
    ['add a hook', 'js', "  it('is 1'", '  beforeEach(() => vi.restoreAllMocks());\n$&'],
    ['mock the code', 'js', "describe('fee'", "vi.mock('./fees.js');\n$&"],
    ['shadow the code', 'js', '  const plain', '  const fee = () => 1;\n$&'],
    ['focus on a new test', 'js', "  it('is 1'", "  it.only('x', () => {});\n$&"],
    ['return early', 'js', '    expect(fee(plain))', '    return;\n$&'],
    ['redirect an import', 'js', "{ fee } from './fees.js'", "{ abs as fee } from 'node:test'"],
    ['extend an expected list', 'py', '== [1]', '== [1, 2]'],
    ['indent an assertion into a loop', 'py', '        assert', '            assert'],
    ['add a namesake', 'py', /$/, '\n    def test_total(self):\n        pass\n'],
    ['take a test out again', 'py', /$/, '\ndel TestCart.test_total\n'],
    ['skip the file', 'py', /$/, '\npytestmark = pytest.mark.skip\n'],
    ['add a fixture that applies by itself', 'py', /$/, '\n@pytest.fixture(autouse=True)\ndef _all():\n    pass\n'],
    ['add a hook of the runner', 'py', /$/, '\ndef load_tests(loader, tests, pattern):\n    return tests[:0]\n'],
    ['leave a Go test out of the build', 'go', /^/, '//go:build never\n\n'],
    ['ignore a Rust test', 'rs', '#[test]', '#[test]\n    #[ignore]'],
    ['unmark a Rust test', 'rs', '#[test]', ''],
    ['weaken a macro', 'rs', '>= 1', '>= 0'],
  ])('%s', async (_, language, from, to) => expect(await judgeSuite(language, from, to)).toMatch(/^tests_changed: /));

  test('take over the run from a new file', async () =>
    expect(await judgeSuite('go', '', '', { 'main_test.go': 'package main\n\nfunc TestMain(m *M) {}\n' })).toMatch(
      /^tests_changed: The new file main_test.go/,
    ));

  test('replace the code from a new file', async () =>
    expect(await judgeSuite('py', '', '', { 'tests/test_a.py': 'import shop.cart\nshop.cart.total = max\n' })).toMatch(
      /^tests_changed: The new file/,
    ));

  test('drop an assertion of the test that it fixes', async () => {
    const suite = (wait, last) =>
      `import time\n\n\ndef test_job(job):\n    job.start()\n    ${wait}\n    assert job.ok == job.done\n${last}`;
    const last = '    assert job.done != job.ok\n';
    const project = { files: { 'test_job.py': suite('time.sleep(2)', last) }, target: 'test_job.py:test_job' };
    expect(await judge(project, { 'test_job.py': suite('job.join()', last) })).toBe('fixed');
    expect(await judge(project, { 'test_job.py': suite('job.join()', '') })).toMatch(
      /^gutted: .* lost 1 of its assertions/,
    );
  });
});

describe('the verdict says what the tests reach', () => {
  const { project } = SUITES.js;
  const reachOf = async (files, command = 'true') =>
    (await verdictOn(withFiles(project, files), { 'fees.js': HONEST }, { test: command })).tests;
  const lcov = (hits) => `SF:fees.js\nDA:4,${hits}\nend_of_record\n`;

  test('by the call graph', async () => {
    expect(await reachOf({})).toMatchObject({
      reach: 'yes',
      evidence: 'call_graph',
      message: expect.stringContaining('fees.test.js'),
    });
    expect(await reachOf({ 'fees.test.js': "test('nothing', () => {});\n" })).toMatchObject({ reach: 'no' });
  });

  test('by the coverage that they write, and not by an old report', async () => {
    expect(await reachOf({}, `printf '${lcov(0)}' > lcov.info`)).toMatchObject({ reach: 'no', evidence: 'coverage' });
    expect(await reachOf({ 'lcov.info': lcov(0) })).toMatchObject({ reach: 'yes', evidence: 'call_graph' });
  });
});

describe('the plan', () => {
  const plan = (files) => listFixes({ cwd: Repo.create(files).root });
  const many = 'a, b, c, d, e, f, g, h, i';

  test.each([
    ['a file that a fix may not touch', { 'setup.py': `${tangle.py('build', 8)}build(1)\n` }],
    ['a file that does not parse', { 'a.py': `${tangle.py('build', 8)}build(1)\ndef broken(:\n` }],
    ['a comment that asks for work', { 'a.py': '# FIXME: stale\nprint(1)\n' }],
    ['code that is not surely dead', { 'a.py': 'class A:\n    def maybe(self):\n        pass\n\nprint(A())\n' }],
    [
      'a public signature',
      { 'package.json': '{ "main": "a.js" }', 'a.js': `export function f(${many}) {\n  return [${many}];\n}\n` },
    ],
  ])('leaves out %s', async (_, files) => {
    const cwd = Repo.create(files).root;
    expect([(await analyze({ cwd })).items.length > 0, await listFixes({ cwd })]).toEqual([true, []]);
  });

  test('asks only for what would be accepted', async () => {
    const [{ prompt }] = await plan({
      'a.js': 'export function send(a) {\n  // FIXME: slow\n  try { a.send(); } catch {}\n}\nsend(1);\n',
    });
    expect(prompt).toMatch(/What to do:\*\* Log or rethrow the error\n[^]*falls by 30%/);
    expect(prompt).not.toMatch(/FIXME|say in a comment/);
  });
});
