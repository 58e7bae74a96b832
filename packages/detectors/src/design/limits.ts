// The plain limits on the size of a class or a file.
import type { Group } from '@debtmap/call-graph/internal';
import type { Config, DesignProfile, Language } from '@debtmap/model/internal';
import { TRAITS } from '../languages/index.js';
import type { GodObjectLimits } from '../languages/language.js';
import { OTHER_RESPONSIBILITY, responsibilityOf } from './terms.js';

export function limitsFor(language: Language, { god_object_detection: settings }: Config): GodObjectLimits {
  const { godObjectLimits, dialectOf = language } = TRAITS[language];
  return { ...godObjectLimits, ...settings[dialectOf], ...settings[language] };
}

/** Fewer members than this are not too many, however hard each is. */
export const MIN_METHODS = 8;
/** The functions that a file may have while `max_methods` is at its default. */
const MAX_FILE_FUNCTIONS = 50;

export const sumOf = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

export interface Size {
  /** Of a class's methods, or of all functions in a file. */
  names: string[];
  lines: number;
  complexity: number;
}

export function sizeOf({ kind, members }: Group): Size {
  const functions = members.flatMap((member) => member.functions.map(({ facts }) => facts));
  return {
    names: (kind === 'class' ? members : functions).map(({ name }) => name),
    lines: sumOf(functions.map(({ codeLines }) => codeLines)),
    complexity: sumOf(functions.map(({ cyclomatic }) => cyclomatic)),
  };
}

/** A file is judged by what stands outside its classes, since each of those is judged by itself. */
export function limitsPassedBy(group: Group, language: Language, config: Config): DesignProfile['limits_passed'] {
  const limits = limitsFor(language, config);
  const isClass = group.kind === 'class';
  const members = isClass ? group.members : group.members.filter(({ isFunction }) => isFunction);
  const { lines, complexity } = sizeOf({ ...group, members });
  const jobs = new Set(members.map(({ name }) => responsibilityOf(name)));
  const scale = isClass ? 1 : MAX_FILE_FUNCTIONS / TRAITS[language].godObjectLimits.max_methods;
  // A handful of methods have a verb each, and that is no sign of too many jobs.
  const countsJobs = isClass
    ? members.length >= Math.min(MIN_METHODS, 2 * limits.max_traits + 2)
    : members.length > limits.max_methods;
  // The limit leaves room for "Utilities", which nearly everything of some size has.
  const isFull = members.length >= MIN_METHODS && jobs.size === limits.max_traits && !jobs.has(OTHER_RESPONSIBILITY);
  const figures: DesignProfile['limits_passed'] = [
    { setting: 'max_methods', value: members.length, limit: Math.round(limits.max_methods * scale) },
    { setting: 'max_fields', value: group.fields.length, limit: limits.max_fields },
    { setting: 'max_traits', value: countsJobs ? jobs.size : 0, limit: limits.max_traits },
    { setting: 'max_lines', value: lines, limit: limits.max_lines },
    { setting: 'max_complexity', value: complexity, limit: limits.max_complexity },
  ];
  return figures.filter(
    ({ setting, value, limit }) => value > limit || (setting === 'max_traits' && isFull && value > 0),
  );
}
