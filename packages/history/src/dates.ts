export const SECONDS_A_DAY = 86_400;

export const isoDate = (seconds: number): string => new Date(seconds * 1000).toISOString();

/** Never negative, though a parent may be dated after its child. */
export const daysBetween = (earlier: number, later: number): number =>
  Math.max(0, Math.floor((later - earlier) / SECONDS_A_DAY));
