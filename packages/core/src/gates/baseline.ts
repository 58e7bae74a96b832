// A file of accepted debt, and the gate against it.
import { join } from 'node:path';
import type { BaselineEntry, Diagnostic, UnitFacts } from '@debtmap/model/internal';
import {
  fromBaselineEntry,
  judgeChange,
  pruneBaseline,
  surveyEntries,
  toBaselineEntry,
  type CurrentEntry,
} from '@debtmap/scoring/internal';
import { languagesOf } from '@debtmap/parser';
import * as z from 'zod';
import { checkGateOptions } from '../options.js';
import { isWithin, relativePath } from '../paths.js';
import { openProject, type Project } from '../project.js';
import { findOlderThan } from './baseline-age.js';
import { BaselineFile, type Baseline } from './baseline-file.js';
import type { Judgement } from './check.js';
import { analyzeSide, withAdvice, type GateOptions, type Side } from './side.js';
import { covers, listUnparsed, type Unread } from './unread.js';

/** Where `writeBaseline` writes, and whether it may accept new debt. */
export interface BaselineOptions extends GateOptions {
  /** The default is `.debtmap-baseline.json` beside the config, or else at the top of the repository. */
  file?: string;
  /** Only drop and lower entries, and accept nothing new. */
  prune?: boolean;
}

const isInScope = ({ root, targets, config }: Project, file: string): boolean =>
  (languagesOf(file).length === 0 ||
    languagesOf(file).some((language) => config.languages.enabled.includes(language))) &&
  targets.some(({ absolute }) => isWithin(absolute, join(root, file)));

/** `beyond` has the entries on which this analysis has nothing to say. */
function divide(
  { entries }: Baseline,
  project: Project,
  { unread }: Side,
): Record<'within' | 'beyond', BaselineEntry[]> {
  const isCovered = ({ file }: BaselineEntry): boolean =>
    isInScope(project, file) && !unread.some((each) => covers(each, file));
  return { within: entries.filter(isCovered), beyond: entries.filter((entry) => !isCovered(entry)) };
}

/** The unread files that are as they were when the baseline was written. */
async function acceptedAmong(unread: Unread[], { unparsed }: Baseline, path: string, root: string): Promise<Unread[]> {
  if (unparsed)
    return unread.filter(({ file, hash }) =>
      unparsed.some((old) => old.hash === hash && (!!hash || old.file === file)),
    );
  const files = unread.flatMap(({ file, context }) => (context === 'production' ? file : []));
  const older = await findOlderThan(path, root, files);
  return unread.filter(({ file }) => older.has(file));
}

function entriesOf({ analysis, ranking }: Side): CurrentEntry[] {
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

export async function judgeAgainstBaseline(named: string | undefined, options: GateOptions): Promise<Judgement> {
  const project = openProject(options);
  const baseline = new BaselineFile(project, named, options.cwd);
  baseline.requireIt();
  const side = await analyzeSide(project, options);
  const stored = baseline.read();
  const { within, beyond } = divide(stored, project, side);
  const accepted = await acceptedAmong(side.unread, stored, baseline.path, project.root);
  const verdict = judgeChange([...within, ...beyond].map(fromBaselineEntry), entriesOf(side), project.config.check);
  const unknown = new Set(beyond.map(({ file }) => file));
  return {
    project,
    against: { kind: 'baseline', file: relativePath(project.root, baseline.path) },
    ...(await withAdvice(verdict, side)),
    improvements: verdict.improvements.filter(({ file }) => !unknown.has(file)),
    suppressed: verdict.suppressed,
    unparsed: listUnparsed(side.unread, project.config, (each) => accepted.includes(each)),
    warnings: [],
    diagnostics: side.ranking.diagnostics,
  };
}

/**
 * Accepts today's debt, for `check` to ratchet against. Entries for other paths than the analyzed ones stay.
 * @throws {DebtmapError} for bad paths, options or settings, and when the file is there and is no baseline.
 */
export async function writeBaseline(
  options: BaselineOptions = {},
): Promise<{ file: string; entries: number; previousEntries: number; diagnostics: Diagnostic[] }> {
  checkGateOptions(options, { file: z.string().min(1), prune: z.boolean() });
  const project = openProject(options);
  const baseline = new BaselineFile(project, options.file, options.cwd);
  if (options.prune) baseline.requireIt();
  const side = await analyzeSide(project, options);
  const stored = baseline.read();
  const { within, beyond } = divide(stored, project, side);
  const kept = new Set(beyond.map(({ file }) => file));
  const current = entriesOf(side).filter(({ findings, location }) => findings.length > 0 && !kept.has(location.file));
  const entries = [...beyond, ...(options.prune ? pruneBaseline(within, current) : current.map(toBaselineEntry))];
  const unread = options.prune ? await acceptedAmong(side.unread, stored, baseline.path, project.root) : side.unread;
  const unparsed = [
    ...(stored.unparsed ?? []).filter(({ file }) => !isInScope(project, file)),
    ...unread.flatMap(({ file, hash, context }) => (context === 'production' ? { file, hash } : [])),
  ];
  await baseline.write({ entries, unparsed });
  const previousEntries = within.length + beyond.length;
  return { file: baseline.path, entries: entries.length, previousEntries, diagnostics: side.ranking.diagnostics };
}
