import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unlessDiskFails } from '@debtmap/support';
import type { Repository } from './repository.js';

export interface IndexEntry {
  blob: string;
  /** Git does not look at the file: `core.ignoreStat`, `--assume-unchanged`, or `--skip-worktree` on a file that is there. */
  isAssumedUnchanged: boolean;
  /** Whether the file still has the size and the time that it had when git last read or wrote it. */
  isUntouched: () => boolean;
}

const ENTRY = /^(\w) 100\d+ (\w+) 0\t([^\0]*)\0[^\n]*\n {2}mtime: (\d+):(\d+)\n[^\n]*\n[^\n]*\n {2}size: (\d+)/gm;
const NANOSECONDS = 1_000_000_000n;

function hasStat(path: string, seconds: bigint, nanoseconds: bigint, size: bigint): boolean {
  const stat = unlessDiskFails(() => lstatSync(path, { bigint: true }));
  if (stat?.size !== size || stat.mtimeNs / NANOSECONDS !== seconds) return false;
  // Some builds of git keep whole seconds.
  return nanoseconds === 0n || stat.mtimeNs % NANOSECONDS === nanoseconds;
}

/** The regular files in the index, by their paths from the top. */
export async function readIndexEntries(repository: Repository): Promise<Map<string, IndexEntry>> {
  const { top } = repository;
  const text = (await repository.gitInWorkTree(['ls-files', '-v', '--stage', '--debug', '-z'])).text();
  return new Map(
    [...text.matchAll(ENTRY)].map(([, tag = '', blob = '', path = '', seconds = 0, nanoseconds = 0, size = 0]) => [
      path,
      {
        blob,
        isAssumedUnchanged: tag === 'h' || (/s/i.test(tag) && existsSync(join(top, path))),
        isUntouched: () => hasStat(join(top, path), BigInt(seconds), BigInt(nanoseconds), BigInt(size)),
      },
    ]),
  );
}
