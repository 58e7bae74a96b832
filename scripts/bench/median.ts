export const median = (values: number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;
