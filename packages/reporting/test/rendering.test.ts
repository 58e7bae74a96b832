import { analyzeSource } from '@debtmap/engine';
import { renderJson, renderTerminal } from '../src/index.js';
import { expect, test } from 'vitest';
import { tangle } from '../../engine/test/project.js';

const sample = (options) =>
  analyzeSource(tangle.py('route', 12) + tangle.py('save'), { path: 'src/app.py', ...options });

test('the terminal shows where, why and what to do, then the totals', async () => {
  expect(renderTerminal(await sample())).toMatchInlineSnapshot(`
    "Debt in . · 1 file · 22 lines · 2 functions

    1. 52 high  route  src/app.py:1
       Cognitive complexity 78, 13 paths, nested 12 deep, 14 lines of code
       → Move the branch for \`a\` (lines 6-14) into \`_run_route_step(a)\`. Two such steps take complexity from 78 to 10
    2. 15 low  save  src/app.py:15
       Cognitive complexity 21, 7 paths, nested 6 deep, 8 lines of code
       → Move the branch for \`a\` (lines 18-22) into \`_save_step(a)\`. That takes complexity from 21 to 10

    2 items: 0 critical · 1 high · 0 medium · 1 low
    Debt density 3753.6 per 1,000 lines (critical) · total score 83
    "
  `);
});

test('a narrow window wraps the prose and keeps each location whole', async () => {
  const lines = renderTerminal(await sample(), { width: 28, verbose: true }).split('\n');
  // A name that is longer than a line is not broken either.
  expect(lines.filter((line) => line.length > 28 && line.trim().includes(' '))).toEqual([]);
  expect(lines).toContain('   src/app.py:15');
});

test('plain is ASCII and wins over colour', async () => {
  expect(renderTerminal(await sample(), { color: true })).toContain('\u001b[');
  expect(renderTerminal(await sample(), { color: true, plain: true, verbose: true })).toMatch(/^[ -~\n]+$/);
});

test('verbose shows the factors, and summary the priorities', async () => {
  expect(renderTerminal(await sample(), { verbose: true })).toMatch(
    /score 15\.14 = \[8\.4 \(0\.4 x 21 cognitive.*\] x 0\.9 \(pure\)\n.*est_branches=14/,
  );
  expect(renderTerminal(await sample(), { summary: true })).toMatch(
    /high \(50\+\) +1 item +base score 66, about 5 h\n {2}first: route {2}src\/app\.py:1/,
  );
});

test.each([
  [{ filters: { min_score: 500 } }, /No item passes the filters \(minimum score 500\).*2 items/],
  [
    { config: { thresholds: { cognitive: 90, complexity: 80, max_nesting: 20 } } },
    /limits of 80 for cyclomatic and 90 for cognitive complexity/,
  ],
  [{ path: 'vendor/a.py' }, /every file is generated, vendored or minified/],
  [{ path: 'a.ts' }, /no file could be analyzed/],
])('an empty result says why: %j', async (options, reason) => {
  expect(renderTerminal(await sample(options))).toMatch(reason);
});

test('control characters from the project never reach the terminal', async () => {
  const source = `on("\\u001b[2J\\u009b", ${tangle.ts('')})`;
  const report = await analyzeSource(source, { path: 'a\u001b]0;\n.js' });
  for (const text of [renderTerminal(report), [...renderJson(report)].join('')]) {
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(text).toContain('a\\u001b');
  }
});

test('JSON written in pieces is the JSON of the whole', async () => {
  const report = await analyzeSource('function f() {}\n'.repeat(450), { path: 'a.js', includeFunctions: true });
  expect([...renderJson(report)].join('')).toBe(`${JSON.stringify(report, null, 2)}\n`);
});
