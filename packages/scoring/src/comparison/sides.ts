// A report as one side of a comparison.
import { PRIORITY_FLOORS, type DebtItem, type ProjectHealth, type Report } from '@debtmap/model';
import type { Entry } from '../changes/entry.js';
import { decodeFingerprint } from '../changes/fingerprint.js';
import type { Change } from '../changes/trace.js';
import { round, sumOf } from '../factors.js';

export interface ReportEntry extends Entry {
  /** Absent where all of its findings are suppressed. */
  item?: DebtItem;
}

export type Traced = Change<ReportEntry, ReportEntry>;

export const isComplete = ({ items, summary }: Report): boolean => items.length === summary.total_items;

/** The item as it would be had no coverage been known. */
function withoutCoverage(item: DebtItem): DebtItem[] {
  const findings = item.findings.filter(({ debt_type }) => debt_type !== 'TestingGap');
  if (findings.length === 0) return [];
  // Reports of the first release hold points for history, named levelling.
  const points = item.score_factors.filter(
    ({ kind, name }) => kind === 'points' && name !== 'testing_gap' && name !== 'levelling',
  );
  const context = item.score_factors.find(({ name }) => name === 'context')?.value ?? 1;
  const base = round(sumOf(points.map(({ value }) => value)) * context);
  return [{ ...item, findings, base_score: base, metrics: { ...item.metrics, coverage: undefined } }];
}

/** Coverage that only one side has would look like a change in the code. */
export function comparableItemsOf(report: Report, other: Report): DebtItem[] {
  if (!other.summary.coverage) return report.summary.coverage ? report.items.flatMap(withoutCoverage) : report.items;
  const filesWhere = (isKnown: boolean): Set<string> =>
    new Set(
      other.items.flatMap(({ location, metrics }) =>
        (metrics.coverage !== undefined) === isKnown ? location.file : [],
      ),
    );
  const [known, unknown] = [filesWhere(true), filesWhere(false)];
  return report.items.flatMap((item) =>
    item.metrics.coverage !== undefined && unknown.has(item.location.file) && !known.has(item.location.file)
      ? withoutCoverage(item)
      : item,
  );
}

export function entriesOf(items: DebtItem[], { suppressed }: Report): ReportEntry[] {
  const keyOf = ({ file, line, qualified_name }: DebtItem['location']): string =>
    `${file}:${line}:${qualified_name ?? ''}`;
  const entries: ReportEntry[] = items.map((item) => ({
    item,
    location: item.location,
    context: item.code_context,
    score: item.base_score,
    findings: item.findings,
    suppressed: [],
    fingerprint: decodeFingerprint(item.fingerprint),
    callers: item.dependencies?.upstream_callers,
  }));
  const byKey = new Map(entries.map((entry) => [keyOf(entry.location), entry]));
  for (const { location, rules, fingerprint: stored } of suppressed) {
    const [entry, fingerprint] = [byKey.get(keyOf(location)), decodeFingerprint(stored)];
    if (entry) entry.suppressed = rules;
    else entries.push({ location, context: 'production', score: 0, findings: [], suppressed: rules, fingerprint });
  }
  // Namesakes are paired in the order of the source.
  return entries.sort((left, right) => left.location.line - right.location.line);
}

/** Of the whole project. A filtered report has only its summary to tell that. */
export function healthOf(report: Report, items: DebtItem[]): ProjectHealth {
  const { total_debt_score, total_items, base_score_distribution: bands } = report.summary;
  const from = (floor: number): number => items.filter(({ base_score }) => base_score >= floor).length;
  const totals = isComplete(report)
    ? {
        total_debt_score: round(sumOf(items.map(({ base_score }) => base_score))),
        total_items: items.length,
        critical_items: from(PRIORITY_FLOORS.critical),
        high_priority_items: from(PRIORITY_FLOORS.high),
      }
    : {
        total_debt_score,
        total_items,
        critical_items: bands.critical,
        high_priority_items: bands.critical + bands.high,
      };
  return { ...totals, average_score: round(totals.total_debt_score / Math.max(totals.total_items, 1)) };
}
