// In JavaScript that TypeScript checks, a new function's types go into a comment.
import type { Annotations } from '../annotations.js';
import { nameOf } from '../syntax.js';
import type { Move } from './move.js';
import { returnTypeOf } from './results.js';

/** With its line end, or empty. */
export function jsdocOf({ printer, step, results }: Move, types: Annotations): string {
  const result = returnTypeOf(printer, step, results, types);
  const tags = [
    ...types.typeParameters.split('\n'),
    types.receiver ? `@this {${types.receiver}}` : '',
    ...step.inputs.map((input) =>
      types.variables.has(input) ? `@param {${types.variables.get(input) ?? ''}} ${nameOf(input)}` : '',
    ),
    result && result !== 'void' ? `@returns {${result}}` : '',
  ].filter(Boolean);
  return tags.length > 0 ? `/**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */\n` : '';
}
