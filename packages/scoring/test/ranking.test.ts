import { reportSchema } from '@debtmap/model';
import { expect, test } from 'vitest';
import { namesOf, tangle } from '../../engine/test/project.js';
import { reportOn } from './report.js';

const MIXED = {
  'src/a.ts': tangle.ts('medium', 8),
  'src/b.py': tangle.py('critical', 16),
  'src/c.rs': tangle.rs('low', 5),
  'src/d.go': tangle.go('high', 11),
  'src/clean.js': 'function clean() {}\n',
};

test('a mixed project is ranked in one list that fits the schema', async () => {
  const report = await reportOn(MIXED, { includeFunctions: true, includeFiles: true });
  expect(reportSchema.parse(report)).toEqual(report);
  expect(namesOf(report)).toEqual(['critical', 'high', 'medium', 'low']);
  expect(report.items.map(({ priority }) => priority)).toEqual(namesOf(report));
  expect(report.items[3]).toMatchObject({
    type: 'Function',
    location: { file: 'src/c.rs', line: 1, end_line: 12 },
    debt_type: { ComplexityHotspot: { cyclomatic: 6, cognitive: 15 } },
    metrics: { nesting_depth: 5, length: 12, parameter_count: 1, est_branches: 10 },
    base_score: 11.98, // 0.4 x 15 + 0.5 x 10 + 0.1 x 5 + 0.04 x 12
    score: 10.78, // x 0.9, being pure
  });
  expect(report.functions.find(({ name }) => name === 'clean').score).toBeGreaterThan(0);
});

test('the factors reproduce each score, and density counts clean files too', async () => {
  const { items, summary, debt_density } = await reportOn({ ...MIXED, 'a.test.ts': tangle.ts('t') });
  for (const { score, score_factors: factors } of items) {
    const values = (kind) => factors.filter((factor) => factor.kind === kind).map(({ value }) => value);
    expect(
      values('multiplier').reduce(
        (a, b) => a * b,
        values('points').reduce((a, b) => a + b),
      ),
    ).toBeCloseTo(score, 1);
  }
  expect(summary.total_loc).toBe(18 + 18 + 12 + 25 + 1 + 14);
  expect(debt_density).toBeCloseTo(
    (items.reduce((sum, item) => sum + item.base_score, 0) / summary.total_loc) * 1000,
    1,
  );
});

test.each([
  [{ top: 2 }, ['critical', 'high']],
  [{ tail: 2 }, ['medium', 'low']],
  [{ tail: 0 }, []],
  [{ min_score: 12 }, ['critical', 'high', 'medium']],
  [{ min_priority: 'high', tail: 1 }, ['high']],
  [{ min_cyclomatic: 12, min_cognitive: 67 }, ['critical']],
  [{ categories: ['Performance'] }, []],
])('filters %j narrow the items but not the summary', async (filters, names) => {
  const report = await reportOn(MIXED, { filters });
  expect([namesOf(report), report.summary.total_items, report.metadata.filters]).toEqual([names, 4, filters]);
});

test('supporting code weighs less, and foreign code yields nothing', async () => {
  const files = Object.fromEntries(
    ['src', 'tests', 'examples', 'benches', 'vendor', 'generated'].map((folder) => [
      `${folder}/a.rs`,
      tangle.rs(folder),
    ]),
  );
  const scores = ({ items }) =>
    Object.fromEntries(items.map(({ location, base_score }) => [location.function, base_score]));
  expect(scores(await reportOn(files))).toEqual({ src: 17.06, tests: 5.12, examples: 5.12, benches: 5.12 });
  const config = { test_detection: { context_aware: false } };
  expect(scores(await reportOn(files, { config }))).toEqual({
    src: 17.06,
    tests: 17.06,
    examples: 17.06,
    benches: 17.06,
  });
});

test('an id survives edits elsewhere and to the body, and is unique', async () => {
  const ids = async (source) => (await reportOn({ 'a.py': source })).items.map(({ id }) => id);
  const [id] = await ids(tangle.py('f'));
  expect(await ids(`import a\n${tangle.py('g', 5)}${tangle.py('f', 7)}`)).toEqual([id, expect.not.stringMatching(id)]);
  expect(new Set(await ids(tangle.py('f') + tangle.py('f'))).size).toBe(2);
});

test('a tangled script is an item for its file', async () => {
  const script = tangle.py('f').replace('def f(a):', 'for a in b:');
  expect((await reportOn({ 'a.py': script })).items).toMatchObject([{ type: 'File', location: { function: null } }]);
});

const repeat = (count, text) => Array.from({ length: count }, (_, index) => text.replace('#', index)).join('\n');

test.each([
  [tangle.ts('f'), /takes? complexity from 21 to \d+$/],
  [`function f(a) {\n${repeat(20, 'if (a === #) return g();')} }`, /^It is a dispatcher. Give/],
])('the advice fits the shape of the code: case %#', async (source, advice) => {
  expect((await reportOn({ 'a.js': source })).items[0].recommendation.action).toMatch(advice);
});

test.each([
  [9, 0],
  [10, 1],
])('%i flat ifs give %i items', async (count, items) => {
  expect((await reportOn({ 'a.js': `function f(a) { ${repeat(count, 'if (a) g();')} }` })).items).toHaveLength(items);
});

const GO_CHECKS = repeat(12, 'if err := step(#); err != nil { return err }');

test.each([
  ['a.js', `function f(a) { switch (a) {\n${repeat(20, 'case #: return;')} } }`, 0],
  ['a.go', `package p\nfunc F() error {\n${GO_CHECKS}\nreturn nil }`, 0],
  ['a.go', `package p\nfunc F() error {\n${GO_CHECKS.replaceAll('{ return', '{ undo(); return')}\nreturn nil }`, 1],
  ['a.go', `package p\nfunc F(a bool) error {\n${GO_CHECKS}\n${repeat(10, 'if a { g(#) }')}\nreturn nil }`, 1],
])('what is best left alone is not ranked: case %#', async (path, source, count) => {
  const { items, functions } = await reportOn({ [path]: source }, { includeFunctions: true });
  expect(functions[0].metrics.cyclomatic_complexity).toBeGreaterThan(10);
  expect(items).toHaveLength(count);
});

test('suppressed complexity adds no points to the other findings', async () => {
  const text = `# debtmap:ignore[complexity] -- measured\n${tangle.py('f', 4).replace('pass', `pass # FIXME\n${repeat(9, ' if a: g(#)')}`)}`;
  const [{ base_score, score_factors }] = (await reportOn({ 'a.py': text })).items;
  expect([base_score, score_factors[0].name]).toEqual([3, 'findings']);
});

test('an item with a critical finding is never low, and such items keep their order', async () => {
  const files = { 'a.py': 'def a():\n    # FIXME\n    pass\n', 'b.py': tangle.py('b', 3).replace(':', ': # FIXME') };
  const { items } = await reportOn(files, { config: { rules: { fixme: 'critical' } } });
  expect(items.map((item) => [item.location.function, item.priority])).toEqual([
    ['b', 'medium'],
    ['a', 'medium'],
  ]);
  expect(items[1].base_score).toBeLessThan(9);
});

test('the production totals leave out tests, also those inside a file', async () => {
  const tests = `#[cfg(test)]\nmod tests {\n${tangle.rs('one')}\n\n${tangle.rs('other')}}\n`;
  const { summary, items } = await reportOn({ 'src/a.rs': tangle.rs('work') + tests, 'tests/b.rs': tangle.rs('b') });
  const { base_score } = items.find(({ location }) => location.function === 'work');
  // The three lines that open and close the module stay.
  expect(summary.production).toMatchObject({ total_items: 1, total_debt_score: base_score, total_loc: 14 + 3 });
  expect(summary.total_loc).toBe(4 * 14 + 5);
});

test('tooling ranks below the product, with the same base score', async () => {
  const paths = [
    'scripts/a.py',
    'www/src/b.py',
    'app/migrations/0001_c.py',
    'src/docs/d.py',
    'db/migrations/loader.py',
  ];
  const { items } = await reportOn(Object.fromEntries(paths.map((path) => [path, tangle.py('f')])));
  const isHalved = ({ score, base_score }) => score < base_score / 2;
  expect(
    items
      .filter(isHalved)
      .map(({ location }) => location.file)
      .sort(),
  ).toEqual(paths.slice(0, 3).sort());
  expect(new Set(items.map(({ base_score }) => base_score)).size).toBe(1);
});

test('a long list leaves out clones that share only their shape, and keeps a true copy', async () => {
  const clone = (name, size, arity) => {
    const steps = Array.from(
      { length: size },
      (_, n) => `    v${n} = ${name}${n}(${'a, '.repeat(arity)}${'-'.repeat(n)}b)\n`,
    );
    return `def ${name}(a, b):\n    if a:\n        b += 1\n${steps.join('')}    return b\n`;
  };
  const sources = Array.from({ length: 17 }, (_, n) => clone(`f${n}_`, n === 0 ? 40 : 20, n + 1));
  const files = sources.flatMap((text, n) => [
    [`a${n}.py`, text],
    [`b${n}.py`, n === 0 ? text : text.replaceAll(`f${n}_`, `g${n}_`)],
  ]);
  files.push(['names.py', `NAMES = [\n${'    "name",\n'.repeat(2000)}]\n`]);
  const clonesWith = async (filters) =>
    (await reportOn(Object.fromEntries(files), { filters })).items
      .flatMap(({ findings }) => findings)
      .filter(({ rule }) => rule === 'duplication');
  expect((await clonesWith({})).map(({ severity, count }) => [severity, count]).sort()).toEqual([
    ['medium', undefined],
  ]);
  expect(await clonesWith({ rules: ['duplication'] })).toHaveLength(17);
});
