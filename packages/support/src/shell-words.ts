/** Words as /bin/sh reads them back, each with a space before it. */
export const shellWords = (words: string[]): string =>
  words.map((word) => (/^[\w./,:=-]+$/.test(word) ? ` ${word}` : ` '${word.replaceAll("'", `'\\''`)}'`)).join('');
