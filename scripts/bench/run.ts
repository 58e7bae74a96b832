// Times cold runs of the built CLI beside its peers, taking turns so that all meet the same load.
// usage: npm run bench -- [--runs N] [TREE...]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { builtCli, printTable } from '../support/commands.js';
import { CORPORA, corpus } from '../support/corpora.js';
import { median } from './median.js';
import { installPeers, type Tool } from './peers.js';

const QUIET_PEERS = { DO_NOT_TRACK: '1', FALLOW_TELEMETRY: 'off', FALLOW_UPDATE_CHECK: 'off' };

const debtmap: Tool = {
  name: 'debtmap',
  command: [process.execPath, builtCli, 'analyze', '.', '--no-cache'],
  successCodes: [0],
};

/** It works out the advice for every item, and not only for ten. */
const debtmapInFull: Tool = {
  ...debtmap,
  name: 'debtmap, full JSON',
  command: [...debtmap.command, '--format', 'json'],
};

function secondsFor({ name, command: [program, ...args], successCodes }: Tool, cwd: string): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...QUIET_PEERS },
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === null || !successCodes.includes(status) || stdout.length === 0)
    throw new Error(`${name} failed: ${String(stderr)}`);
  return seconds;
}

/** The first round is not counted: it fills the system's file cache. */
function medians(tools: Tool[], folder: string, runs: number): number[] {
  const rounds = Array.from({ length: runs + 1 }, () => tools.map((tool) => secondsFor(tool, folder))).slice(1);
  return tools.map((_, index) => median(rounds.map((round) => round[index] ?? NaN)));
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const wanted = positionals.length > 0 ? positionals : ['effect', 'rxjs'];
const names = CORPORA.filter((name) => wanted.includes(name));
if (names.length < wanted.length) throw new Error(`The trees are: ${CORPORA.join(', ')}`);

const peers = installPeers();
const rows = names.map((name) => {
  const folder = corpus(name);
  const tools = existsSync(join(folder, 'package.json')) ? peers : [];
  const [ours = NaN, full = NaN, ...theirs] = medians([debtmap, debtmapInFull, ...tools], folder, Number(values.runs));
  const cells = peers.map((_, index) =>
    theirs[index] ? `${theirs[index].toFixed(2)} s (${(ours / theirs[index]).toFixed(2)}x)` : '',
  );
  return [name, `${ours.toFixed(2)} s`, `${full.toFixed(2)} s`, ...cells];
});
printTable(['Tree', debtmap.name, debtmapInFull.name, ...peers.map(({ name }) => name)], rows);
console.log(`Median wall time of ${values.runs} runs; in brackets, debtmap's time over the peer's.`);
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model ?? 'unknown processor'}.`);
