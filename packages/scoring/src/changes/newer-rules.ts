// Findings that an old baseline could not have accepted, because the rules that make them came later.
import { isNewerThan, type BaselineEntry, type Finding } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import { round } from '../factors.js';
import { toBaselineEntry } from './baseline.js';
import { CYCLE_RULE, type CurrentEntry, type Entry } from './entry.js';
import { traceChanges } from './trace.js';

/** An entry as it is, and as it is judged. */
export interface Excused {
  entry: CurrentEntry;
  judged: CurrentEntry;
  findings: Finding[];
}

/** Whether a cycle is new is decided for all of its files together, by its imports. */
export const isExcusable = (edition: number | undefined, finding: Finding): boolean =>
  isNewerThan(edition, finding) && finding.rule !== CYCLE_RULE;

/**
 * A rule that was only widened has findings that the baseline does hold. So what is excused is the surplus over those,
 * less one for each finding on a new line.
 */
export function excuseNewerFindings(
  accepted: Entry[],
  current: CurrentEntry[],
  edition: number | undefined,
  isNewLine: (file: string, line: number) => boolean,
): Excused[] {
  return traceChanges(accepted, current).flatMap(({ after: entry, newFindings, before, isEdited }) => {
    if (!entry) return [];
    const isOld = ({ line }: Finding): boolean => (!!before && !isEdited) || !isNewLine(entry.location.file, line);
    const findings = [...groupBy(newFindings, ({ rule }) => rule)].flatMap(([rule, surplus]) => {
      const newer = entry.findings.filter((finding) => finding.rule === rule && isExcusable(edition, finding));
      const old = newer.filter(isOld);
      return old.slice(0, Math.max(surplus.length - (newer.length - old.length), 0));
    });
    if (findings.length === 0) return [];
    const left = entry.findings.filter((finding) => !findings.includes(finding));
    return { entry, findings, judged: { ...entry, findings: left, score: entry.scoreWithout(findings) } };
  });
}

/** Adds what was excused to a baseline's entries, so that they need no excuse any more. */
export function acceptExcused(entries: BaselineEntry[], excused: Excused[]): BaselineEntry[] {
  const placeOf = ({ file, function: name }: BaselineEntry): string => `${file}\0${name ?? ''}`;
  const unclaimed = groupBy(entries, placeOf);
  const replaced = new Set<BaselineEntry>();
  const added = excused.map(({ entry, judged, findings }) => {
    const extra = toBaselineEntry({ ...entry, findings, cycle: undefined });
    if (judged.findings.length === 0) return extra;
    const namesakes = unclaimed.get(placeOf(extra))?.filter((each) => !replaced.has(each)) ?? [];
    const old = namesakes.find(({ fingerprint }) => fingerprint === extra.fingerprint) ?? namesakes[0];
    const score = round((old?.score ?? 0) + entry.score - judged.score);
    // Its other debt is not accepted. Without a fingerprint, the code still counts as edited.
    if (!old) return { ...extra, score, fingerprint: '' };
    replaced.add(old);
    const sums = Object.entries(extra.findings).map(([rule, n]) => [rule, n + (old.findings[rule] ?? 0)] as const);
    return { ...old, score, findings: { ...old.findings, ...Object.fromEntries(sums) } };
  });
  return [...entries.filter((entry) => !replaced.has(entry)), ...added];
}
