// The source files that a file names without running them itself: those of other languages, and those read as text.
import type { Collector } from './collector.js';

/** A quoted path with one of these extensions, and then `suffix`. The end is looked for first, since that is quick. */
export const quotedPath = (extensions: string, suffix = ''): RegExp =>
  new RegExp(String.raw`\.(?:${extensions})(?=${suffix}["'\x60])(?<=["'\x60]([\w@.*/?-]{1,200}))`, 'g');

/** Notes the first group of each match, and tells whether there was any. */
export function noteMentions({ tree, table }: Collector, pattern: RegExp | undefined): boolean {
  const matches = pattern ? [...tree.text.matchAll(pattern)] : [];
  for (const [, name = ''] of matches) table.note('mention', name);
  return matches.length > 0;
}
