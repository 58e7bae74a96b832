// The two sides of a gate against a baseline: what it holds for the analyzed paths, and today's debt.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { coversPath, type Project, type GateAnalysis, type UnreadFile } from '@debtmap/engine/internal';
import { HistoryError, listNotCheckedOut } from '@debtmap/history/internal';
import { contextOfPath } from '@debtmap/metrics/internal';
import { FOREIGN_CONTEXTS, type AcceptedFile, type BaselineEntry, type UnitFacts } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { listEntries, type CurrentEntry } from '@debtmap/scoring/internal';
import { ancestors, findUpwards, isWithin } from '@debtmap/support';
import { findOlderThan } from './baseline-age.js';
import type { Baseline } from './baseline-file.js';

function isInScope({ root, targets, config }: Project, file: string): boolean {
  const languages = languagesOf(file);
  const isEnabled = languages.length === 0 || languages.some((language) => config.languages.enabled.includes(language));
  return isEnabled && targets.some(({ absolute }) => isWithin(absolute, join(root, file)));
}

/** The first release did not record which entries are tests or examples. What they are today is the best guess. */
function withContexts({ entries, unparsed }: Baseline, { ranking }: GateAnalysis): BaselineEntry[] {
  if (unparsed) return entries;
  const files = new Map(ranking.files.map((facts) => [facts.path, facts]));
  return entries.map((entry) => {
    const facts = files.get(entry.file);
    const unit = facts?.functions.find(({ qualifiedName }) => qualifiedName === entry.function) ?? facts;
    const context = unit?.context ?? contextOfPath(entry.file);
    return context === 'production' || FOREIGN_CONTEXTS.has(context) ? entry : { ...entry, context };
  });
}

/** Those of some files that are missing only from this checkout: it is sparse, or lacks a submodule. */
async function findNotCheckedOut(root: string, files: string[]): Promise<Set<string>> {
  const missing = files.filter((file) => !existsSync(join(root, file)));
  const top = missing.length > 0 && findUpwards(root, '.git');
  if (!top) return new Set();
  const paths = await listNotCheckedOut(top).catch((error: unknown) => {
    // A baseline needs no git.
    if (error instanceof HistoryError) return [];
    throw error;
  });
  const absent = new Set(paths.map((path) => join(top, path)));
  return new Set(missing.filter((file) => ancestors(join(root, file)).some((path) => absent.has(path))));
}

/** Splits a baseline by whether this analysis covers each entry's file. */
export async function splitByScope(
  stored: Baseline,
  project: Project,
  side: GateAnalysis,
): Promise<{
  inScope: BaselineEntry[];
  outOfScope: BaselineEntry[];
  unparsedOutOfScope: AcceptedFile[];
  hasOtherPaths: boolean;
}> {
  const [entries, { unparsed = [] }] = [withContexts(stored, side), stored];
  const absent = await findNotCheckedOut(project.root, [...new Set([...entries, ...unparsed].map(({ file }) => file))]);
  const isAnalyzed = (file: string): boolean => isInScope(project, file) && !absent.has(file);
  const isCovered = ({ file }: BaselineEntry): boolean =>
    isAnalyzed(file) && !side.unread.some((each) => coversPath(each, file) && !FOREIGN_CONTEXTS.has(each.context));
  return {
    inScope: entries.filter(isCovered),
    outOfScope: entries.filter((entry) => !isCovered(entry)),
    unparsedOutOfScope: unparsed.filter(({ file }) => !isAnalyzed(file)),
    hasOtherPaths: entries.some(({ file }) => !isAnalyzed(file)),
  };
}

/** The unread files that are as they were when the baseline was written. */
export async function acceptedAmong(
  unread: UnreadFile[],
  { unparsed }: Baseline,
  path: string,
  root: string,
): Promise<UnreadFile[]> {
  // A renamed file is the same file, and a copy is not.
  const wasRenamed = ({ file, hash }: AcceptedFile): boolean => !!hash && !existsSync(join(root, file));
  if (unparsed)
    return unread.filter(({ file, hash }) =>
      unparsed.some((old) => old.hash === hash && (old.file === file || wasRenamed(old))),
    );
  const files = unread.flatMap(({ file, context }) => (context === 'production' ? file : []));
  const older = await findOlderThan(path, root, files);
  return unread.filter(({ file }) => older.has(file));
}

/** The functions and files that have a finding, whether it is reported or suppressed. */
export function debtEntriesOf({ analysis, ranking }: GateAnalysis): CurrentEntry[] {
  const isNoted = (unit: UnitFacts | null): boolean =>
    !!unit && (ranking.detections.has(unit) || ranking.suppressed.has(unit));
  const related = [...ranking.detections.values()].flat().flatMap(({ finding }) => finding.related ?? []);
  const withDebt = new Set([
    ...ranking.files
      .filter(({ topLevel, functions }) => isNoted(topLevel) || functions.some(isNoted))
      .map(({ path }) => path),
    ...related.map(({ file }) => file),
  ]);
  return listEntries(ranking, analysis.config, (file) =>
    withDebt.has(file) ? analysis.readLines(file) : undefined,
  ).filter(({ findings, suppressed }) => findings.length + suppressed.length > 0);
}
