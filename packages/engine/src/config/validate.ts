import { configSchema, PARSE_ONCE, type ConfigProblem } from '@debtmap/model/internal';
import { isTable, nearSpelling } from '@debtmap/support';
import { closest } from 'fastest-levenshtein';
import * as z from 'zod';

export type Table = Record<string, unknown>;

/** Settings from one source, not yet checked. */
export interface ConfigLayer {
  source: string;
  values: unknown;
  /** A doubt about how it was read. */
  notice?: string;
}

interface CheckedLayer {
  /** Without its unknown keys. */
  values: Table;
  problems: ConfigProblem[];
  warnings: ConfigProblem[];
}

function shapeOf(schema: unknown): Table | null {
  if (schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) return shapeOf(schema.unwrap());
  return schema instanceof z.ZodObject ? schema.shape : null;
}

function knownKeys(schema: unknown, prefix = ''): string[] {
  return Object.entries(shapeOf(schema) ?? {}).flatMap(([key, inner]) => [
    prefix + key,
    ...knownKeys(inner, `${prefix}${key}.`),
  ]);
}

let allKeys: string[] | undefined;

/** A near spelling in the same table, or else the same key in another one. */
function suggest(prefix: string, key: string, siblings: string[]): string {
  const likely =
    nearSpelling(key.toLowerCase(), siblings) ??
    siblings.find((sibling) => sibling.includes(key) || key.includes(sibling));
  const suggestion = likely
    ? prefix + likely
    : (allKeys ??= knownKeys(configSchema)).find((known) => `.${known}`.endsWith(`.${key}`));
  return suggestion
    ? `Did you mean ${suggestion}?`
    : `The nearest is ${prefix}${closest(key.toLowerCase(), siblings)}.`;
}

function withoutUnknownKeys(
  values: Table,
  shape: Table,
  prefix: string,
  warn: (key: string, hint: string) => void,
): Table {
  const known: Table = {};
  for (const [key, value] of Object.entries(values)) {
    if (!Object.hasOwn(shape, key)) warn(prefix + key, suggest(prefix, key, Object.keys(shape)));
    else if (value !== undefined) {
      const innerShape = shapeOf(shape[key]);
      known[key] =
        innerShape && isTable(value) ? withoutUnknownKeys(value, innerShape, `${prefix}${key}.`, warn) : value;
    }
  }
  return known;
}

export function describeIssue({ path, message, input }: z.core.$ZodIssue): Omit<ConfigProblem, 'source'> {
  const key = path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .replace(/^\./, '');
  const expectation = message
    .replace(/^[^:]*: /, '')
    .replace(/, received .*/, '')
    .replace('expected object', 'expected a table');
  const found = typeof input === 'number' || typeof input === 'bigint' ? String(input) : JSON.stringify(input);
  return { key, message: `${expectation}, but found ${found}` };
}

export function checkLayer({ source, values, notice }: ConfigLayer): CheckedLayer {
  if (!isTable(values))
    return { values: {}, problems: [{ source, key: '', message: 'expected an object' }], warnings: [] };
  const warnings: ConfigProblem[] = notice ? [{ source, key: '', message: notice }] : [];
  const known = withoutUnknownKeys(values, configSchema.shape, '', (key, hint) =>
    warnings.push({ source, key, message: `Unknown key ${key} is ignored. ${hint}` }),
  );
  const issues = configSchema.safeParse(known, PARSE_ONCE).error?.issues ?? [];
  return { values: known, problems: issues.map((issue) => ({ source, ...describeIssue(issue) })), warnings };
}
