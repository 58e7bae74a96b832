import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { builtCli } from '../support/commands.js';
import { median } from './median.js';

const QUIET_PEERS = { DO_NOT_TRACK: '1', FALLOW_TELEMETRY: 'off', FALLOW_UPDATE_CHECK: 'off' };

const scratch = mkdtempSync(join(tmpdir(), 'debtmap-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function folderOf(files: [path: string, text: string | Buffer][] = []): string {
  const folder = mkdtempSync(join(scratch, 'tree-'));
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** By default with an empty cache, which the run has to fill. */
export const debtmap = (cache = folderOf(), ...args: string[]): string[] => [
  ...[process.execPath, builtCli, ...(args.length > 0 ? args : ['analyze'])],
  ...['--quiet', '--cache-dir', cache],
];

/** The peers exit with 1 when they find something. */
export function timed([program = '', ...args]: string[], cwd: string): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...QUIET_PEERS },
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - start) / 1000;
  if ((status !== 0 && status !== 1) || (stdout.length === 0 && !args.includes('-e')))
    throw new Error(`${program} failed: ${String(stderr)}`);
  return { seconds, stderr: String(stderr) };
}

/** They take turns, so that all meet the same load. The first round is not counted: it fills caches. */
export function medians(runs: number, cwd: string, commands: (() => string[])[]): number[] {
  const rounds = Array.from({ length: runs + 1 }, () => commands.map((command) => timed(command(), cwd).seconds)).slice(
    1,
  );
  return commands.map((_, index) => median(rounds.map((round) => round[index] ?? NaN)));
}

/** One cold run. */
export function costOf(cwd: string): { seconds: number; cpu: number; megabytes: number } {
  const { seconds, stderr } = timed([...debtmap(), '--profile'], cwd);
  const [, cpu, megabytes] = /CPU (\d+) ms, peak memory (\d+) MB/.exec(stderr) ?? [];
  return { seconds, cpu: Number(cpu) / 1000, megabytes: Number(megabytes) };
}

export type Row = [work: string, figure: string, against: string, ratio: string];

export const rowOf = (work: string, ours: number, what: string, theirs: number, unit = 's'): Row => {
  const shown = (value: number): string => `${value.toFixed(unit === 's' ? 2 : 0)} ${unit}`;
  return [work, shown(ours), `${what}, ${shown(theirs)}`, `${(ours / theirs).toFixed(2)}x`];
};
