// Tells a tangle from code that only has many decisions, so that the top of the list is kept for tangles.
import type { UnitFacts } from '@debtmap/model';

/** Up to this score, plain code ranks like any other. */
const DISCOUNTED_ABOVE = 40;
const TANGLE = { nestingCost: 40, lines: 100 };
/** Keeps plain items in their order. */
const LEAST_SHARE = 0.1;

/** 1 for code that is both nested and long. Enough nesting makes up for length, but no length makes up for nesting. */
function tangleOf({ nestingCost, errorPassing, codeLines }: UnitFacts): number {
  // An error check costs one in both figures, and its nesting in the first.
  const nesting = nestingCost - Math.max(errorPassing.cognitive - errorPassing.cyclomatic, 0);
  const tangle = (nesting / TANGLE.nestingCost) * Math.sqrt(Math.min(codeLines / TANGLE.lines, 1));
  return Math.min(Math.max(tangle, LEAST_SHARE), 1);
}

/** What is left of `score`, of which `complexityShare` comes from the unit's complexity. */
export function plainnessOf(
  unit: UnitFacts,
  score: number,
  complexityShare: number,
): { multiplier: number; reason: string } {
  const excess = score * complexityShare - DISCOUNTED_ABOVE;
  return {
    multiplier: excess > 0 ? 1 - (excess * (1 - tangleOf(unit))) / score : 1,
    reason: unit.codeLines < TANGLE.lines ? 'fairly short' : 'long but plain',
  };
}
