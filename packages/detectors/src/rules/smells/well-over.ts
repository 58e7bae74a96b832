/** Code that is just past a size limit is seldom changed for that. */
export const isWellOver = (size: number, limit: number): boolean => size > limit * 1.5;
