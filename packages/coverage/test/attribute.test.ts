import { readFileSync } from 'node:fs';
import { measureFile } from '@debtmap/metrics';
import { parse } from '@debtmap/parser';
import { expect, test } from 'vitest';
import { applyCoverage, matchCoverage, readCoverage } from '../src/index.js';

const fixture = (path) => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');

async function coverageByName(path, text, report) {
  const measured = measureFile(await parse(text, { path }), { path });
  const [{ facts }] = applyCoverage([measured], matchCoverage(await readCoverage([Buffer.from(report)]), [path]));
  return Object.fromEntries(facts.functions.map(({ name, coverage }) => [name.toLowerCase(), coverage?.share]));
}

const SOURCES = { typescript: 'src/cart.ts', python: 'shop/cart.py', go: 'cart/cart.go', rust: 'src/lib.rs' };
const SCRIPT = { price: 0.75, refund: 0, discount: 0, outer: 1, inner: 0, triple: 0 };
// Its one line ran at import, and coverage.py does not count calls.
const PYTHON = { price: 0.75, refund: 0, outer: 1, inner: 0, triple: undefined };

test.each([
  ...['v8.info', 'v8.json', 'v8.xml', 'istanbul.info', 'istanbul.json', 'istanbul.xml'].map((name) => [
    'typescript',
    name,
    SCRIPT,
  ]),
  ...['coverage.info', 'coverage.json', 'coverage.xml'].map((name) => ['python', name, PYTHON]),
  ['go', 'cover.out', { price: 0.75, refund: 0, outer: 0.75, inner: 0, triple: 0 }],
  ['rust', 'llvm.info', { price: 5 / 6, refund: 0, outer: 1, inner: 0, triple: 0 }],
])('%s: %s gives each function its own lines', async (language, name, expected) => {
  const path = SOURCES[language];
  const [text, report] = [fixture(`${language}/${path}`), fixture(`${language}/reports/${name}`)];
  expect(await coverageByName(path, text, report)).toMatchObject(expected);
});

test.each([
  ['a.py', 'def f():\n    def g():\n        pass', 'DA:1,1\nDA:2,1\nDA:3,0', { f: 1, g: 0 }],
  [
    'a.rs',
    'fn f() {\n    let g = |a| {\n        a\n    };\n}',
    'FN:1,f\nFN:2,g\nFNDA:1,f\nFNDA:0,g\nDA:1,1\nDA:2,1\nDA:3,0\nDA:4,0\nDA:5,1',
    { f: 1, g: 0 },
  ],
  [
    'a.js',
    'export const a = { f() { return 1; }, g() { return 2; } };',
    'FN:1,f\nFN:1,g\nFNDA:1,f\nFNDA:0,g\nDA:1,1',
    { f: undefined, g: undefined },
  ],
])('%s: functions that share a line do not share its count', async (file, text, records, expected) =>
  expect(await coverageByName(file, text, `SF:${file}\n${records}`)).toEqual(expected),
);

test('a Go closure on one line has only its own block', async () => {
  const text = 'package a\nfunc f() {\n\tg := func() int { return 1 }\n\tuse(g)\n}\n';
  const profile = 'mode: set\na.go:2.10,3.18 1 1\na.go:3.18,3.30 1 0\na.go:4.2,4.8 1 1';
  expect(await coverageByName('a.go', text, profile)).toEqual({ f: 1, g: 0 });
});
