// Today's debt as a baseline from an earlier edition of the rules judges it.
import type { GateAnalysis } from '@debtmap/engine/internal';
import {
  excuseNewerFindings,
  fromBaselineEntry,
  isExcusable,
  type CurrentEntry,
  type Excused,
} from '@debtmap/scoring/internal';
import { counted } from '@debtmap/support';
import { debtEntriesOf } from './baseline-entries.js';
import type { Baseline } from './baseline-file.js';
import { findNewLines } from './new-lines.js';

/** `current` lacks the findings of newer rules in old code, and their points. */
export async function debtBeyondExcuses(
  { edition, entries }: Baseline,
  path: string,
  root: string,
  side: GateAnalysis,
): Promise<{ current: CurrentEntry[]; excused: Excused[] }> {
  const all = debtEntriesOf(side);
  if (!all.some(({ findings }) => findings.some((finding) => isExcusable(edition, finding))))
    return { current: all, excused: [] };
  const isNewLine = await findNewLines(path, root, [...new Set(entries.map(({ file }) => file))]);
  const excused = excuseNewerFindings(entries.map(fromBaselineEntry), all, edition, isNewLine);
  const judged = new Map(excused.map((each) => [each.entry, each.judged]));
  const current = all
    .map((entry) => judged.get(entry) ?? entry)
    .filter(({ findings, suppressed }) => findings.length + suppressed.length > 0);
  return { current, excused };
}

export function warnOfExcuses(excused: Excused[]): string[] {
  const { length } = excused.flatMap(({ findings }) => findings);
  return length === 0
    ? []
    : [
        `Excused ${counted(length, 'finding')} in old code, from rules that are newer than the baseline. "debtmap baseline --prune" brings the baseline up to date`,
      ];
}
