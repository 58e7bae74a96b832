// What every format says of a report as a whole.
import type { CodeContext, Filters, Planning, Report, Summary } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount } from './figures.js';

export const UNRANKED: CodeContext[] = ['generated', 'vendored', 'minified'];

const unrankedFiles = ({ summary }: Report): number =>
  UNRANKED.reduce((total, context) => total + (summary.files_by_context[context] ?? 0), 0);

const DENSITY_BANDS = [
  [50, 'clean'],
  [100, 'moderate'],
  [150, 'high'],
] as const;

const densityBandOf = (density: number): string => DENSITY_BANDS.find(([limit]) => density <= limit)?.[1] ?? 'critical';

export interface Density {
  value: number;
  band: string;
}

/** Tests dilute the figure, so that of production code leads. `whole` is there only where it differs from that. */
export function densitiesOf({ debt_density, production }: Summary): { headline: Density; whole?: Density } {
  const densityOf = (value: number): Density => ({ value, band: densityBandOf(value) });
  return production?.total_loc && production.debt_density.toFixed(1) !== debt_density.toFixed(1)
    ? { headline: densityOf(production.debt_density), whole: densityOf(debt_density) }
    : { headline: densityOf(debt_density) };
}

export const projectNameOf = ({ metadata }: Report): string =>
  printable(metadata.project_root.split(/[\\/]/).findLast(Boolean) ?? '.');

export function describeFilters(filters: Filters): string {
  const { min_score, min_priority, min_severity, min_cyclomatic, min_cognitive, min_confidence } = filters;
  const { categories, debt_types, rules, layers, top, tail } = filters;
  return [
    min_score && `minimum score ${min_score}`,
    min_priority && `minimum priority ${min_priority}`,
    min_severity && `minimum severity ${min_severity}`,
    min_cyclomatic && `minimum cyclomatic complexity ${min_cyclomatic}`,
    min_cognitive && `minimum cognitive complexity ${min_cognitive}`,
    categories && `categories ${categories.join(', ')}`,
    debt_types && `debt types ${debt_types.join(', ')}`,
    rules && `rules ${rules.join(', ')}`,
    min_confidence && `minimum confidence ${min_confidence}`,
    layers && `layers ${layers.join(', ')}`,
    top !== undefined && `top ${top}`,
    tail !== undefined && `tail ${tail}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Why a report lists nothing. */
export function explainEmpty(report: Report): string {
  const { summary, metadata } = report;
  if (summary.total_items > 0) {
    const hidden = amount(summary.total_items, 'item');
    return `No item passes the filters (${describeFilters(metadata.filters)}). They hide the ${hidden} found.`;
  }
  if (summary.files_analyzed === 0) return 'Nothing was ranked, because no file could be analyzed.';
  if (unrankedFiles(report) === summary.files_analyzed)
    return 'Nothing was ranked, because every file is generated, vendored or minified.';
  const { cyclomatic, cognitive } = metadata.thresholds;
  const scope = report.diagnostics.some(({ kind }) => kind === 'parse_error') ? ' in the code that parsed' : '';
  return `No debt found${scope}: no rule fires, with limits of ${cyclomatic} for cyclomatic and ${cognitive} for cognitive complexity.`;
}

export const orderOf = ({ from_category, to_category, item_count }: Planning['blockers'][number]): string =>
  `${from_category} before ${to_category}, for ${amount(item_count, 'item')}`;
