import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '@debtmap/model/internal';
import { ancestors, isWithin, reasonOf } from '@debtmap/support';

/** A path that the user named. */
export interface Target {
  asWritten: string;
  absolute: string;
  isFolder: boolean;
}

function toTarget(asWritten: string, cwd: string): Target {
  const absolute = resolve(cwd, asWritten);
  try {
    return { asWritten, absolute, isFolder: statSync(absolute).isDirectory() };
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(isMissing ? `${asWritten} does not exist` : `Cannot read ${asWritten}: ${reasonOf(error)}`, {
      cause: error,
    });
  }
}

/** `root` is the nearest folder that holds all the targets. Paths in the report are relative to it. */
export function resolveTargets(paths: readonly string[], cwd: string): { targets: Target[]; root: string } {
  const targets = paths.map((path) => toTarget(path, cwd));
  const folders = targets.map(({ absolute, isFolder }) => (isFolder ? absolute : dirname(absolute)));
  const root = ancestors(folders[0] ?? cwd).find((candidate) => folders.every((folder) => isWithin(candidate, folder)));
  if (!root) throw new InputError(`These paths have no folder in common: ${paths.join(', ')}`);
  return { targets, root };
}
