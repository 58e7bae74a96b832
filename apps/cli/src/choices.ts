import { LANGUAGE_ALIASES } from '@debtmap/core';
import { UsageError } from './usage-error.js';

const ALIASES = new Map([
  ['major', 'high'],
  ['moderate', 'medium'],
  ['warning', 'low'],
  ['minor', 'low'],
  ['complexity', 'complexityhotspot'],
  ['smell', 'codesmell'],
  ...Object.entries(LANGUAGE_ALIASES).flatMap(([language, names]) => names.map((name) => [name, language] as const)),
]);

const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

export function findChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice | undefined {
  const wanted = ALIASES.get(fold(text)) ?? fold(text);
  return choices.find((candidate) => fold(candidate) === wanted);
}

export function choose<Choice extends string>(flag: string, text: string, choices: readonly Choice[]): Choice {
  const choice = findChoice(text, choices);
  if (!choice) throw new UsageError(`${flag} does not know "${text}". Choose from: ${choices.join(', ')}`);
  return choice;
}
