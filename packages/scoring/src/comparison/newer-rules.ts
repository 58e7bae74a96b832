// What two reports differ in only because their rules do.
import { BUILT_IN_RULES } from '@debtmap/detectors/internal';
import { isNewerThan, type DebtItem, type Finding, type Report } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { DEPENDENT_RULES } from '../changes/departures.js';
import { traceChanges } from '../changes/trace.js';
import { round, shareOfPoints, sumOf } from '../factors.js';
import { entriesOf, type Traced } from './sides.js';
import type { Excuse } from './unseen.js';

/** Whether the earlier report's rules may have missed something that the later one's find. */
export const hasNewerRules = ({ metadata: before }: Report, { metadata: after }: Report): boolean =>
  isNewerThan(before.edition, { since: after.edition }) || after.rules.some((rule) => !before.rules.includes(rule));

export const warnOfEditions = ({ metadata: before }: Report, { metadata: after }: Report): string[] =>
  (before.edition ?? 1) === (after.edition ?? 1)
    ? []
    : [
        'The reports are from different editions of the rules, so an improvement may be a finding that is no longer made',
      ];

/** Code has not improved when a later edition of the rules finds less in it. `lost` are the rules that no longer fire. */
export function byNarrowedRules([before, after]: [Report, Report], change: Traced, lost: string[]): Excuse {
  const { before: old, after: entry, isEdited } = change;
  if (!old || !isNewerThan(before.metadata.edition, { since: after.metadata.edition })) return undefined;
  // A report holds no fingerprint of code without findings, so only the project's size hints that it is unchanged.
  const isSameSize = (['total_loc', 'total_functions'] as const).every(
    (key) => before.summary[key] === after.summary[key],
  );
  if (!isSameSize && lost.some((rule) => DEPENDENT_RULES.has(rule))) return undefined;
  if (entry)
    return isEdited || old.item?.metrics.coverage !== entry.item?.metrics.coverage
      ? undefined
      : { reason: 'Settings', description: 'Its code is the same, and the rules are not' };
  return isSameSize
    ? { reason: 'Unsure', description: `The later rules may no longer report ${lost.join(', ')} here` }
    : undefined;
}

const WEIGHTS = new Map(BUILT_IN_RULES.map(({ id, weight }) => [id, weight]));

function without(item: DebtItem, dropped: Set<Finding>): DebtItem[] {
  const findings = item.findings.filter((finding) => !dropped.has(finding));
  if (findings.length === item.findings.length) return [item];
  if (findings.length === 0) return [];
  const points = item.score_factors.filter(({ kind }) => kind === 'points');
  const all = sumOf(points.map(({ value }) => value));
  const left = sumOf(points.map(({ name, value }) => value * shareOfPoints(name, findings, item.findings, WEIGHTS)));
  return [{ ...item, findings, base_score: all > 0 ? round((item.base_score * left) / all) : item.base_score }];
}

/** The later items without the findings that newer rules added. A report holds no source, so all code counts as old. */
export function withoutNewerRules(
  [before, oldItems]: [Report, DebtItem[]],
  [after, items]: [Report, DebtItem[]],
): { items: DebtItem[]; warnings: string[] } {
  const { edition, rules } = before.metadata;
  const isNewer = (finding: Finding): boolean => isNewerThan(edition, finding) || !rules.includes(finding.rule);
  if (!items.some(({ findings }) => findings.some(isNewer))) return { items, warnings: [] };
  const dropped = new Set(
    traceChanges(entriesOf(oldItems, before), entriesOf(items, after)).flatMap(
      ({ after: entry, newFindings }) =>
        entry?.item?.findings.filter((finding) => isNewer(finding) && newFindings.includes(finding)) ?? [],
    ),
  );
  const names = [...new Set([...dropped].map(({ rule }) => rule))].sort().join(', ');
  const warning = `Left out ${counted(dropped.size, 'finding')} of rules that are new or find more since the before report: ${names}`;
  return { items: items.flatMap((item) => without(item, dropped)), warnings: dropped.size > 0 ? [warning] : [] };
}
