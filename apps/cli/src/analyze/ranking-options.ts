import { CATEGORIES, DEBT_TYPES, PRIORITIES, type ConfigInput, type Filters } from '@debtmap/core';
import { choose, findChoice } from '../choices.js';
import { isDecimal } from '../flag-values.js';
import type { RankingFlags } from './ranking-flags.js';

const KINDS = [...CATEGORIES, ...DEBT_TYPES];

/** Each of the three flags takes categories and debt types alike. Any other name for `--filter` is a rule's. */
function kindsOf({ filter = [], filterCategories = [], debtType = [] }: RankingFlags): Filters {
  const rules = filter.filter((name) => !findChoice(name, KINDS));
  const chosen = [
    ...filter.flatMap((name) => findChoice(name, KINDS) ?? []),
    ...filterCategories.map((name) => choose('--filter-categories', name, KINDS)),
    ...debtType.map((name) => choose('--debt-type', name, KINDS)),
  ];
  const among = <Kind extends string>(kinds: readonly Kind[]): Kind[] | undefined => {
    const found = kinds.filter((kind) => (chosen as string[]).includes(kind));
    return found.length > 0 ? found : undefined;
  };
  return { categories: among(CATEGORIES), debt_types: among(DEBT_TYPES), rules: rules.length > 0 ? rules : undefined };
}

export function toFilters(flags: RankingFlags, defaultTop: number | undefined): Filters {
  const { minPriority, minSeverity, minScore, top, tail } = flags;
  // The Rust debtmap also takes a score for --min-priority.
  const isScore = minPriority !== undefined && isDecimal(minPriority);
  return {
    min_score: isScore ? Math.max(Number(minPriority), minScore ?? 0) : minScore,
    min_priority: minPriority === undefined || isScore ? undefined : choose('--min-priority', minPriority, PRIORITIES),
    min_severity: minSeverity === undefined ? undefined : choose('--min-severity', minSeverity, PRIORITIES),
    ...kindsOf(flags),
    min_confidence: flags.minConfidence,
    top: top ?? (tail === undefined ? defaultTop : undefined),
    tail,
  };
}

export const toSettings = (flags: RankingFlags): ConfigInput => ({
  test_detection: { context_aware: flags.contextAware ? undefined : false },
  god_object_detection: { enabled: flags.godObject ? undefined : false },
  thresholds: { complexity: flags.thresholdComplexity, duplication: flags.thresholdDuplication },
});
