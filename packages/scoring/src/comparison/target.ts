// The one item that a refactoring was aimed at.
import type { Caveat, DebtItem, TargetComparison, TargetMetrics } from '@debtmap/model';
import { isFile } from '../changes/entry.js';
import { remainderOf } from '../changes/trace.js';
import { round, sumOf } from '../factors.js';
import { isLike } from './names.js';
import type { ReportEntry, Traced } from './sides.js';

/** The one item that a comparison follows. */
export interface Target {
  /** As the user wrote it. */
  text: string;
  /** Relative to the reports' root. */
  file: string;
  name?: string;
  line?: number;
}

/** Scores within this share of each other are the same. */
export const TOLERANCE = 0.05;

const isNamed = ({ name }: Target, { location }: ReportEntry): boolean =>
  name === location.function || name === location.qualified_name;

const STRATEGIES = [
  {
    strategy: 'Exact',
    confidence: 1,
    fits: (target: Target, entry: ReportEntry) =>
      target.line === entry.location.line && (target.name === undefined || isNamed(target, entry)),
  },
  {
    strategy: 'FunctionLevel',
    confidence: 0.8,
    fits: (target: Target, entry: ReportEntry) =>
      target.name === undefined
        ? !isFile(entry) && entry.location.line <= (target.line ?? 0) && (target.line ?? 0) <= entry.location.end_line
        : isNamed(target, entry),
  },
  {
    strategy: 'ApproximateName',
    confidence: 0.6,
    fits: ({ name }: Target, { location }: ReportEntry) =>
      !!name && !!location.function && isLike(name, location.function),
  },
  { strategy: 'FileLevel', confidence: 0.4, fits: () => true },
] as const;

function metricsOf(items: DebtItem[]): TargetMetrics | null {
  if (items.length === 0) return null;
  const mean = (values: number[]): number => round(sumOf(values) / values.length);
  const metrics = items.map((item) => item.metrics);
  const covered = metrics.flatMap(({ coverage }) => (coverage === undefined ? [] : coverage * 100));
  return {
    score: mean(items.map(({ base_score }) => base_score)),
    cyclomatic_complexity: mean(metrics.map(({ cyclomatic_complexity }) => cyclomatic_complexity)),
    cognitive_complexity: mean(metrics.map(({ cognitive_complexity }) => cognitive_complexity)),
    coverage: covered.length > 0 ? mean(covered) : null,
    function_length: mean(metrics.map(({ length }) => length)),
    nesting_depth: metrics.reduce((deepest, { nesting_depth }) => Math.max(deepest, nesting_depth), 0),
  };
}

export const percentChange = (from: number, to: number): number =>
  from === 0 ? 0 : Math.round(((to - from) / from) * 1000) / 10 + 0;

function statusOf(before: number, left: number, caveats: Caveat[]): TargetComparison['status'] {
  if (caveats.some((caveat) => ['Filtered', 'Unparsed', 'Unsure'].includes(caveat))) return 'Unknown';
  if (left === 0) return 'Resolved';
  if (Math.abs(left - before) <= TOLERANCE * before) return 'Unchanged';
  return left < before ? 'Improved' : 'Regressed';
}

function describe(
  matched: Traced[],
  caveatOf: (change: Traced) => Caveat | undefined,
): Pick<TargetComparison, 'before' | 'after' | 'improvements' | 'status' | 'caveat'> {
  const before = metricsOf(matched.flatMap((change) => change.before?.item ?? []));
  const after = metricsOf(matched.flatMap((change) => change.after?.item ?? []));
  const unchanged = { score_reduction_pct: 0, complexity_reduction_pct: 0, coverage_improvement_pct: 0 };
  if (!before) return { before, after, improvements: unchanged, status: after ? 'NotFoundBefore' : 'NotFound' };
  const caveats = matched.flatMap((change) => caveatOf(change) ?? []);
  const total = sumOf(matched.map((change) => change.before?.score ?? 0));
  // What is hidden or only moved is still there.
  const left = sumOf(matched.map((change) => (caveatOf(change) ? (change.before?.score ?? 0) : remainderOf(change))));
  const complexityOf = (metrics: TargetMetrics | null): number =>
    metrics ? metrics.cyclomatic_complexity + metrics.cognitive_complexity : 0;
  const [coveredBefore, coveredAfter] = [before.coverage, after?.coverage ?? null];
  const improvements = {
    score_reduction_pct: 0 - percentChange(total, left),
    complexity_reduction_pct: caveats.length > 0 ? 0 : 0 - percentChange(complexityOf(before), complexityOf(after)),
    // From nothing there is no ratio, so the points gained stand for it.
    coverage_improvement_pct:
      coveredBefore === null || coveredAfter === null
        ? 0
        : coveredBefore === 0
          ? coveredAfter
          : percentChange(coveredBefore, coveredAfter),
  };
  return {
    before,
    after,
    improvements,
    status: statusOf(total, left, caveats),
    ...(caveats[0] && { caveat: caveats[0] }),
  };
}

export function compareTarget(
  target: Target,
  changes: Traced[],
  caveatOf: (change: Traced) => Caveat | undefined,
): TargetComparison {
  const attempts = STRATEGIES.flatMap((way) => (['before', 'after'] as const).map((side) => ({ ...way, side })));
  // A line of the later report may belong to an older function's namesake, so the earlier report has the first word.
  const [exactBefore, exactAfter, namedBefore, ...rest] = attempts;
  for (const attempt of [exactBefore, namedBefore, exactAfter, ...rest]) {
    const matched = changes.filter((change) => {
      const entry = attempt && change[attempt.side];
      return entry?.item && entry.location.file === target.file && attempt?.fits(target, entry);
    });
    if (attempt && matched.length > 0)
      return {
        location: target.text,
        match_strategy: attempt.strategy,
        match_confidence: attempt.confidence,
        matched_items_count: matched.length,
        ...describe(matched, caveatOf),
      };
  }
  return {
    location: target.text,
    match_strategy: null,
    match_confidence: 0,
    matched_items_count: 0,
    ...describe([], caveatOf),
  };
}
