// A report lists a frequent finding once, and keeps its places aside. These read them back.
import type { DebtItem, Report } from './report.js';

function withEachPlace({ grouped_findings: places, ...item }: DebtItem): DebtItem {
  return places ? { ...item, findings: [...item.findings.filter(({ count }) => !count), ...places] } : item;
}

/** The report as it would be had nothing been grouped. */
export function ungrouped({ grouped_items: aside = [], ...report }: Report): Report {
  const items = [...report.items.map(withEachPlace), ...aside];
  return { ...report, items: aside.length > 0 ? items.sort((left, right) => right.score - left.score) : items };
}

/** Whether the filters left out any item. */
export const isFiltered = ({ items, grouped_items: aside = [], summary }: Report): boolean =>
  items.length + aside.length < summary.total_items;
