// What git and the file system still tell of the files as they were when a baseline was written.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashOfFile, readLines, withScratch } from '@debtmap/engine/internal';
import { exportTree, findLastChange, HistoryError, NoCommitError } from '@debtmap/history/internal';
import { findUpwards, relativePath } from '@debtmap/support';

/** Files that are copied together differ in time by less than this, and no analysis is this quick. */
export const COPYING_MS = 100;

export function isOlderOnDisk(file: string, baseline: string): boolean {
  const changed = statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
  return changed < statSync(baseline).mtimeMs - COPYING_MS;
}

/** Undefined unless the baseline is committed as it is. */
async function findOlderInGit(baseline: string, files: string[], scratch: string): Promise<string[] | undefined> {
  const top = findUpwards(dirname(baseline), '.git');
  const last = top && (await findLastChange(top, relativePath(top, baseline)));
  if (!last) return undefined;
  const wanted = new Set([baseline, ...files].map((file) => relativePath(top, file)));
  for (const commit of [last.commit, last.parent])
    if (commit) await exportTree(top, commit, join(scratch, commit), (path) => wanted.has(path));
  const isSameIn = (commit: string | undefined, file: string): boolean => {
    const hash = commit && hashOfFile(join(scratch, commit, relativePath(top, file)));
    return !!hash && hash === hashOfFile(file);
  };
  if (!isSameIn(last.commit, baseline)) return undefined;
  if (last.isCutOff) return [];
  // What was committed together with the baseline may have been edited after it was written.
  return files.filter(
    (file) => isSameIn(last.commit, file) && (isSameIn(last.parent, file) || isOlderOnDisk(file, baseline)),
  );
}

/** Those of some files, relative to `root`, that are known not to have changed since the baseline was written. */
export async function findOlderThan(baseline: string, root: string, files: string[]): Promise<Set<string>> {
  if (files.length === 0) return new Set();
  const realRoot = realpathSync(root);
  const absolute = files.map((file) => join(realRoot, file));
  const inGit = await withScratch('Cannot date the baseline', (scratch) =>
    findOlderInGit(realpathSync(baseline), absolute, scratch).catch((error: unknown) => {
      // A baseline needs no git. Times on disk mean nothing in a checkout, though.
      if (error instanceof HistoryError) return error instanceof NoCommitError ? undefined : [];
      throw error;
    }),
  );
  const older = inGit ?? absolute.filter((file) => isOlderOnDisk(file, baseline));
  return new Set(older.map((file) => relativePath(realRoot, file)));
}

/** The lines of those files that git had when the baseline was last committed, or has at HEAD. Undefined without git. */
export async function readAsOf(
  baseline: string,
  root: string,
  files: string[],
): Promise<Map<string, string[]> | undefined> {
  const realRoot = realpathSync(root);
  const top = findUpwards(realRoot, '.git');
  if (!top) return undefined;
  const wanted = new Map(files.map((file) => [relativePath(top, join(realRoot, file)), file]));
  return withScratch('Cannot date the baseline', async (scratch) => {
    try {
      const inside = relativePath(top, realpathSync(baseline));
      const last = inside.startsWith('../') ? undefined : await findLastChange(top, inside);
      if (last?.isCutOff) return undefined;
      await exportTree(top, last?.commit ?? 'HEAD', scratch, (path) => wanted.has(path));
    } catch (error) {
      if (error instanceof HistoryError) return undefined;
      throw error;
    }
    const found = [...wanted].filter(([path]) => existsSync(join(scratch, path)));
    return new Map(found.map(([path, file]) => [file, readLines(join(scratch, path))]));
  });
}
