import { closest, distance } from 'fastest-levenshtein';

/** The known word of which `word` is a likely misspelling. */
export function nearSpelling(word: string, known: readonly string[]): string | undefined {
  const nearest = known.length > 0 ? closest(word, known) : undefined;
  return nearest !== undefined && distance(word, nearest) <= Math.max(2, word.length / 3) ? nearest : undefined;
}
