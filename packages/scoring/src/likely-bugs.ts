// A bug in a small function scores little, so bugs get a list of their own.
import { passesFilters, PRIORITIES, type Filters, type LikelyBug } from '@debtmap/model/internal';
import type { Ranked } from './items.js';

/** Gravest first, and then in the order of their items. A finding that was lowered to `low` is no likely bug. */
export function listLikelyBugs(items: Ranked[], bugRules: Set<string>, filters: Filters): LikelyBug[] {
  return items
    .flatMap(({ item: { id, location, findings } }) =>
      findings
        .filter(
          (finding) => bugRules.has(finding.rule) && finding.severity !== 'low' && passesFilters(finding, filters),
        )
        .map(({ line, rule, severity, message }) => {
          const place = { file: location.file, line, function: location.qualified_name };
          return { item: id, ...place, rule, severity, message };
        }),
    )
    .sort((left, right) => PRIORITIES.indexOf(left.severity) - PRIORITIES.indexOf(right.severity));
}
