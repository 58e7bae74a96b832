const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Whether one name holds the other, whatever their case and punctuation. */
export function isLike(left: string, right: string): boolean {
  const [short = '', long = ''] = [left, right].map(lettersOf).sort((one, other) => one.length - other.length);
  return short === long || (short.length >= 3 && long.includes(short));
}
