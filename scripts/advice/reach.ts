// How many complex functions the plans bring to the limit, and how long planning takes.
// usage: npm run bench:plans -- [--verbose] [TREE...]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureFile } from '@debtmap/metrics';
import { languagesOf, parse } from '@debtmap/parser';
import { planFunction } from '@debtmap/refactor';
import { globSync } from 'tinyglobby';
import { printTable } from '../support/commands.js';
import { CORPORA, corpus } from '../support/corpora.js';

const TREES = ['django', 'effect', 'three', 'tokio', 'go-std'];
const LIMIT = 15;
const VERY_HARD = 40;

interface Planned {
  place: string;
  before: number;
  after: number;
  obstacle?: string;
  milliseconds: number;
}

async function planFile(folder: string, path: string): Promise<Planned[]> {
  const tree = await parse(readFileSync(join(folder, path), 'utf8'), { path });
  const measured = measureFile(tree, { path });
  return measured.facts.functions
    .filter(({ context, cognitive }) => context === 'production' && cognitive > LIMIT)
    .map(({ key, line, cognitive }) => {
      const start = performance.now();
      const plan = planFunction(tree, measured, key);
      const milliseconds = performance.now() - start;
      const after = plan?.hardest_after ?? cognitive;
      return { place: `${path}:${line}`, before: cognitive, after, obstacle: plan?.obstacle, milliseconds };
    });
}

function reached(planned: Planned[]): string {
  const count = planned.filter(({ after }) => after <= LIMIT).length;
  return planned.length === 0 ? '' : `${count} of ${planned.length} (${Math.round((100 * count) / planned.length)}%)`;
}

function rowOf(name: string, planned: Planned[]): string[] {
  const times = planned.map(({ milliseconds }) => milliseconds).sort((left, right) => left - right);
  const slow = times[Math.ceil(0.95 * times.length) - 1] ?? 0;
  return [name, reached(planned), reached(planned.filter(({ before }) => before > VERY_HARD)), slow.toFixed(1)];
}

async function planTree(folder: string): Promise<Planned[]> {
  const planned: Planned[] = [];
  for (const path of globSync('**/*', { cwd: folder, ignore: ['**/{vendor,testdata}/**'] }).sort())
    if (languagesOf(path).length > 0) planned.push(...(await planFile(folder, path)));
  return planned;
}

const { values, positionals } = parseArgs({ options: { verbose: { type: 'boolean' } }, allowPositionals: true });
const wanted = positionals.length > 0 ? positionals : TREES;
const names = CORPORA.filter((name) => wanted.includes(name));
if (names.length < wanted.length) throw new Error(`The trees are: ${CORPORA.join(', ')}`);

const byTree = new Map<string, Planned[]>();
for (const name of names) byTree.set(name, await planTree(corpus(name)));
const all = [...byTree.values()].flat();
for (const { place, before, after, obstacle } of all)
  if (obstacle && values.verbose) console.error(`${place}: ${before} to ${after}. ${obstacle}`);
printTable(
  ['Tree', `Over ${LIMIT}`, `Over ${VERY_HARD}`, '95th percentile, ms'],
  [...byTree, ['All', all] as const].map(([name, planned]) => rowOf(name, planned)),
);
