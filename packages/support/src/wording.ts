// How lists and counts are put in every message.

export const andMore = (names: string[], shown = 1): string =>
  names.slice(0, shown).join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** By code unit, which unlike `localeCompare` is the same on every machine. */
export const compareText = (left: string, right: string): number => Number(left > right) - Number(left < right);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
