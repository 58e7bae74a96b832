/**
 * A slot is a line or the gap between two: line n is 2n, and the gap below it is 2n + 1. Deleted code ends up in a
 * gap, so it counts for a range of lines only if the range holds both of its neighbours.
 */
export const slotOfLine = (line: number): number => 2 * line;
const isGap = (slot: number): boolean => slot % 2 === 1;
export const gapAtOrBelow = (slot: number): number => slot | 1;

export const LAST_SLOT = 2 ** 30;

/** Inclusive. */
export type Span = [first: number, last: number];

export const linesOf = (first: number, last: number): [first: number, last: number] => [(first + 1) >> 1, last >> 1];

export const countLines = (first: number, last: number): number => (last >> 1) - ((first + 1) >> 1) + 1;

/** A span, and a number that says something about it. */
export type Mark = [first: number, last: number, value: number];

/** Adds to the last mark if the slot is within it or on the next line. So a mark is one gap, or a run of lines. */
export function addMark(marks: Mark[], slot: number, value: number): void {
  const previous = marks.at(-1);
  const reach = isGap(slot) ? 0 : 2;
  if (previous && isGap(slot) === isGap(previous[0]) && slot >= previous[0] && slot <= previous[1] + reach) {
    previous[1] = Math.max(previous[1], slot);
    previous[2] += value;
  } else {
    marks.push([slot, slot, value]);
  }
}
