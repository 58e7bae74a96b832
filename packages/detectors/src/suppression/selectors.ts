import type { Rule } from '../rule.js';

/** Names match whatever their letter case and separators. */
export const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** Accepting a function's complexity accepts all of these. */
export const ABOUT_COMPLEXITY = ['complexity', 'deep-nesting', 'long-function'];

/** Other words for rules and debt types. */
const ALIASES = new Map([
  ['complexity', ABOUT_COMPLEXITY.map(fold)],
  ['smell', ['codesmell']],
  ['duplicate', ['duplication']],
  ['codeorganization', ['godobject', 'longfile', 'featureenvy', 'primitiveobsession', 'longparameterlist']],
  ['godobject', ['godobject', 'longfile']],
]);

/** Whether a word in a suppression's brackets takes in a rule: by its id, its debt type or its category. */
export function selects(word: string, { id, debtType, category }: Rule): boolean {
  const meanings = ALIASES.get(fold(word)) ?? [fold(word)];
  return word === '*' || [id, debtType, category].some((name) => meanings.includes(fold(name)));
}
