import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { reportSchema } from '@debtmap/model';
import { analyze, analyzeGraph, diagnoseCoverage } from '../src/index.js';
import { namesOf, project, tangle } from './project.js';

const record = (path, counts) =>
  `SF:${path}\n${counts.map((count, index) => `DA:${index + 1},${count}\n`).join('')}end_of_record\n`;
const all = (count, lines) => Array(lines).fill(count);

async function coverageByName(options) {
  const { functions } = await analyze({ ...options, includeFunctions: true });
  return Object.fromEntries(functions.map(({ name, metrics }) => [name.toLowerCase(), metrics.coverage]));
}

const fixture = (language) => fileURLToPath(new URL(`../../coverage/test/fixtures/${language}`, import.meta.url));

test('reports of several formats are merged', async () =>
  expect(await coverageByName({ cwd: fixture('typescript'), coverage: ['reports/{v8,istanbul}.*'] })).toMatchObject({
    price: 0.75,
    refund: 0,
    discount: 0,
    outer: 1,
    inner: 0,
    triple: 0,
  }));

test.each([
  ...['v8.info', 'v8.json', 'v8.xml', 'istanbul.info', 'istanbul.json', 'istanbul.xml', '{v8,istanbul}.*'].map(
    (name) => ['typescript', name],
  ),
  ...['coverage.info', 'coverage.json', 'coverage.xml'].map((name) => ['python', name]),
  ['go', 'cover.out'],
  ['rust', 'llvm.info'],
])('%s: %s names the branches that were not tested', async (language, name) => {
  const options = { cwd: fixture(language), coverage: [`reports/${name}`] };
  const [price] = (await analyzeGraph(options)).explainCoverage(language === 'go' ? 'Price' : 'price');
  expect(price.untested_branches).toEqual([
    expect.stringMatching(/^the branch `if \(?count < 0/),
    expect.stringMatching(/^the branch `el.*gift/),
  ]);
});

const THREE = {
  'tested.py': tangle.py('tested', 8),
  'unknown.py': tangle.py('unknown'),
  'untested.py': tangle.py('untested'),
  'lcov.info': record('tested.py', all(1, 10)) + record('untested.py', [1, ...all(0, 7)]),
};
const config = { dead_code: { enabled: false } };

test('tested code sinks, and a file that is not listed keeps its score', async () => {
  const cwd = project(THREE);
  const [covered, plain] = [await analyze({ cwd, config }), await analyze({ cwd, config, coverage: false })];
  expect([namesOf(plain), namesOf(covered)]).toEqual([
    ['tested', 'unknown', 'untested'],
    ['untested', 'unknown', 'tested'],
  ]);
  expect(covered.items[1]).toEqual(plain.items[1]);
  expect(covered.items[0].findings.map(({ debt_type }) => debt_type)).toContain('TestingGap');
  expect(covered.summary.coverage).toMatchObject({
    files_matched: 2,
    files_unknown: 1,
    reports: [{ file: 'lcov.info', is_discovered: true }],
  });
  expect(plain.summary.coverage).toBeUndefined();
  expect(reportSchema.parse(covered)).toEqual(covered);
});

test('less is expected of an entry point, as the config says', async () => {
  const cwd = project({
    'a.py': tangle.py('main') + tangle.py('work'),
    'lcov.info': record('a.py', [1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0]),
  });
  const gaps = async (scoring) =>
    namesOf(await analyze({ cwd, config: { ...config, scoring }, filters: { debt_types: ['TestingGap'] } })).sort();
  expect([await gaps({}), await gaps({ role_coverage_weights: { entry_point: 1 } })]).toEqual([
    ['work'],
    ['main', 'work'],
  ]);
});

test('a function that its tested caller never gets to says so', async () => {
  const cwd = project({
    'a.py': 'def run(a):\n    return a and fee(a)\ndef fee(a):\n    return 1 if a else 2\nrun(0)',
    'lcov.info': record('a.py', [1, 1, 1, 0, 1]),
  });
  const [{ metrics, recommendation, impact }] = (await analyze({ cwd })).items;
  expect(metrics).toMatchObject({ coverage: 0, transitive_coverage: 0.7, uncovered_ranges: [[4, 4]] });
  expect([recommendation.action, impact.coverage_improvement]).toEqual([expect.stringContaining('its caller run'), 1]);
});

test('code that ran is not dead, and nor is what it may call', async () => {
  const text =
    'def _hook(a):\n    return a and _rare()\ndef _rare():\n    return 1\ndef _old():\n    return 2\nif __name__ == "__main__":\n    pass';
  const cwd = project({ 'main.py': text, 'lcov.info': record('main.py', [1, 1, 1, 0, 1, 0, 1, 0]) });
  const dead = async (coverage) => (await analyze({ cwd, coverage })).dead_code.map((entry) => entry.function).sort();
  expect([await dead(false), await dead(undefined)]).toEqual([['_hook', '_old', '_rare'], ['_old']]);
});

const source = (name) => `export function ${name}(a) {\n  return a;\n}`;
const MONOREPO = {
  'package.json': '{ "workspaces": ["packages/*"] }',
  'packages/a/package.json': '{}',
  'packages/a/src/index.ts': source('a'),
  'packages/b/package.json': '{}',
  'packages/b/src/index.ts': source('b'),
};

test("each package's own report is found, and matches its own files", async () => {
  const cwd = project({
    ...MONOREPO,
    'packages/a/coverage/lcov.info': record('src/index.ts', [1, 1]),
    'packages/b/coverage/lcov.info': record('src/index.ts', [1, 0]),
  });
  expect(await coverageByName({ cwd })).toEqual({ a: 1, b: 0 });
  expect(await coverageByName({ cwd, coverage: ['packages/*/coverage/lcov.info'], paths: ['packages/b'] })).toEqual({
    b: 0,
  });
  expect(await coverageByName({ cwd, coverage: ['packages/a/coverage'] })).toEqual({ a: 1, b: undefined });
  await expect(analyze({ cwd, coverage: ['packages/a/coverage'], paths: ['packages/b'] })).rejects.toThrow(
    'matches none',
  );
});

test('one package is not given the coverage of the other', async () => {
  const cwd = project({ ...MONOREPO, 'coverage/lcov.info': record('/ci/packages/a/src/index.ts', [1, 1]) });
  expect(await coverageByName({ cwd, paths: ['packages/b'] })).toEqual({ b: undefined });
});

test('an ambiguous path is reported and not used', async () => {
  const cwd = project({
    ...MONOREPO,
    'c.ts': source('c'),
    'lcov.info': record('src/index.ts', [1, 1]) + record('c.ts', [1, 1]),
  });
  expect(await coverageByName({ cwd })).toEqual({ a: undefined, b: undefined, c: 1 });
  expect((await analyze({ cwd })).diagnostics).toMatchObject([
    { message: expect.stringContaining('packages/a/src/index.ts or packages/b/src/index.ts') },
  ]);
});

test('shards are merged, also when the config names them', async () => {
  const cwd = project({
    'a.py': 'def f():\n    g()\n    h()',
    'out/1.info': record('a.py', [1, 1, 0]),
    'out/2.info': record('/ci/a.py', [1, 0, 1]),
    '.debtmap.toml': '[coverage]\nfiles = ["out/*.info"]',
  });
  expect(await coverageByName({ cwd })).toEqual({ f: 1 });
});

test.each([
  [record('/other/lib/b.py', [1]), /paths such as \/other\/lib\/b\.py, and the project such as a\.py/],
  ['SF:a.py\nDA:', /not a whole LCOV record/],
])('a bad report stops the run if it is named, and warns if it is found: %j', async (text, message) => {
  const cwd = project({ 'a.py': 'a = 1', 'lcov.info': text });
  await expect(analyze({ cwd, coverage: ['lcov.info'] })).rejects.toMatchObject({
    code: 'bad_input',
    message: expect.stringMatching(message),
  });
  const { diagnostics, summary } = await analyze({ cwd });
  expect([diagnostics, summary.coverage]).toMatchObject([
    [{ file: 'lcov.info', message: expect.stringMatching(message) }],
    undefined,
  ]);
});

test('a report that is older than the code is warned of, by its time and by its lines', async () => {
  const cwd = project({ 'a.py': 'a = 1', 'lcov.info': record('a.py', all(1, 5)) });
  utimesSync(join(cwd, 'lcov.info'), 1000, 1000);
  expect((await analyze({ cwd })).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining('past the end of a.py'),
    expect.stringContaining('older than a.py'),
  ]);
});

test('the diagnosis lists both sides', async () => {
  const { reports, unknown_files } = await diagnoseCoverage({
    cwd: project({ ...THREE, 'lcov.info': record('/ci/tested.py', [1]) + record('/ci/gone.py', [1]) }),
  });
  expect(reports[0].matches).toMatchObject([
    { file: 'tested.py', method: 'prefix', mapping: { from: '/ci/', to: '.' } },
    { status: 'unmatched' },
  ]);
  expect(unknown_files).toEqual(['unknown.py', 'untested.py']);
});

test('packages that only a repository joins are not confused', async () => {
  const { 'package.json': workspace, ...packages } = MONOREPO;
  const cwd = project({
    ...packages,
    '.git/info/exclude': '',
    'lcov.info': record('packages/a/src/index.ts', [1, 1]) + record('src/index.ts', [1, 0]),
  });
  expect([
    await coverageByName({ cwd, paths: ['packages/a'] }),
    await coverageByName({ cwd, paths: ['packages/b'] }),
  ]).toEqual([{ a: 1 }, { b: undefined }]);
});

test('missed branches that follow each other are named one by one', async () => {
  const text =
    'def f(a):\n    if a == 1:\n        return 1\n    elif a == 2:\n        return 2\n    else:\n        return 3';
  const cwd = project({ 'a.py': text, 'lcov.info': 'SF:a.py\nDA:2,1\nDA:3,1\nDA:4,0\nDA:5,0\nDA:7,0' });
  expect((await analyzeGraph({ cwd })).explainCoverage('f')[0].untested_branches).toEqual([
    'the branch `elif a == 2` (lines 4-5)',
    'the branch `else` (line 7)',
  ]);
});
