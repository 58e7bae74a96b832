// Which files a fix has changed, and which it may.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hashOfFile } from '@debtmap/engine/internal';
import type { Sides } from '@debtmap/gates/internal';
import { exportTree } from '@debtmap/history/internal';
import { FOREIGN_CONTEXTS } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { relativePath } from '@debtmap/support';
import { anyLanguage } from './languages/index.js';
import type { Problem } from './proof/proof.js';

/** They decide what is measured, or which tests run. */
const SETTINGS = anyLanguage(({ proof }) => proof.settingsFiles, '', /^\.(?:debtmap.*|git(?:ignore|attributes))$/);
const PROSE = /(?:\.(?:md|rst|adoc)|(?:^|\/)[A-Z]+(?:\.txt)?)$/;
/** What setup or the tests may leave, where git does not ignore it. */
const INSTALLED = new RegExp(`(?:^|/)(?:${anyLanguage(({ proof }) => proof.installedFolders).source})/`);

export const isSettingsFile = (file: string): boolean => SETTINGS.test(posix.basename(file));
export const isSource = (file: string): boolean => languagesOf(file).length > 0;
export const isInstalled = (file: string): boolean => INSTALLED.test(file);

/** Copies into `folder` those of some files that a commit has, and returns them. Paths are from the top of the repository. */
export async function exportExisting(
  top: string,
  commit: string | null,
  files: Set<string>,
  folder: string,
): Promise<string[]> {
  if (commit) await exportTree(top, commit, folder, (path) => files.has(path));
  return [...files].filter((file) => existsSync(join(folder, file)));
}

/** Git also lists files that were only touched. This leaves those out, and says which files the old side has. */
export async function compareContents(sides: Sides): Promise<{ changed: Set<string>; existing: Set<string> }> {
  const [{ top, root }, folder] = [sides.checkout, join(sides.scratch, 'existing')];
  const fromTop = (file: string): string => relativePath(top, join(root, file));
  const exported = await exportExisting(top, sides.base, new Set([...sides.changed].map(fromTop)), folder);
  const existing = new Set(exported.map((file) => relativePath(root, join(top, file))));
  const differs = (file: string): boolean =>
    !existing.has(file) || hashOfFile(join(folder, fromTop(file))) !== hashOfFile(join(root, file));
  return { changed: new Set([...sides.changed].filter(differs)), existing };
}

/** `existing` are the changed files that the old side has. `guarded` are further files that must stay as they are. */
export function forbiddenChangesIn(
  { project, side, old, changed }: Sides,
  existing: Set<string>,
  guarded: string[],
): Problem[] {
  const ranked = new Set(
    side?.ranking.files.flatMap(({ path, context }) => (FOREIGN_CONTEXTS.has(context) ? [] : path)),
  );
  const known = new Set(old?.files.flatMap(({ path, context }) => (FOREIGN_CONTEXTS.has(context) ? [] : path)));
  const errors = new Map(side?.unread.map((each) => [each.file, each]));
  const problemOf = (file: string): Problem | [] => {
    if (isSettingsFile(file) || guarded.includes(file) || (!isSource(file) && existing.has(file) && !PROSE.test(file)))
      return {
        kind: 'settings',
        message: `${file} is changed. A fix leaves settings, baselines, test runners and data as they are`,
      };
    const error = errors.get(file);
    const wasBroken = old?.unread.includes(file);
    if (error)
      return {
        kind: 'unanalyzed',
        message: `${file}:${error.line ?? 1} does not parse${wasBroken ? ', as before the change, so no fix in it can be proved' : ''}: ${error.message}`,
      };
    const isSeen = existsSync(join(project.root, file)) ? ranked.has(file) : known.has(file) || !existing.has(file);
    return isSource(file) && !isSeen
      ? { kind: 'unanalyzed', message: `${file} is changed, and is ignored, generated or outside the analyzed folder` }
      : [];
  };
  return [...changed].filter((file) => existing.has(file) || !isInstalled(file)).flatMap(problemOf);
}
