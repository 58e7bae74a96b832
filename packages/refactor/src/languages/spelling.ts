export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const camelCase = (words: string[]): string =>
  words.map((word, index) => (index > 0 ? capitalized(word) : word)).join('');

export const snakeCase = (words: string[]): string => words.join('_');
