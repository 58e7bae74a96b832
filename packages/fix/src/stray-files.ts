// Notes, backups and build output that an agent left behind are no part of its fix.
import { existsSync, rmSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { readLines, withScratch } from '@debtmap/engine/internal';
import { findChanges } from '@debtmap/history/internal';
import { contextOfPath } from '@debtmap/metrics/internal';
import { InputError } from '@debtmap/model';
import { findUpwards } from '@debtmap/support';
import { exportExisting, isInstalled, isSettingsFile, isSource } from './files.js';
import { anyLanguage } from './languages/index.js';

/** Test runners find these by the name of a test. */
const TEST_DATA = /(?:^|\/)(?:__snapshots__|snapshots|testdata|fixtures)\//;

/** The end of a quoted path, or of one that is embedded. */
const FILE_NAME = anyLanguage(({ proof }) => proof.embeddedFile, 'gm', /(?<=["'`/])[^"'`/\n]+(?=["'`])/);

/** The new files that are not source, and that no changed source names. Paths are relative to `root`. */
export function strayFilesAmong(root: string, changed: string[], existing: Set<string>): string[] {
  const isOwnSource = (file: string): boolean => isSource(file) && (existing.has(file) || !isInstalled(file));
  const sources = changed.filter(isOwnSource);
  const text = sources.map((file) => readLines(join(root, file)).join('\n')).join('\n');
  const named = new Set(text.match(FILE_NAME));
  const hasNewTests = sources.some((file) => contextOfPath(file) === 'test');
  const isUsed = (file: string): boolean => named.has(posix.basename(file)) || (hasNewTests && TEST_DATA.test(file));
  const isStray = (file: string): boolean =>
    isInstalled(file) || !(isSource(file) || isSettingsFile(file) || isUsed(file));
  return changed.filter((file) => !existing.has(file) && isStray(file));
}

/**
 * Deletes the stray files that the work tree has gained since a commit, and returns their paths from the top of the
 * repository. Only committed ones go, so that git can bring them back.
 */
export async function removeStrayFiles({ since, cwd = '.' }: { since: string; cwd?: string }): Promise<string[]> {
  const top = findUpwards(resolve(cwd), '.git');
  if (!top) throw new InputError(`${resolve(cwd)} is not in a git repository`);
  return withScratch(`Cannot compare with ${since}`, async (scratch) => {
    const { base, files } = await findChanges(top, { since, staged: false });
    const uncommitted = new Set((await findChanges(top, { since: 'HEAD', staged: false })).files);
    const committed = new Set(files.filter((file) => !uncommitted.has(file)));
    const existing = new Set(await exportExisting(top, base, committed, scratch));
    const strays = strayFilesAmong(top, [...committed], existing).filter((file) => existsSync(join(top, file)));
    for (const file of strays) rmSync(join(top, file), { recursive: true });
    return strays;
  });
}
