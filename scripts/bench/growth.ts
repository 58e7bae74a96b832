// How cost grows with the input.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { loadGrammar } from '../../packages/parser/src/tree-sitter/grammar.js';
import { corpus } from '../support/corpora.js';
import { costOf, debtmap, folderOf, medians, rowOf, type Row } from './timing.js';

const filesOf = (folder: string, pattern: string): [string, Buffer][] =>
  globSync(pattern, { cwd: folder })
    .sort()
    .map((path) => [path, readFileSync(join(folder, path))]);

/** Flattening a tree visits each of its nodes. */
async function secondsToParse(files: [string, Buffer][]): Promise<number> {
  const grammar = await loadGrammar('go');
  const start = process.cpuUsage();
  for (const [, bytes] of files) grammar.parse(bytes.toString());
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export async function largeTree(): Promise<Row[]> {
  const files = filesOf(corpus('go-std'), '**/*.go');
  const [all, tenth] = [costOf(corpus('go-std')), costOf(folderOf(files.filter((_, index) => index % 10 === 0)))];
  return [
    rowOf('go-std, cold CPU', all.cpu, 'parsing and visiting', await secondsToParse(files)),
    rowOf('go-std, cold', all.seconds, 'every tenth file', tenth.seconds),
    rowOf('go-std, peak memory', all.megabytes, 'every tenth file', tenth.megabytes, 'MB'),
  ];
}

export function smallTrees(runs: number): Row[] {
  const files = filesOf(corpus('go-std'), '**/*.go');
  return [50, 250, 1000].map((count) => {
    const sample = files.filter((_, index) => (index * count) % files.length < count);
    const [seconds = NaN] = medians(Math.min(runs, 3), folderOf(sample), [debtmap]);
    return [`${count} files of go-std, cold`, `${seconds.toFixed(2)} s`, '', ''];
  });
}

const times = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n)).join('');
const files = (count: number, file: (n: number) => [string, string]): [string, string][] =>
  Array.from({ length: count }, (_, n) => file(n));

const SHAPES: [string, number, (count: number) => [string, string][]][] = [
  [
    'functions in one file',
    40_000,
    (count) => [
      ['a.py', times(count, (n) => `def f${n}(a):\n    if a > ${n}:  # TODO\n        return f${n >> 1}(a)\n`)],
    ],
  ],
  [
    'tiny files in one folder',
    50_000,
    (count) => files(count, (n) => [`f${n}.ts`, `export const f${n} = () => ${n};\n`]),
  ],
  [
    'definitions of one name',
    10_000,
    (count) => files(count, (n) => [`m${n}.py`, `class C${n}:\n    def run(self, other):\n        other.run(self)\n`]),
  ],
];

/** Four times the input would take sixteen times as long if anything were quadratic. */
export const oddShapes = (): Row[] =>
  SHAPES.map(([what, count, make]) =>
    rowOf(
      `${count.toLocaleString('en')} ${what}`,
      costOf(folderOf(make(count))).seconds,
      'a quarter',
      costOf(folderOf(make(count / 4))).seconds,
    ),
  );
