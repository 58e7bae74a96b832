import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import fc from 'fast-check';
import parseLcov from 'lcov-parse';
import { describe, expect, test } from 'vitest';
import { CoverageError, readCoverage, totalsOf } from '../src/index.js';

const fixture = (path) => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');
const read = (text) => readCoverage([Buffer.from(text)]);
const totalsIn = async (text) => totalsOf((await read(text)).entries.at(-1).coverage);

function ofVitest(provider) {
  const { lines, branches } = JSON.parse(fixture(`typescript/reports/${provider}-totals.json`)).total;
  const totals = {
    measured: lines.total,
    covered: lines.covered,
    branches: branches.total,
    branches_taken: branches.covered,
  };
  return ['info', 'json', 'xml'].map((extension) => [`typescript/reports/${provider}.${extension}`, totals]);
}

function ofPython() {
  const own = JSON.parse(fixture('python/reports/coverage.json')).totals;
  const totals = {
    measured: own.num_statements,
    covered: own.covered_lines,
    branches: own.num_branches,
    branches_taken: own.covered_branches,
  };
  // Its LCOV has a record for one more branch than it counts.
  const ofLcov = { ...totals, branches: totals.branches + 1, branches_taken: totals.branches_taken + 1 };
  return [
    ['python/reports/coverage.json', totals],
    ['python/reports/coverage.xml', totals],
    ['python/reports/coverage.info', ofLcov],
  ];
}

const [, found, hit] = /LF:(\d+)\nLH:(\d+)/.exec(fixture('rust/reports/llvm.info')).map(Number);
const REAL = [
  ...ofVitest('v8'),
  ...ofVitest('istanbul'),
  ...ofPython(),
  ['rust/reports/llvm.info', { measured: found, covered: hit, branches: 0, branches_taken: 0 }],
];

test.each(REAL)("%s has the tool's own totals", async (path, totals) =>
  expect(await totalsIn(fixture(path))).toEqual(totals),
);

test("a Go profile has Go's own total", async () => {
  const { covered, measured } = await totalsIn(fixture('go/reports/cover.out'));
  expect((100 * covered) / measured).toBe(Number(/([\d.]+)%\n$/.exec(fixture('go/reports/totals.txt'))[1]));
});

test.each(['typescript/reports/v8.info', 'rust/reports/llvm.info'])(
  '%s has the lines that lcov-parse reads',
  async (path) => {
    const [{ lines }] = await promisify(parseLcov.source)(fixture(path));
    const [{ coverage }] = (await read(fixture(path))).entries;
    const ours = [...coverage.lines].flatMap((state, line) => (state > 0 ? [[line, state === 2]] : []));
    expect(ours).toEqual(lines.details.map(({ line, hit: count }) => [line, count > 0]));
  },
);

describe.each([
  'typescript/reports/v8.info',
  'typescript/reports/v8.json',
  'python/reports/coverage.xml',
  'go/reports/cover.out',
])('%s', (path) => {
  const text = fixture(path).replaceAll('cart', 'cärt');
  test.each([
    ['a BOM', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no BOM', Buffer.from(text, 'utf16le').swap16()],
    ['blank lines first', Buffer.from(`\n\n${text}`)],
  ])('reads the same with %s, a few bytes at a time', async (_, bytes) => {
    const chunks = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, index) =>
      bytes.subarray(index * 7, index * 7 + 7),
    );
    expect(await readCoverage(chunks)).toEqual(await read(text));
  });
});

test.each([
  ['end lines and commas in names', 'FN:1,3,f<a, b>\nFN:2,g\nFNDA:0,f<a, b>\nFNDA:4,g', [0, 1, 2]],
  ['FNL and FNA', 'FNL:0,1,3\nFNA:0,0,f<u8>\nFNA:0,2,f<i8>\nFNL:1,2\nFNA:1,0,g', [0, 2, 1]],
  ['two functions of one name', 'FN:1,new\nFN:2,new\nFNDA:1,new\nFNDA:0,new', [0, 2, 1]],
  ['instances of a generic', 'FN:1,_RIa\nFN:1,_RIb\nFNDA:0,_RIa\nFNDA:1,_RIb', [0, 2]],
])('LCOV functions: %s', async (_, records, starts) =>
  expect([...(await read(`SF:a\n${records}`)).entries[0].coverage.starts]).toEqual(starts),
);

test.each([
  [
    'repeated records',
    'SF:a\nDA:1,1\nDA:2,0\nDA:3,0\nBRDA:1,0,0,1\nBRDA:1,0,1,0\nend_of_record\nSF:a\nDA:1,0\nDA:2,3\nBRDA:1,0,0,-\nBRDA:1,0,1,2',
    [3, 2, 2, 2],
  ],
  [
    'LCOV 2',
    '#note\nTN:a\nSF:a\nVER:1\nDA:1,99999999999999999999,x9,y\nDA:2,0,1\nDA:3,-1\nBRDA:1,e0,f(a, b),0\nBRDA:1,0,x > 1,2\nMCDC:1,2,f,0,0,a',
    [3, 1, 2, 1],
  ],
  ['joined Go profiles', 'mode: set\na.go:1.1,2.2 3 0\na.go:3.1,4.2 1 0\nmode: set\na.go:1.1,2.2 3 1', [4, 3, 0, 0]],
])('%s', async (_, text, totals) => expect(Object.values(await totalsIn(text))).toEqual(totals));

test.each([
  ['', 1, /empty/],
  ['name,value\na,1', 1, /not LCOV.*"name,value"/],
  ['SF:a\nDA:1,1\nDA:2', 3, /"DA:2" is not a whole/],
  ['SF:a\nBRDA:1,0,', 2, /not a whole/],
  ['TN:\nDA:1,1', 2, /not in the LCOV record of any file/],
  ['SF:a\nDA:1,1\nLF:1\nend_of_record\nSF:b\nDA:1,1\n', 6, /cut short, in the record of b/],
  ['SF:a\nDA:99999999999,1', 2, /not a line number/],
  ['mode: set\na.go:1.1,2.2 3 0\na.go:3.1', 3, /not a whole block/],
  ['{\n"a": {\n"s": ', 3, /cut short/],
  ['{\n"a":\n nope\n}', 3, /not valid JSON/],
  ['{"name": "a"}', 1, /not that of Istanbul/],
  [fixture('typescript/reports/v8-totals.json'), 1, /summary/],
  ['<coverage>\n<packages>\n<package', 3, /cut short/],
  ['<coverage>\n<project/></coverage>', 2, /not Cobertura's/],
  [
    '<!DOCTYPE coverage [<!ENTITY a "b">]>\n<coverage><sources><source>&a;</source></sources></coverage>',
    2,
    /not expanded/,
  ],
])('refuses %j', async (text, line, message) =>
  expect(read(text)).rejects.toMatchObject({ name: 'CoverageError', line, message: expect.stringMatching(message) }),
);

describe.each(REAL.map(([path]) => path))('%s', (path) => {
  const text = fixture(path);
  const place = fc.nat(text.length);
  const settings = { seed: 6, numRuns: 60 };

  test('reads the same however the stream is cut', async () => {
    const [bytes, whole] = [Buffer.from(text), await read(text)];
    const piecesAt = (cuts) =>
      [0, ...cuts.sort((left, right) => left - right)].map((start, index) => bytes.subarray(start, cuts[index]));
    await fc.assert(
      fc.asyncProperty(fc.array(place), async (cuts) => {
        expect(await readCoverage(piecesAt(cuts))).toEqual(whole);
      }),
      settings,
    );
  });

  test('when damaged, gives sound totals or a clear error', () =>
    fc.assert(
      fc.asyncProperty(
        place,
        fc.nat(30),
        fc.constantFrom('', '\n', ',', '-', '"', 'null', '9'.repeat(12), '<'),
        async (start, length, noise) => {
          const result = await read(text.slice(0, start) + noise + text.slice(start + length)).catch((error) => error);
          const isSound = ({ covered, measured, branches, branches_taken }) =>
            covered >= 0 && covered <= measured && branches_taken <= branches;
          expect(
            result instanceof CoverageError || result.entries?.every(({ coverage }) => isSound(totalsOf(coverage))),
            String(result),
          ).toBe(true);
        },
      ),
      settings,
    ));
});

test.each([
  'SF:c\x9cur.py\nDA:1,1\nend_of_record\n',
  '<coverage><class filename="c\x9cur.py"><line number="1" hits="1"/></class></coverage>',
])('a path in Windows-1252 is read: %j', async (text) =>
  expect((await readCoverage([Buffer.from(text, 'latin1')])).entries[0].path).toBe('cœur.py'),
);

test('XML is refused when it is nested without end', () =>
  expect(read(`<coverage>${'<a>'.repeat(200)}`)).rejects.toThrow('nested over 100 levels'));
