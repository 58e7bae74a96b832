import type { Report } from '@debtmap/model';

/** JSON.stringify escapes the other control characters already. */
const UNESCAPED_CONTROLS = /[\u007f-\u009f]/g;

const stringify = (value: unknown, indent: string): string =>
  JSON.stringify(value, null, 2)
    .replaceAll('\n', `\n${indent}`)
    .replace(UNESCAPED_CONTROLS, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);

const ENTRIES_PER_CHUNK = 200;

function* listChunks(entries: unknown[]): Generator<string> {
  for (let start = 0; start < entries.length; start += ENTRIES_PER_CHUNK) {
    const chunk = stringify(entries.slice(start, start + ENTRIES_PER_CHUNK), '  ');
    yield `${start === 0 ? '[' : ','}${chunk.slice('['.length, -'\n  ]'.length)}`;
  }
  yield '\n  ]';
}

/** The report as indented JSON, in pieces, since a large one does not fit in one string. */
export function* renderJson(report: Report): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries<unknown>(report)) {
    if (value === undefined) continue;
    yield `${opening}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value) && value.length > 0) yield* listChunks(value);
    else yield stringify(value, '  ');
    opening = ',';
  }
  yield '\n}\n';
}
