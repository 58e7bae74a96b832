// Reads JSON of which nothing is known yet.
export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
export const at = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isTable(inner) ? inner[key] : undefined), value);
export const entriesOf = (value: unknown): [string, unknown][] => (isTable(value) ? Object.entries(value) : []);
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
