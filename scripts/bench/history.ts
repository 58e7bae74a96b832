// Times what git history adds to a run, with an empty cache and with a filled one.
// usage: npm run bench:history -- WORK_TREE...
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { builtCli, printTable, run } from '../support/commands.js';
import { median } from './median.js';

const RUNS = 5;
const trees = process.argv.slice(2);
if (trees.length === 0) throw new Error('Name the work trees of some git repositories');
const cache = mkdtempSync(join(tmpdir(), 'debtmap-bench-'));

function secondsFor(tree: string, flags: string[]): number {
  const start = performance.now();
  run(process.execPath, [builtCli, 'analyze', tree, '--quiet', ...flags]);
  return (performance.now() - start) / 1000;
}

function rowFor(tree: string): string[] {
  const ways = [['--no-cache'], ['--cache-dir', cache]].flatMap((flags) => [[...flags, '--no-context'], flags]);
  // The first round fills the cache.
  const rounds = Array.from({ length: RUNS + 1 }, () => ways.map((flags) => secondsFor(tree, flags))).slice(1);
  const [cold = NaN, coldWith = NaN, warm = NaN, warmWith = NaN] = ways.map((_, way) =>
    median(rounds.map((round) => round[way] ?? NaN)),
  );
  const cells = (without: number, seconds: number): string[] => [
    `${without.toFixed(2)} s`,
    `${Math.round((seconds / without - 1) * 100)}%`,
  ];
  return [basename(tree), ...cells(cold, coldWith), ...cells(warm, warmWith)];
}

try {
  printTable(['Repository', 'Cold', 'History adds', 'Warm', 'History adds'], trees.map(rowFor));
} finally {
  rmSync(cache, { recursive: true, force: true });
}
