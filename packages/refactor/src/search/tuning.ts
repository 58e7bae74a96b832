// What the search trades against the penalty of a cut.
import type { Reshape } from '../steps.js';

/** For a function that stays over the limit, and for each point that it is over. */
export const OVER_LIMIT = 14;
export const PER_POINT_OVER = 0.7;

/** For a function at the limit. It falls with the square of the complexity, so that of two plans the more even wins. */
export const AT_LIMIT = 1;

export const RESHAPE_PENALTIES: Record<Reshape['move'], number> = {
  invert: 2.5,
  drop_else: 2.5,
  merge: 2.5,
  else_if: 1.5,
  switch: 2.5,
  table: 2.5,
};
