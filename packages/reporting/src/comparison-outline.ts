// What the terminal and Markdown both say of a comparison.
import type { Comparison, TargetComparison } from '@debtmap/model';
import { scoreText, signed } from './figures.js';

export interface Section {
  heading: string;
  isBad: boolean;
  lines: { location: string; text: string }[];
}

export const headlineOf = ({ summary, project_health: { changes } }: Comparison): string =>
  `${summary.overall_debt_trend} (total score ${signed(changes.debt_score_change_pct)}%${summary.not_fixed_count > 0 && changes.debt_score_change < 0 ? ', not all of it by fixes' : ''})`;

export function healthRowsOf({ project_health: { before, after } }: Comparison): (string | number)[][] {
  const labels = {
    total_debt_score: 'Total score',
    total_items: 'Items',
    critical_items: 'Critical',
    high_priority_items: 'High or critical',
    average_score: 'Average score',
  };
  return (Object.keys(labels) as (keyof typeof labels)[]).map((key) => [
    labels[key],
    before[key],
    after[key],
    signed(Math.round((after[key] - before[key]) * 100) / 100),
  ]);
}

function describeTarget({
  status,
  caveat,
  before,
  after,
  match_strategy,
  matched_items_count,
}: TargetComparison): string {
  const figure = (name: string, key: 'score' | 'cognitive_complexity' | 'coverage'): string[] =>
    (before?.[key] ?? after?.[key] ?? null) === null
      ? []
      : [`${name} ${before?.[key] ?? 'none'} to ${after?.[key] ?? 'none'}`];
  return [
    `${status}${caveat ? ` (${caveat})` : ''}`,
    ...figure('score', 'score'),
    ...figure('cognitive complexity', 'cognitive_complexity'),
    ...figure('coverage', 'coverage'),
    ...(match_strategy && match_strategy !== 'Exact' ? [`${matched_items_count} matched by ${match_strategy}`] : []),
  ].join(', ');
}

export function sectionsOf(comparison: Comparison): Section[] {
  const { target_item: target, regressions, worsened, not_fixed, new_items, improvements, moved } = comparison;
  const fresh = (items: typeof new_items): Section['lines'] =>
    items.map(({ location, score, description }) => ({ location, text: `${scoreText(score)}, ${description}` }));
  const span = (before: number, after: number | null): string =>
    `${scoreText(before)} to ${after === null ? 'none' : scoreText(after)}`;
  return [
    {
      heading: 'Target',
      isBad: !comparison.summary.target_improved,
      lines: target ? [{ location: target.location, text: describeTarget(target) }] : [],
    },
    { heading: 'Regressions', isBad: true, lines: fresh(regressions) },
    {
      heading: 'Worse',
      isBad: true,
      lines: worsened.map(({ location, before_score, after_score, description }) => ({
        location,
        text: `${span(before_score, after_score)}, ${description}`,
      })),
    },
    { heading: 'New, under the threshold', isBad: true, lines: fresh(new_items) },
    {
      heading: 'Not fixed, or not known to be',
      isBad: true,
      lines: not_fixed.map(({ location, description }) => ({ location, text: description })),
    },
    {
      heading: 'Improvements',
      isBad: false,
      lines: improvements.map(({ location, before_score, after_score, improvement_type }) => ({
        location,
        text: `${improvement_type}, ${span(before_score, after_score)}`,
      })),
    },
    {
      heading: 'Moved or renamed',
      isBad: false,
      lines: moved.map(({ from, to }) => ({ location: to, text: `was ${from}` })),
    },
  ];
}
