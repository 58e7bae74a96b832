import type { CheckResult, Comparison, Report, Validation } from '@debtmap/model';
import { printableJson } from '@debtmap/support';

/** Wrapping it in lists makes JSON.stringify indent it, which is far quicker than doing that line by line. */
function stringify(value: unknown, indent: string): string {
  const depth = indent.length / 2;
  const wrapped = Array.from({ length: depth }).reduce((inner) => [inner], value);
  const text = printableJson(wrapped, 2);
  return text.slice(depth * (depth + 3), text.length - depth * (depth + 1));
}

const ENTRIES_PER_CHUNK = 200;
/** No long list lies deeper than this. */
const MAX_INDENT = 6;

function* chunksOf(value: unknown, indent: string): Generator<string> {
  if (Array.isArray(value) && value.length > 1) {
    for (let start = 0; start < value.length; start += ENTRIES_PER_CHUNK) {
      const chunk = stringify(value.slice(start, start + ENTRIES_PER_CHUNK), indent);
      yield `${start === 0 ? '[' : ','}${chunk.slice('['.length, -`\n${indent}]`.length)}`;
    }
    yield `\n${indent}]`;
    return;
  }
  const isOpened = typeof value === 'object' && value !== null && indent.length < MAX_INDENT;
  const entries = isOpened ? Object.entries<unknown>({ ...value }).filter(([, inner]) => inner !== undefined) : [];
  const [opening, closing] = Array.isArray(value) ? '[]' : '{}';
  for (const [index, [key, inner]] of entries.entries()) {
    yield `${index === 0 ? (opening ?? '') : ','}\n${indent}  ${Array.isArray(value) ? '' : `${stringify(key, '')}: `}`;
    yield* chunksOf(inner, `${indent}  `);
  }
  yield entries.length > 0 ? `\n${indent}${closing ?? ''}` : stringify(value, indent);
}

export function* jsonChunks(value: object): Generator<string> {
  yield* chunksOf(value, '');
  yield '\n';
}

/** Indented JSON, in pieces, since a large report does not fit in one string. */
export const renderJson = (result: Report | CheckResult | Comparison | Validation): Generator<string> =>
  jsonChunks(result);
