// How every format writes figures.

export const number = (value: number): string => String(Math.round(value)).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** Unlike the `counted` of messages, it groups thousands. */
export const amount = (count: number, noun: string, plural = `${noun}s`): string =>
  `${number(count)} ${count === 1 ? noun : plural}`;

/** Rounded down, so that the figure shown never lies in a higher band than the item. */
export const scoreText = (score: number): string =>
  score < 10 ? (Math.floor(score * 10) / 10).toFixed(1) : String(Math.floor(score));

/** Rounded down, so that 100% means all. */
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

export const roundedPercent = (share: number): string => `${Math.round(share * 100)}%`;

export const effort = (hours: number): string =>
  hours < 16 ? `about ${Math.max(1, Math.round(hours))} h` : `about ${number(hours / 8)} days`;

export const signed = (value: number): string => `${value > 0 ? '+' : ''}${value}`;
