// How many items a person sees who did not ask for a number.
import { PRIORITY_FLOORS, type Report } from '@debtmap/core';
import type { Format } from '../shared-flags.js';
import type { AnalyzeFlags } from './flags.js';
import { toFilters } from './ranking-options.js';

const AT_MOST = 10;
const AT_LEAST = 3;

export const defaultTopOf = ({ tui, summary }: AnalyzeFlags, format: Format): number | undefined =>
  !tui && !summary && (format === 'terminal' || format === 'markdown') ? AT_MOST : undefined;

/** A list that has to be cut anyway ends after its last high item, and is not filled up with small debt. */
export function withDefaultEnd(report: Report, flags: AnalyzeFlags): Report {
  const { items, metadata, summary, grouped_items: aside = [] } = report;
  const hasFilterFlag = Object.values<unknown>(toFilters(flags, undefined)).some((value) => value !== undefined);
  const isCut = items.length + aside.length < summary.total_items;
  if (hasFilterFlag || !isCut || metadata.filters.top !== AT_MOST) return report;
  const top = Math.max(items.filter(({ score }) => score >= PRIORITY_FLOORS.high).length, AT_LEAST);
  return { ...report, items: items.slice(0, top), metadata: { ...metadata, filters: { ...metadata.filters, top } } };
}
