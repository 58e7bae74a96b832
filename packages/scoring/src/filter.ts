import { passesFilters, PRIORITY_FLOORS, type Filters } from '@debtmap/model/internal';
import type { Ranked } from './items.js';

/** Keeps the items that pass every filter, then the first `top` or the last `tail` of those. */
export function filterItems(items: Ranked[], filters: Filters): Ranked[] {
  const { min_score = 0, min_priority = 'low', min_cyclomatic = 0, min_cognitive = 0, min_confidence = 0 } = filters;
  const kept = items
    .filter(
      ({ item: { score, metrics, findings } }) =>
        score >= Math.max(min_score, PRIORITY_FLOORS[min_priority]) &&
        metrics.cyclomatic_complexity >= min_cyclomatic &&
        metrics.cognitive_complexity >= min_cognitive &&
        findings.some(({ confidence = 1 }) => confidence >= min_confidence) &&
        findings.some((finding) => passesFilters(finding, filters)),
    )
    .slice(0, filters.top);
  return filters.tail === undefined ? kept : kept.slice(Math.max(kept.length - filters.tail, 0));
}

/** Keeps the items set aside that pass the filters and, where the list is cut, score within the part that is shown. */
export function filterAside(aside: Ranked[], shown: Ranked[], { top, tail, ...filters }: Filters): Ranked[] {
  const lowest = top === undefined || shown.length < top ? -1 : (shown.at(-1)?.item.score ?? Infinity);
  const highest = tail === undefined || shown.length < tail ? Infinity : (shown[0]?.item.score ?? -1);
  return filterItems(aside, filters).filter(({ item }) => lowest < item.score && item.score < highest);
}
