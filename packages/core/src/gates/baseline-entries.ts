// The two sides of a gate against a baseline: what it holds for the analyzed paths, and today's debt.
import { join } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import type { BaselineEntry, UnitFacts } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { surveyEntries, type CurrentEntry } from '@debtmap/scoring/internal';
import { isWithin } from '../paths.js';
import type { Project } from '../project.js';
import { findOlderThan } from './baseline-age.js';
import type { Baseline } from './baseline-file.js';
import { FOREIGN } from './change.js';
import type { Side } from './side.js';
import { covers, type Unread } from './unread.js';

export const isInScope = ({ root, targets, config }: Project, file: string): boolean =>
  (languagesOf(file).length === 0 ||
    languagesOf(file).some((language) => config.languages.enabled.includes(language))) &&
  targets.some(({ absolute }) => isWithin(absolute, join(root, file)));

/** The first release did not record which entries are tests or examples. What they are today is the best guess. */
function withContexts({ entries, unparsed }: Baseline, { ranking }: Side): BaselineEntry[] {
  if (unparsed) return entries;
  const files = new Map(ranking.files.map((facts) => [facts.path, facts]));
  return entries.map((entry) => {
    const facts = files.get(entry.file);
    const unit = facts?.functions.find(({ qualifiedName }) => qualifiedName === entry.function) ?? facts;
    const context = unit?.context ?? contextOfPath(entry.file);
    return context === 'production' || FOREIGN.has(context) ? entry : { ...entry, context };
  });
}

/** `beyond` has the entries on which this analysis has nothing to say. */
export function divide(stored: Baseline, project: Project, side: Side): Record<'within' | 'beyond', BaselineEntry[]> {
  const entries = withContexts(stored, side);
  const isCovered = ({ file }: BaselineEntry): boolean =>
    isInScope(project, file) && !side.unread.some((each) => covers(each, file) && !FOREIGN.has(each.context));
  return { within: entries.filter(isCovered), beyond: entries.filter((entry) => !isCovered(entry)) };
}

/** The unread files that are as they were when the baseline was written. */
export async function acceptedAmong(
  unread: Unread[],
  { unparsed }: Baseline,
  path: string,
  root: string,
): Promise<Unread[]> {
  if (unparsed)
    return unread.filter(({ file, hash }) =>
      unparsed.some((old) => old.hash === hash && (!!hash || old.file === file)),
    );
  const files = unread.flatMap(({ file, context }) => (context === 'production' ? file : []));
  const older = await findOlderThan(path, root, files);
  return unread.filter(({ file }) => older.has(file));
}

export function entriesOf({ analysis, ranking }: Side): CurrentEntry[] {
  const isNoted = (unit: UnitFacts | null): boolean =>
    !!unit && (ranking.detections.has(unit) || ranking.suppressed.has(unit));
  const related = [...ranking.detections.values()].flat().flatMap(({ finding }) => finding.related ?? []);
  const withDebt = new Set([
    ...ranking.files
      .filter(({ topLevel, functions }) => isNoted(topLevel) || functions.some(isNoted))
      .map(({ path }) => path),
    ...related.map(({ file }) => file),
  ]);
  return surveyEntries(ranking, analysis.config, (file) =>
    withDebt.has(file) ? analysis.readLines(file) : undefined,
  ).filter(({ findings, suppressed }) => findings.length + suppressed.length > 0);
}
