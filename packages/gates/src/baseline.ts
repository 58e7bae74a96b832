// Writes a file of accepted debt.
import {
  analyzeForGate,
  checkGateOptions,
  openProject,
  type GateOptions,
  type Project,
  type GateAnalysis,
} from '@debtmap/engine/internal';
import { EDITION, type BaselineEntry, type Diagnostic } from '@debtmap/model/internal';
import {
  acceptExcused,
  fromBaselineEntry,
  pruneBaseline,
  toBaselineEntry,
  traceChanges,
  type CurrentEntry,
  type Entry,
} from '@debtmap/scoring/internal';
import { isWithin } from '@debtmap/support';
import * as z from 'zod';
import { findMovedEntries } from './baseline-moves.js';
import { debtBeyondExcuses } from './baseline-edition.js';
import { acceptedAmong, splitByScope, debtEntriesOf } from './baseline-entries.js';
import { BaselineFile } from './baseline-file.js';

/** Where `writeBaseline` writes, and whether it may accept new debt. */
export interface BaselineOptions extends GateOptions {
  /** The default is `.debtmap-baseline.json` beside the config, or else at the top of the repository. */
  file?: string;
  /** Only drop and lower entries, and accept nothing that `check` would not excuse. */
  prune?: boolean;
}

/** Entries whose code is no longer analyzed stay as they are. */
function prune(
  inScope: BaselineEntry[],
  outOfScope: BaselineEntry[],
  current: CurrentEntry[],
  project: Project,
  side: GateAnalysis,
): BaselineEntry[] {
  const stored = new Map<Entry, BaselineEntry>(inScope.map((entry) => [fromBaselineEntry(entry), entry]));
  const changes = traceChanges([...stored.keys()], current);
  const { unseen } = findMovedEntries([...stored.keys(), ...outOfScope.map(fromBaselineEntry)], changes, project, side);
  const kept = new Set([...unseen].flatMap((entry) => stored.get(entry) ?? []));
  const taken = new Set(changes.flatMap(({ before, after }) => (before && unseen.has(before) ? [after] : [])));
  return [
    ...kept,
    ...pruneBaseline(
      inScope.filter((entry) => !kept.has(entry)),
      current.filter((entry) => !taken.has(entry)),
    ),
  ];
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
  if (options.prune) baseline.assertExists();
  const side = await analyzeForGate(project);
  const stored = baseline.read();
  const { inScope, outOfScope, unparsedOutOfScope, hasOtherPaths } = await splitByScope(stored, project, side);
  const kept = new Set(outOfScope.map(({ file }) => file));
  const isWritten = ({ findings, location }: CurrentEntry): boolean => findings.length > 0 && !kept.has(location.file);
  const { current, excused } = await debtBeyondExcuses(stored, baseline.path, project.root, side);
  const entries = options.prune
    ? acceptExcused([...outOfScope, ...prune(inScope, outOfScope, current.filter(isWritten), project, side)], excused)
    : [
        ...acceptExcused(
          outOfScope,
          excused.filter(({ entry }) => !isWritten(entry)),
        ),
        ...debtEntriesOf(side).filter(isWritten).map(toBaselineEntry),
      ];
  // Code that this run did not see still needs its excuse.
  const isPartial =
    hasOtherPaths || (options.prune && !project.targets.some(({ absolute }) => isWithin(absolute, project.home)));
  const unread = options.prune ? await acceptedAmong(side.unread, stored, baseline.path, project.root) : side.unread;
  const unparsed = [
    ...unparsedOutOfScope,
    ...unread.flatMap(({ file, hash, context }) => (context === 'production' ? { file, hash } : [])),
  ];
  await baseline.write({ edition: isPartial ? Math.min(stored.edition, EDITION) : EDITION, entries, unparsed });
  const previousEntries = inScope.length + outOfScope.length;
  return { file: baseline.path, entries: entries.length, previousEntries, diagnostics: side.ranking.diagnostics };
}
