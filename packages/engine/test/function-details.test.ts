// What becomes of a function's details in a whole run: its advice and its score.
import { describe, expect, test } from 'vitest';
import { analyze, analyzeSource } from '@debtmap/core';
import { project, tangle } from './project.js';

test('an item has the same advice whether or not the list is cut, with its impact and what to read', async () => {
  const cwd = project({
    'main.py': `from tax import rate\n${tangle.py('total', 8).replace('pass', 'rate()')}def run():\n    total(1)\nrun()`,
    'tax.py': 'def rate():\n    return 2',
  });
  const [[all], [cut]] = [(await analyze({ cwd })).items, (await analyze({ cwd, filters: { top: 1 } })).items];
  expect(cut).toEqual(all);
  expect(all.impact.complexity_reduction).toBe(36 - all.refactoring.hardest_after);
  expect(all.recommendation.action).toMatch(/takes? complexity from 36 to \d+$/);
  expect(all.context).toMatchObject({
    primary: { file: 'main.py', start_line: 2, end_line: 11 },
    related: [
      { relationship: 'calls', range: { file: 'tax.py', symbol: 'rate' } },
      { relationship: 'called_by', range: { symbol: 'run' } },
    ],
    total_lines: 14,
  });
});

const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll('#', index)).join('\n');

async function first(extension, text, config) {
  const { functions, diagnostics } = await analyzeSource(text, {
    path: `a.${extension}`,
    includeFunctions: true,
    config,
  });
  expect(diagnostics).toEqual([]);
  return functions[0];
}

const SWITCH = `function f(a) { switch (a) {\n${times(40, 'case #: return on#(a);')} } }`;
const DISPATCHERS = {
  js: SWITCH,
  ts: SWITCH,
  py: `def f(a):\n${times(40, '    elif a == #: return on#(a)').replace('elif', 'if')}`,
  rs: `fn f(a: u8) -> u8 { match a {\n${times(40, '# => on#(a),')} _ => 0 } }`,
  go: `package p\nfunc f(a int) { switch a {\n${times(40, 'case #: on#(a)')}\n} }\n`,
};

describe.each(Object.entries(DISPATCHERS))('a flat dispatcher in .%s', (extension, text) => {
  test('ranks well below a nested function with as many paths', async () => {
    // Ten groups, each only four deep.
    const [head, ...lines] = tangle[extension.replace('js', 'ts')]('f', 4)
      .replace('package p\n', '')
      .trimEnd()
      .split('\n');
    const [body, tail] = extension === 'py' ? [lines, []] : [lines.slice(0, -1), ['}']];
    const source = [extension === 'go' ? 'package p' : '', head, ...Array(10).fill(body).flat(), ...tail, ''].join(
      '\n',
    );
    const [flat, nested] = [await first(extension, text), await first(extension, source)];
    expect([flat, nested].map(({ metrics }) => metrics.cyclomatic_complexity)).toEqual([41, 41]);
    expect(flat.score * 3).toBeLessThan(nested.score);
    expect(flat).toMatchObject({
      complexity_pattern: 'dispatch',
      function_role: 'PatternMatch',
    });
    expect(flat.adjusted_complexity.dampening_factor).toBeLessThanOrEqual(0.75);
  });
});

test.each([
  [{ enabled: false }, undefined],
  [{ max_combined_reduction: 0.15 }, 0.85],
  [{ weight: 0.5 }, 0.85],
  [{ min_tokens: 5000 }, undefined],
])('[entropy] %j gives the factor %s, and leaves the metrics alone', async (entropy, factor) => {
  const { adjusted_complexity, metrics } = await first('js', SWITCH, { entropy });
  expect([adjusted_complexity?.dampening_factor, metrics.cyclomatic_complexity]).toEqual([factor, 41]);
});
