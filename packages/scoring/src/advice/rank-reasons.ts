import type { RankedItem } from '@debtmap/model/internal';

/** A multiplier between this and its inverse explains little. */
const NOTABLE = 1.2;
const MAX_REASONS = 3;

/** Why an item stands higher or lower than its debt alone would put it, such as "changed 13 times in the past year". */
export function reasonsForRank({ score_factors, contextual_risk }: RankedItem): string[] {
  const history = contextual_risk?.contexts.find(({ provider }) => provider === 'git_history');
  const strongest = score_factors
    .filter(({ kind, name }) => kind === 'multiplier' && name !== 'git_history')
    .map(({ value, reason }) => ({ strength: Math.max(value, 1 / value), reason }))
    .filter(({ strength, reason }) => strength >= NOTABLE && reason !== '')
    .sort((left, right) => right.strength - left.strength);
  const reasons = [history?.explanation ?? [], strongest.map(({ reason }) => reason)].flat();
  return reasons.length > 0 ? [reasons.slice(0, MAX_REASONS).join(', ')] : [];
}
