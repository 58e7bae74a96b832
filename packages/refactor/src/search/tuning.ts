// What the search trades against the penalty of a cut, which is about 1 for one that maintainers typically make.
import type { Reshape } from '../steps.js';

/** For a function that stays over the limit, and for each point that it is over. */
export const OVER_LIMIT = 14;
export const PER_POINT_OVER = 0.7;

/**
 * For a function at the limit, which its next `if` would take over it. It falls with the square of the complexity, so
 * that of two plans the more even wins.
 */
export const AT_LIMIT = 1;

/** A function over the default threshold is still a finding. Ending that is worth one more step, if it is a natural one. */
export const STILL_A_FINDING = { above: 10, penalty: 1.2 };

/** A cut that takes more than this share of a function's complexity has to solve most of it. */
export const MOST = 0.85;

export const RESHAPE_PENALTIES: Record<Reshape['move'], number> = {
  invert: 1.2,
  drop_else: 1.2,
  merge: 1.2,
  else_if: 0.8,
  switch: 1.2,
  table: 1.2,
};
