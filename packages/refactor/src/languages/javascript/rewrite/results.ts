// What a new function returns, for each way in which it ends.
import type { SyntaxNode } from '@debtmap/model';
import type { Extract } from '../../../steps.js';
import type { Annotations } from '../annotations.js';
import { isSettled, mayBeNull, nameOf, valuesOf } from '../syntax.js';
import type { Printer } from './printer.js';

/** Each is an expression, or empty for none. */
export interface Results {
  /** At its end, and at a shortcut. */
  goesOn: string;
  /** At an exit. Null where exits stay as they are. */
  leaves: string | null;
  /** The outputs come in an object. */
  isRecord: boolean;
}

export const valueOfExit = (exit: SyntaxNode): SyntaxNode | null => (exit.kind === 'return' ? exit.value : null);

const isLiteral = (node: SyntaxNode | null, value: string): boolean =>
  node?.kind === 'literal' && node.form !== 'string' && node.value === value;

export function resultsOf(printer: Printer, { call, region, inputs, outputs, exits, isAsync }: Extract): Results {
  const values = outputs.flatMap((output) => valuesOf(output, region.nodes, region));
  // An `async` function would wait for an output that is a promise, so that one goes in an object.
  const mayBePromise =
    outputs.some((output) => inputs.includes(output)) || !values.every((value) => value && isSettled(value));
  const isRecord = outputs.length > 1 || (isAsync && mayBePromise);
  const goesOn = isRecord ? printer.record(outputs.map(nameOf)) : outputs.map(nameOf).join();
  if (call === 'optional') return { goesOn: 'undefined', leaves: null, isRecord };
  if (call === 'flag') {
    const fails = exits.every((exit) => isLiteral(valueOfExit(exit), 'false'));
    return { goesOn: String(fails), leaves: String(!fails), isRecord };
  }
  if (call !== 'required') return { goesOn, leaves: null, isRecord };
  return { goesOn, leaves: !isRecord && values.some(mayBeNull) ? 'undefined' : 'null', isRecord };
}

const orElse = (type: string, other: string): string =>
  type.split(' | ').includes(other) ? type : `${/=>|\bextends\b/.test(type) ? `(${type})` : type} | ${other}`;

function typeOfResult(
  { style }: Printer,
  step: Extract,
  results: Results,
  { outputs: given, result }: Annotations,
): string | null {
  const { call, outputs, exits } = step;
  if (call === 'flag') return 'boolean';
  if (call === 'optional') return result && orElse(result, 'undefined');
  if (call === 'value' || exits.some((exit) => call === 'returned' && valueOfExit(exit))) return result;
  if (!outputs.every((output) => given.has(output))) return null;
  const fields = outputs.map((output) => `${nameOf(output)}: ${given.get(output) ?? ''}`).join('; ');
  const type = results.isRecord
    ? `{${style.bracePad}${fields}${style.bracePad}}`
    : outputs.map((output) => given.get(output)).join() || 'void';
  return results.leaves ? orElse(type, results.leaves) : type;
}

/** Null where it is left to be inferred. */
export function returnTypeOf(printer: Printer, step: Extract, results: Results, types: Annotations): string | null {
  const type = typeOfResult(printer, step, results, types);
  if (step.isGenerator) return type && types.yielded && `Generator<${types.yielded}, ${type}, unknown>`;
  return type && (step.isAsync ? `Promise<${type}>` : type);
}
