// Manifests are other people's data: any part of one may be missing, or of any type.
import { createRequire } from 'node:module';
import { isNestedTooDeeply } from '@debtmap/parser/internal';
import { isTable } from '@debtmap/support';
import { parse as parseJsonWithComments, type ParseError } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';

export type Data = Partial<Record<string, unknown>>;

/** The table at a path of keys, or an empty one. */
export function tableAt(value: unknown, ...keys: string[]): Data {
  const found = keys.reduce((inner, key) => (isTable(inner) ? inner[key] : undefined), value);
  return isTable(found) ? found : {};
}

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Every string in a value. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** Few projects have a YAML manifest, and the parser takes longer to load than a small project to analyze. */
const parseYaml = (text: string): unknown =>
  (createRequire(import.meta.url)('yaml') as typeof import('yaml')).parse(text, {
    logLevel: 'error',
    uniqueKeys: false,
  });

/** Null when the text is not valid. */
export function parseData(path: string, text: string): Data | null {
  try {
    const errors: ParseError[] = [];
    const data: unknown = path.endsWith('.toml')
      ? parseToml(text.replace(/\r\n?/g, '\n'))
      : path.endsWith('.yaml')
        ? parseYaml(text)
        : parseJsonWithComments(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    return errors.length === 0 && !isNestedTooDeeply(data) ? tableAt(data) : null;
  } catch {
    return null;
  }
}
