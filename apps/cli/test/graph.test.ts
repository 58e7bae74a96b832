import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

const FILES = {
  'main.py': 'import shop\nimportlib.import_module(f"plugins.{name}")\nprint(shop.Shop().buy())\n',
  'shop.py':
    'class Shop:\n    def buy(self): return price()\n    def sell(self): pass\ndef price(): pass\ndef tested(): pass\ndef _stale(): pass\n',
  'old.py': 'def old(): pass\n',
  'plugins/a.py': 'def setup(): pass\n',
  'tests/test_shop.py': 'import shop\ndef test_it(): shop.price(), shop.tested()\n',
};

const run = (command) => debtmap(project(FILES), command);

test('dead-code groups its findings by what to do with them', () => {
  expect(run('dead-code --plain').stdout.split('\n').slice(1).join('\n')).toBe(`
Safe to delete: 2, with 2 lines
  0.95  _stale  shop.py:6  1 line
        Nothing uses it
  0.85  old.py  old.py:1  1 line
        Nothing imports it, and it is no entry point

Check before deleting: 1, with 1 line
  0.70  Shop.sell  shop.py:3  1 line
        Nothing uses it. It is public, so it could be called by a computed name or by a library

Used only by tests: 1, with 1 line
  0.40  tested  shop.py:5  1 line
        Only tests use it: tests/test_shop.py

Dynamic imports: 1
  main.py:2  plugins.*  keeps 1 file alive
`);
});

test.each([
  ['dead-code --min-confidence 0.8', ['_stale', null], 1],
  ['analyze --min-confidence=0.9', ['_stale'], 1],
  ['dead-code --layer 1', [null], 0],
  ['dead-code --layer symbols,tests', ['_stale', 'sell', 'tested'], 0],
  ['dead-code --layer 3', [], 1],
  ['dead-code --layer all', ['_stale', null, 'sell', 'tested'], 1],
])('%s', (command, names, dynamic) => {
  const report = JSON.parse(run(`${command} -f json`).stdout);
  expect(report.dead_code.map((dead) => dead.function)).toEqual(names);
  expect(report.dynamic_imports).toHaveLength(dynamic);
});

test('why prints the path', () => {
  expect(run('why price --plain').stdout).toBe(`price  shop.py:4  is reachable
  main.py:1  (root: a script)
  -> Shop.buy  shop.py:2  (line 3, by its receiver's type)
  -> price  shop.py:4  (line 2, in scope)
`);
});

test('impact prints callers, blast radius and tests', () => {
  const { stdout } = run('impact price --plain');
  expect(stdout).toContain('Low risk | 2 callers | blast radius 2 in 2 files | reached by 1 test');
  expect(stdout).toContain('Tests that reach it\n  test_it  tests/test_shop.py:2');
});

test('.dot implies the module graph', () => {
  const cwd = project(FILES);
  expect(debtmap(cwd, 'analyze -o graph.dot').status).toBe(0);
  expect(readFileSync(join(cwd, 'graph.dot'), 'utf8')).toMatch(
    /^digraph[^]*"main.py" -> "shop.py";[^]*"old.py" \[style=filled/,
  );
});

test('the debugging flags write to stderr, and leave the report whole', () => {
  const { stdout, stderr } = run(
    'analyze -f json --validate-call-graph --debug-call-graph --trace-function price --debug-format json',
  );
  expect(JSON.parse(stdout).summary.files_analyzed).toBe(5);
  expect(JSON.parse(stderr)).toMatchObject({
    validation: { health_score: 68 },
    statistics: { modules: 5 },
    traces: [{ name: 'price' }],
  });
});

test('--call-graph-stats-only takes the place of the report', () => {
  expect(run('analyze --call-graph-stats-only --plain').stdout).toMatch(/^Call graph \| 5 modules \| 8 functions/);
});

test.each([
  ['why nothing', /No function, class or file is named nothing/],
  ['why', /missing required argument/],
  ['dead-code --layer 5', /--layer does not know "5"/],
  ['dead-code --min-confidence 80', /from 0 to 1/],
  ['impact price -o a.dot', /no \.dot format/],
])('%s is bad usage', (command, message) => {
  expect(run(command)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
