// Code that left the analysis, told from code that was deleted or improved.
import type { CodeContext, DepartedCode } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import { round, sumOf } from '../factors.js';
import { isFile, type Entry } from './entry.js';
import { fingerprintOf } from './fingerprint.js';
import { SHARED_RULES } from './list-entries.js';
import type { Change } from './trace.js';

type Reason = DepartedCode['reason'];

/** A file that is not analyzed as production code. */
export interface UnrankedFile {
  file: string;
  reason: Reason;
  text: string;
  /** The hashes of what it is known to have held before, which therefore did not move into it. */
  held: number[];
}

const SUPPORTING = new Set<string>(['test', 'example', 'benchmark']);
/** Their findings come and go with code in other files. */
export const DEPENDENT_RULES = new Set([...SHARED_RULES, 'dead-code']);
/** The share of the lost token runs that a file must hold, and the fewest that tell anything. */
const FOUND = 0.6;
const MIN_RUNS = 6;

const attentionTo = (kind: CodeContext | Reason): number => (kind === 'production' ? 2 : Number(SUPPORTING.has(kind)));

export const isDemotion = (before: CodeContext, now: CodeContext | Reason | undefined): now is Reason =>
  now !== undefined && attentionTo(now) < attentionTo(before);

export const tokenRunsIn = (text: string): number[] => fingerprintOf(text, null, 0).sample;

/** Only these can have gone somewhere else. */
export const hasLostCode = ({ before, after, isEdited }: Change): boolean =>
  !!before &&
  isEdited &&
  (before.findings.length > 0 ? !after?.findings.length || after.score < before.score : isFile(before) && !after);

type Destination = Pick<UnrankedFile, 'file' | 'reason'>;

function searchIn(unrankedFiles: UnrankedFile[]): (change: Change, before: Entry) => Destination | undefined {
  const holders = new Map<number, UnrankedFile[]>();
  for (const unranked of unrankedFiles) {
    const held = new Set(unranked.held);
    for (const run of tokenRunsIn(unranked.text))
      if (!held.has(run) && !holders.get(run)?.push(unranked)) holders.set(run, [unranked]);
  }
  return ({ after, heirs }, before) => {
    const kept = new Set([after, ...heirs.keys()].flatMap((entry) => entry?.fingerprint?.sample ?? []));
    const lost = before.fingerprint?.sample.filter((run) => !kept.has(run)) ?? [];
    const hits = groupBy(
      lost.flatMap((run) => holders.get(run) ?? []).filter(({ reason }) => isDemotion(before.context, reason)),
      (unranked) => unranked,
    );
    const [best, { length } = []] = [...hits].sort(([, one], [, other]) => other.length - one.length)[0] ?? [];
    return length >= Math.max(FOUND * lost.length, MIN_RUNS) ? best : undefined;
  };
}

function summarize(destinations: Map<Entry, Destination>): DepartedCode[] {
  const groups = groupBy(destinations, ([{ location }, { file }]) => `${location.file}\0${file}`);
  const rows = [...groups.values()].flatMap((group) => {
    const [entry, destination] = group[0] ?? [];
    if (!entry || !destination) return [];
    const indebted = group.flatMap(([each]) => (each.findings.length > 0 ? each : []));
    return {
      file: entry.location.file,
      new_file: destination.file,
      reason: destination.reason,
      functions: indebted.flatMap(({ location }) => location.qualified_name ?? []),
      before_score: round(sumOf(indebted.map(({ score }) => score))),
    };
  });
  // A file that does not parse is listed as that.
  return rows
    .filter(({ file, new_file, reason }) => reason !== 'unparsed' || file !== new_file)
    .sort((one, other) => other.before_score - one.before_score);
}

/**
 * `reasonFor` tells why a file that is still there is not analyzed as production code.
 * `unseen` has the old entries of which the new side cannot say that they got better.
 */
export function findDepartures(
  changes: Change[],
  reasonFor: (file: string) => Reason | undefined,
  unrankedFiles: UnrankedFile[],
  hasUnread: boolean,
): { departed: DepartedCode[]; unseen: Set<Entry> } {
  const search = searchIn(unrankedFiles);
  const destinationOf = (change: Change, before: Entry): Destination | undefined => {
    const { file } = before.location;
    const reason = reasonFor(file);
    const hasMoved = change.after && change.after.location.file !== file;
    if (isDemotion(before.context, reason) && !hasMoved) return { file, reason };
    if (before.findings.length === 0 && !isFile(before)) return undefined;
    for (const { context, location } of [change.after ?? [], ...change.heirs.keys()].flat())
      if (isDemotion(before.context, context)) return { file: location.file, reason: context };
    return hasLostCode(change) ? search(change, before) : undefined;
  };
  const destinations = new Map(
    changes.flatMap((change) => {
      const destination = change.before && destinationOf(change, change.before);
      return change.before && destination ? [[change.before, destination] as const] : [];
    }),
  );
  const dependents = (hasUnread || destinations.size > 0 ? changes : []).flatMap(({ before, after, isEdited }) => {
    const rules = before?.findings.map(({ rule }) => DEPENDENT_RULES.has(rule)) ?? [];
    // A baseline has no entry for code without debt, so code that only lost such a finding looks deleted.
    const mayBeSideEffect = isEdited ? !after && !before?.text && rules.every(Boolean) : rules.some(Boolean);
    return before && mayBeSideEffect ? before : [];
  });
  return { departed: summarize(destinations), unseen: new Set([...destinations.keys(), ...dependents]) };
}
