import { PRIORITY_FLOORS, type Filters, type Finding } from '@debtmap/model';
import type { Ranked } from './items.js';

/** Keeps the items that pass every filter, then the first `top` or the last `tail` of those. */
export function filterItems(items: Ranked[], filters: Filters): Ranked[] {
  const { min_score = 0, min_priority = 'low', min_cyclomatic = 0, min_cognitive = 0, min_confidence = 0 } = filters;
  const { categories, debt_types, rules, top, tail } = filters;
  const isWanted = ({ category, debt_type, rule }: Finding): boolean =>
    !!categories?.includes(category) || !!debt_types?.includes(debt_type) || !!rules?.includes(rule);
  const kept = items
    .filter(
      ({ item: { score, metrics, findings } }) =>
        score >= Math.max(min_score, PRIORITY_FLOORS[min_priority]) &&
        metrics.cyclomatic_complexity >= min_cyclomatic &&
        metrics.cognitive_complexity >= min_cognitive &&
        findings.some(({ confidence = 1 }) => confidence >= min_confidence) &&
        ((!categories && !debt_types && !rules) || findings.some(isWanted)),
    )
    .slice(0, top);
  return tail === undefined ? kept : kept.slice(Math.max(kept.length - tail, 0));
}
