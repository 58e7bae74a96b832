import { expect, test } from 'vitest';
import { analyzeGraph, InputError, renderDot } from '@debtmap/core';
import { write } from './dead-code/check.js';
import { APP, link } from './link.js';

const FILES = {
  ...APP,
  'src/main.ts': `
    import { Shop } from './shop';
    import type { Money } from './money';
    function start(anything) { new Shop().buy(); anything.refund(); }
    start();`,
  'src/money.ts': 'export type Money = number;',
  'src/shop.ts': `
    export function price() { return 1; }
    export class Shop {
      buy() { return price(); }
      refund() { return [1].map(price); }
    }
    export function stale() { price(); }`,
  'src/shop.test.ts': `
    import { Shop } from './shop';
    function open() { return new Shop().buy(); }
    test('buys', () => open());`,
};

const graphOf = async (files = FILES) => (await link(files)).graph;
const analysisOf = (files = FILES, options = {}) => analyzeGraph({ cwd: write(files), ...options });
const names = (places) => places.map(({ name }) => name);

test('why gives the path from a root, and how each step was resolved', async () => {
  const [{ status, root, path }] = (await graphOf()).why('price');
  expect([status, root]).toEqual(['reachable', 'an entry point by its name']);
  expect(path.map(({ name, resolution, at }) => [name, resolution, at])).toEqual([
    ['src/main.ts', undefined, undefined],
    ['start', 'scope', 4],
    ['Shop.buy', 'receiver', 3],
    ['price', 'scope', 3],
  ]);
});

test('why owns up to a guess, and explains what is dead', async () => {
  const graph = await graphOf();
  expect(graph.why('refund')[0].path.at(-1)).toMatchObject({ resolution: 'guess', through: 'any method named refund' });
  expect(graph.why('stale')).toMatchObject([
    { status: 'unreachable', path: [], finding: { reasons: ['Nothing uses it'] } },
  ]);
});

test.each(['buy', 'Shop.buy', 'Shop::buy', 'shop.Shop.buy', 'shop.ts:buy', 'src/shop.ts:3'])(
  '%s names the method',
  async (name) => {
    expect((await graphOf()).why(name).map(({ subject }) => subject.name)).toEqual(['Shop.buy']);
  },
);

test('a name that nothing has is an error with a hint', async () => {
  const graph = await analysisOf();
  expect(() => graph.impact('prise')).toThrow(
    new InputError('No function, class or file is named prise. Did you mean price?'),
  );
});

test('impact follows callers up to the tests, and keeps guesses apart', async () => {
  const graph = await graphOf();
  const [impact] = graph.impact('price');
  expect(names(impact.callers)).toEqual(['Shop.buy', 'Shop.refund', 'stale']);
  expect(impact.affected.filter(({ depth }) => depth > 1).map(({ name, depth }) => [name, depth])).toEqual([
    ['start', 2],
    ['src/main.ts', 3],
  ]);
  expect(names(impact.tests)).toEqual(["test('buys') callback"]);
  expect(graph.impact('refund')).toMatchObject([{ callers: [], possible_callers: [{ name: 'start' }] }]);
});

test('callers raise the score but not the base score, and guesses raise neither', async () => {
  const body = `{ ${'if (a) { '.repeat(6)}${'}'.repeat(6)} }`;
  const callers = [1, 2, 3, 4].map((index) => `export function use${index}(any) { sure(); any.guessed(); }`).join('\n');
  const { report } = await analysisOf({
    ...APP,
    'index.js': `function sure(a) ${body}\nexport class A { guessed(a) ${body} }\n${callers}`,
  });
  const [sure, guessed] = report.items;
  expect(sure).toMatchObject({
    dependencies: { upstream_count: 4, upstream_callers: ['use1', 'use2', 'use3', 'use4'] },
    modification_impact: { affected_functions: 4, risk_level: 'Medium' },
    base_score: guessed.base_score,
  });
  expect(sure.score).toBeCloseTo(guessed.score * 1.2, 1);
  expect(guessed.dependencies.upstream_count).toBe(0);
});

test('both graphs come as graphology graphs', async () => {
  const graph = await graphOf();
  const calls = await graph.callGraph();
  expect(calls.inNeighbors('src/shop.ts:price').map((key) => calls.getNodeAttribute(key, 'name'))).toEqual([
    'Shop.buy',
    'Shop.refund',
    'stale',
  ]);
  expect(calls.getNodeAttribute('src/shop.ts:stale', 'status')).toBe('unreachable');
  expect((await graph.callGraph({ includeGuesses: true })).size).toBe(calls.size + 1);
  const modules = await graph.moduleGraph();
  expect(modules.mapOutEdges('src/main.ts', (_, { kind }, __, target) => [target, kind]).sort()).toEqual([
    ['src/money.ts', 'types'],
    ['src/shop.ts', 'static'],
  ]);
});

test('validation finds dangling imports, orphans and duplicates', async () => {
  const graph = await graphOf({
    ...APP,
    'index.js': `import './gone';\nfunction a() {}\nfunction a() {}\nfunction b() {}\na();`,
  });
  const { health_score, issues } = graph.validate();
  expect(issues.map(({ kind }) => kind)).toEqual(['dangling_import', 'duplicate', 'orphan']);
  expect(health_score).toBe(70);
});

test('a file name stays text in DOT', async () => {
  const { report } = await analysisOf(
    { ...APP, 'index.js': `import './a"&.js';`, 'a"&.js': '' },
    { includeModules: true },
  );
  expect([...renderDot(report)].join('')).toContain('"index.js" -> "a\\"&amp;.js";');
});

test('long chains of re-exports and of calls are followed to the end', async () => {
  const chain = [...Array(600).keys()].map((index) => [`m${index}.js`, `export { end } from './m${index + 1}.js';`]);
  const calls = [...Array(5000).keys()].map((index) => `function f${index}() { f${index + 1}(); }`).join('\n');
  const files = {
    ...APP,
    ...Object.fromEntries(chain),
    'index.js': `import { end } from './m0.js'; end();`,
    'm600.js': `export function end() { f0(); }\n${calls}`,
  };
  expect((await graphOf(files)).deadCode()).toEqual([]);
});
