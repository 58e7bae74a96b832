import type { Data } from '../../evidence/data.js';

/** The sections of a file in the format of `configparser`. Each value is the list of its lines. */
export function parseIni(text: string): Data {
  const sections = new Map<string, Map<string, string[]>>();
  let section = new Map<string, string[]>();
  let value: { lines: string[]; indent: number } | undefined;
  for (const written of text.split(/\r\n?|\n/)) {
    const [line, indent] = [written.trim(), written.search(/\S/)];
    if (/^(?:[#;]|$)/.test(line)) continue;
    if (value && indent > value.indent) value.lines.push(line);
    else if (line.startsWith('[')) {
      sections.set(line.slice(1, line.indexOf(']')), (section = new Map<string, string[]>()));
      value = undefined;
    } else {
      const [, key = '', rest = ''] = /^([^=:]*)[=:](.*)/.exec(line) ?? [];
      value = { lines: [rest.trim()].filter(Boolean), indent };
      section.set(key.trim().replaceAll('-', '_'), value.lines);
    }
  }
  return Object.fromEntries([...sections].map(([name, entries]) => [name, Object.fromEntries(entries)]));
}
