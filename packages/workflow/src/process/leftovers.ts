// Finds a job's processes by a variable in their environment. Unlike a list of ids, it is never late and never stale.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const POLL_MS = 25;

export const markerOf = (jobId: string): string => `DEBTMAP_RUN_${jobId.replace(/\W/g, '_')}`;

export function readProc(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return ''; // it is gone, or is someone else's
  }
}

/** `entry` is `NAME=` or `NAME=value`. */
export function processesWith(entry: string): number[] {
  const found = existsSync('/proc/self/environ')
    ? readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && readProc(pid, 'environ').includes(entry))
    : execFileSync('ps', ['-A', '-E', '-ww', '-o', 'pid=,command='], { encoding: 'utf8', maxBuffer: 2 ** 28 })
        .split('\n')
        .filter((line) => line.includes(entry));
  return found.map((text) => parseInt(text, 10)).filter((pid) => pid !== process.pid);
}

/** A negative id is a group's. Returns whether it was there. */
export function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

export async function waitUntil(isDone: () => boolean, milliseconds: number): Promise<boolean> {
  const end = Date.now() + milliseconds;
  while (!isDone()) {
    if (Date.now() > end) return false;
    await setTimeout(POLL_MS);
  }
  return true;
}

/** Returns how many there were. */
export async function endProcessesWith(entry: string): Promise<number> {
  const count = processesWith(entry).length;
  const endAll = (): boolean => {
    const found = processesWith(entry);
    // With the group of each, for children that cleared their environment.
    for (const pid of found) for (const target of [-pid, pid]) send(target, 'SIGKILL');
    return found.length === 0;
  };
  if (count > 0) await waitUntil(endAll, 5000);
  return count;
}
