import { printable } from '@debtmap/support';

/** Some renderers act on these even between backticks. */
const TAG_OR_LINK = /<[a-z!/?]|\]\(/i;

/** Code spans, and what a forge would turn into a mention, a reference or a link. */
const VERBATIM = /`([^`]+)`|(\b[\w.-]+\/[\w.-]+#\d+|(?<!\w)[@#!]\w[\w/-]*|\b(?:\w+:\/\/|www\.)[^\s<>()[\]`]+)/g;

const ENTITIES: Partial<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** An underscore inside a word means nothing, and names are full of them. */
const escape = (text: string): string =>
  text.replace(/[\\`*[\]~|$<>&]|(?<![a-z\d])_|_(?![a-z\d])/gi, (mark) => ENTITIES[mark] ?? `\\${mark}`);

/** A name or a path from the analyzed project. */
export function code(text: string): string {
  const safe = printable(text);
  if (TAG_OR_LINK.test(safe)) return escape(safe).replace(/@|:(?=\/\/)/g, '$&\u200b');
  const fence = '`'.repeat(Math.max(0, ...(safe.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${safe}${padding}${fence}`;
}

/** A sentence that may quote the project. It stays text, also at the start of a line. */
export function prose(text: string): string {
  const safe = printable(text).trim();
  let [result, position] = ['', 0];
  for (const { 0: whole, 1: quoted, index } of safe.matchAll(VERBATIM)) {
    // Two spans side by side would run together.
    result += (escape(safe.slice(position, index)) || (position > 0 ? ' ' : '')) + code(quoted ?? whole);
    position = index + whole.length;
  }
  return (result + escape(safe.slice(position))).replace(/^[#+=/-]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');
}

/** For the product's own words and numbers. */
export const table = (header: string[], rows: (string | number)[][]): string =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const MAX_LISTED = 30;

/** The first few as a list, and how many are left out. */
export const firstBullets = (lines: string[], shown: number): string =>
  bullets([...lines.slice(0, shown), ...(lines.length > shown ? [`and ${lines.length - shown} more`] : [])]);

/** Short enough for a comment. It is empty with no entries. */
export const section = <Entry>(heading: string, entries: Entry[], describe: (entry: Entry) => string): string =>
  entries.length === 0 ? '' : `### ${heading}\n\n${firstBullets(entries.map(describe), MAX_LISTED)}`;

export const bullets = (lines: string[]): string => lines.map((line) => `- ${line}`).join('\n');

export const documentOf = (blocks: (string | false)[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;
