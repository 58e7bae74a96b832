// Variables in numeric settings. Most have a value when the job starts. The others are late: an item, or a step's output.
import { isTable } from '@debtmap/support';
import { interpolate, referenceAt, scopeOf, type Scope } from '../text/variables.js';
import type { Workflow } from './types.js';

export interface Values {
  scope: Scope;
  /** Whether a variable gets its value only once steps run. */
  isLate: (name: string) => boolean;
}

/** Before a job starts, a file can be checked only as far as it is written out. */
export const NO_VALUES: Values = { scope: scopeOf(), isLate: () => true };

export const variablesIn = (text: string): string[] =>
  [...text.matchAll(/\$/g)].flatMap(({ index }) => referenceAt(text, index)?.name ?? []);

/** A number holds no `$` of its own, so every reference is replaced, and one that is not set throws. */
export const substitute = (text: string, scope: Scope): string =>
  interpolate(text, { ...scope, declared: new Set(variablesIn(text)) }).trim();

/** What the steps anywhere in `data` capture, or set in their own `env`. */
function namesSetIn(data: unknown): unknown[] {
  if (Array.isArray(data)) return data.flatMap(namesSetIn);
  if (!isTable(data)) return [];
  const captures: unknown[] = Array.isArray(data.captures) ? data.captures : [];
  return [
    ...captures.map((capture) => (isTable(capture) ? capture.name : capture)),
    ...Object.keys(isTable(data.env) ? data.env : {}),
    ...Object.values(data).flatMap(namesSetIn),
  ];
}

export function lateNamesOf(workflow: Workflow): Values['isLate'] {
  const names = new Set(namesSetIn(workflow));
  // A plain workflow runs once for each argument.
  if (!workflow.map) names.add('ARG');
  return (name) => names.has(name) || /[.[]|^(?:item(?:_\w+)?|index|total)$/.test(name);
}
