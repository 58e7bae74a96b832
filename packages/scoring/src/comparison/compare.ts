import type { Comparison, Improvement, NewItem, ProjectHealth, Report } from '@debtmap/model';
import { ungrouped } from '@debtmap/model/internal';
import { describeLocation } from '../changes/entry.js';
import { remainderOf, traceChanges } from '../changes/trace.js';
import { round } from '../factors.js';
import { warningsFor } from './differences.js';
import { Excuses, MOSTLY } from './excuses.js';
import { hasNewerRules, warnOfEditions, withoutNewerRules } from './newer-rules.js';
import { followRewrites, survivorsIn } from './rewrites.js';
import { comparableItemsOf, entriesOf, healthOf, isComplete, type Traced } from './sides.js';
import { compareTarget, percentChange, TOLERANCE, type Target } from './target.js';
import { Unseen } from './unseen.js';

function improvementOf(change: Traced): Improvement[] {
  const { before, after } = change;
  if (!before?.item) return [];
  const left = round(remainderOf(change));
  const [old, now] = [before.item.metrics, after?.item?.metrics];
  const types = {
    Resolved: !now && left === 0,
    CoverageImproved:
      old.cognitive_complexity === now?.cognitive_complexity && (now.coverage ?? 0) > (old.coverage ?? 1),
    ScoreReduced: left <= MOSTLY * before.score && left < before.score,
    ComplexityReduced:
      !!now &&
      now.cognitive_complexity + now.cyclomatic_complexity < old.cognitive_complexity + old.cyclomatic_complexity,
  };
  const type = (['Resolved', 'CoverageImproved', 'ScoreReduced', 'ComplexityReduced'] as const).find(
    (key) => types[key],
  );
  if (!type) return [];
  const location = describeLocation(after?.item ? after : before);
  return [
    { location, before_score: before.score, after_score: type === 'Resolved' ? null : left, improvement_type: type },
  ];
}

function newItemOf({ before, after, increase }: Traced, listedFrom: number): NewItem[] {
  const [finding] = after?.item?.findings ?? [];
  // One that mostly came from other code is not new, and neither is one that the earlier filters may have hidden.
  if (before || !after?.item || !finding || increase < after.score / 2 || after.item.score < listedFrom) return [];
  const description = finding.message;
  return [{ location: describeLocation(after), score: after.score, debt_type: finding.debt_type, description }];
}

function worseningOf({ before, after, increase, newFindings, isEdited }: Traced): Comparison['worsened'] {
  if (!before?.item || !after?.item) return [];
  if (increase === 0 || (newFindings.length === 0 && increase <= Math.max(TOLERANCE * before.score, 0.5))) return [];
  const [old, now] = [before.item.metrics, after.item.metrics];
  if (!isEdited && old.length !== now.length) return [];
  const measures = ['cognitive_complexity', 'cyclomatic_complexity', 'length', 'coverage'] as const;
  const description = [
    ...measures.flatMap((key) =>
      old[key] === now[key] ? [] : `${key.replace('_', ' ')} ${old[key] ?? '?'} to ${now[key] ?? '?'}`,
    ),
    ...new Set(newFindings.map(({ rule }) => `new ${rule}`)),
  ].join(', ');
  const scores = { before_score: before.score, after_score: after.score };
  return [{ location: describeLocation(after), ...scores, description: description || after.item.recommendation.why }];
}

function moveOf({ before, after }: Traced): Comparison['moved'] {
  if (!before?.item || !after?.item) return [];
  const isMoved = (['file', 'qualified_name'] as const).some((key) => before.location[key] !== after.location[key]);
  return isMoved ? [{ from: describeLocation(before), to: describeLocation(after) }] : [];
}

function changesBetween(before: ProjectHealth, after: ProjectHealth): Comparison['project_health']['changes'] {
  return {
    debt_score_change: round(after.total_debt_score - before.total_debt_score),
    debt_score_change_pct: percentChange(before.total_debt_score, after.total_debt_score),
    items_change: after.total_items - before.total_items,
    critical_items_change: after.critical_items - before.critical_items,
  };
}

function trendOf(before: number, after: number): Comparison['summary']['overall_debt_trend'] {
  // From no debt there is no ratio.
  const change = before === 0 ? Math.sign(after) : percentChange(before, after) / 100;
  return change < -TOLERANCE ? 'Improving' : change > TOLERANCE ? 'Regressing' : 'Stable';
}

/** Why the totals do not show the trend that they seem to. */
function doubtOf(
  trend: ReturnType<typeof trendOf>,
  before: Report,
  after: Report,
  excuses: Excuses,
): string | undefined {
  if (trend === 'Improving' && excuses.mayHideDebt())
    return 'The total fell, but the later report saw less, so the trend is not called improving';
  // The findings of newer rules cannot be taken out of items that the report does not list.
  return trend === 'Regressing' && !isComplete(after) && hasNewerRules(before, after)
    ? 'The total rose, but the later report ran newer rules and is filtered, so the trend is not called regressing'
    : undefined;
}

/** What got better or worse between two reports. A new item is a regression from a score of `threshold` on. */
export function compareReports(
  earlier: Report,
  later: Report,
  { threshold, target }: { threshold: number; target?: Target },
): Omit<Comparison, 'format_version' | 'metadata'> {
  const [before, after] = [ungrouped(earlier), ungrouped(later)];
  const oldItems = comparableItemsOf(before, after);
  const { items: newItems, warnings } = withoutNewerRules(
    [before, oldItems],
    [after, comparableItemsOf(after, before)],
  );
  const weightOf = (change: Traced): number => Math.max(change.before?.score ?? 0, change.after?.score ?? 0);
  const [unseen, survives] = [new Unseen(before, after), survivorsIn(after)];
  const traced = traceChanges(entriesOf(oldItems, before), entriesOf(newItems, after));
  // A function in a file that was not seen may well be there still, so nothing else is taken for it.
  const { changes, suspects } = followRewrites(traced, (old) => survives(old) || !!unseen.of(old.location.file));
  changes.sort((left, right) => weightOf(right) - weightOf(left));
  const possible = new Excuses(before, after, { unseen, survives, suspects, changes });
  const continued = changes.filter(({ before: old }) => old?.item);
  const excuses = new Map(continued.map((change) => [change, possible.for(change)]));
  const improvements = continued
    .filter(
      (change) => !excuses.get(change) && (!change.after?.item || change.after.score < (change.before?.score ?? 0)),
    )
    .flatMap(improvementOf);
  const notFixed = [...excuses].flatMap(([{ before: old }, excuse]) => {
    if (!old || !excuse) return [];
    const { reason, description } = excuse;
    return { location: describeLocation(old), before_score: old.score, reason, description };
  });
  const listedFrom = isComplete(before) ? 0 : (before.items.at(-1)?.score ?? Infinity);
  const fresh = changes.flatMap((change) => newItemOf(change, listedFrom));
  const regressions = fresh.filter(({ score }) => score >= threshold);
  const worsened = changes.flatMap(worseningOf);
  const health = { before: healthOf(before, oldItems), after: healthOf(after, newItems) };
  const totals = changesBetween(health.before, health.after);
  // Debt that was only hidden does not make a trend.
  // An item that the filters may have left out may still be in the total.
  const hidden = [...excuses].reduce(
    (total, [change, excuse]) =>
      excuse && !excuse.isInTotal && !(excuse.reason === 'Settings' && !change.after && !isComplete(after))
        ? total + Math.max((change.before?.score ?? 0) - remainderOf(change), 0)
        : total,
    0,
  );
  const trend = trendOf(health.before.total_debt_score, health.after.total_debt_score + hidden);
  const doubt = doubtOf(trend, before, after, possible);
  const targetItem = target ? compareTarget(target, changes, (change) => excuses.get(change)?.reason) : null;
  return {
    target_item: targetItem,
    project_health: { ...health, changes: totals },
    regressions,
    new_items: fresh.filter(({ score }) => score < threshold),
    worsened,
    improvements,
    not_fixed: notFixed,
    moved: changes.filter((change) => !excuses.get(change)).flatMap(moveOf),
    summary: {
      target_improved: targetItem?.status === 'Resolved' || targetItem?.status === 'Improved',
      new_critical_count: regressions.length,
      resolved_count: improvements.filter(({ improvement_type }) => improvement_type === 'Resolved').length,
      worsened_count: worsened.length,
      not_fixed_count: notFixed.length,
      overall_debt_trend: doubt ? 'Stable' : trend,
    },
    warnings: [
      ...warningsFor(before, after),
      ...unseen.warnings(),
      ...warnings,
      ...(improvements.length > 0 ? warnOfEditions(before, after) : []),
      ...(doubt ? [doubt] : []),
    ],
  };
}
