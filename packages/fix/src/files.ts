// Which files a fix may touch.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Sides } from '@debtmap/gates/internal';
import { FOREIGN_CONTEXTS } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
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
