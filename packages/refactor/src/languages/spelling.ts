import { capitalized } from '@debtmap/support';

export const camelCase = (words: string[]): string =>
  words.map((word, index) => (index > 0 ? capitalized(word) : word)).join('');

export const snakeCase = (words: string[]): string => words.join('_');
