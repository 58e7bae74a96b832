// Times the built CLI. usage: npm run bench -- [--runs N] [PART...]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { builtCli, printTable, repository } from '../support/commands.js';
import { corpus } from '../support/corpora.js';
import { oneEdit } from './edits.js';
import { largeTree, oddShapes, smallTrees } from './growth.js';
import { installPeers, VERSIONS } from './peers.js';
import { debtmap, folderOf, medians, rowOf, type Row } from './timing.js';

function beside(runs: number, tree: 'effect' | 'django', names: (keyof typeof VERSIONS)[]): Row[] {
  const [peers, cache] = [installPeers(), folderOf()];
  const [cold = NaN, warm = NaN, ...theirs] = medians(runs, corpus(tree), [
    debtmap,
    () => debtmap(cache),
    ...names.map((name) => () => peers[name]),
  ]);
  return names.flatMap((name, index) =>
    Object.entries({ cold, warm }).map(([state, ours]) =>
      rowOf(`${tree}, ${state}`, ours, `${name} ${VERSIONS[name]}`, theirs[index] ?? NaN),
    ),
  );
}

function startUp(runs: number): Row[] {
  const [ours = NaN, bare = NaN] = medians(runs * 4, repository, [
    () => [process.execPath, builtCli, '--version'],
    () => [process.execPath, '-e', '0'],
  ]);
  return [rowOf('`debtmap --version`', ours, '`node -e 0`', bare)];
}

const PARTS: Record<string, (runs: number) => Row[] | Promise<Row[]>> = {
  effect: (runs) => beside(runs, 'effect', ['fallow', 'knip']),
  django: (runs) => beside(runs, 'django', ['jscpd']),
  edits: oneEdit,
  large: largeTree,
  small: smallTrees,
  odd: oddShapes,
  start: startUp,
};

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
if (!positionals.every((name) => name in PARTS)) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}`);

const rows: Row[] = [];
for (const [name, measure] of Object.entries(PARTS))
  if (positionals.length === 0 || positionals.includes(name)) rows.push(...(await measure(Number(values.runs))));
printTable(['Work', 'debtmap', 'Against', 'Ratio'], rows);
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model ?? 'unknown processor'}.`);
