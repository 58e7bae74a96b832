import type { FunctionFacts } from '@debtmap/model/internal';
import { complexity } from '../rules/project/complexity.js';
import type { Selection } from '../runner/selection.js';
import { Suppressor, type InspectedFile } from './suppressor.js';

/** Tells whether a comment, another linter's waiver or `[ignore.functions]` hides a function's complexity. */
export function acceptsComplexity(file: InspectedFile, { config, known }: Selection): (fn: FunctionFacts) => boolean {
  const suppressor = new Suppressor([file], config.ignore.functions.patterns, known);
  return (fn) => suppressor.hides(file.facts, complexity, fn.line, fn);
}
