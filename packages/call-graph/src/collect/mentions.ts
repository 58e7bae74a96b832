// The source files that a file names without running them itself: those of other languages, and those read as text.
import { privateNamesIn } from '../evidence/mentions.js';
import { familyOf, type Family } from '../graph/node.js';
import type { Collector } from './collector.js';

/** A quoted path with one of these ends. The end is looked for first, since that is quick. */
const quotedPath = (ends: string): RegExp =>
  new RegExp(String.raw`\.(?:${ends})(?=["'\x60])(?<=["'\x60]([\w@.*/?-]{1,200}))`, 'g');

const SCRIPT = '[cm]?[jt]sx?';

const FOREIGN_PATHS: Record<Family, RegExp> = {
  javascript: quotedPath(String.raw`py|rs|go|${SCRIPT}\?raw`),
  python: quotedPath(`rs|go|${SCRIPT}`),
  rust: quotedPath(`py|go|${SCRIPT}`),
  go: quotedPath(`py|rs|${SCRIPT}`),
};

/** How PyO3 imports a Python module. */
const PYTHON_IMPORT = /\bimport(?:_bound|_exception!)?\(\s*(?:py,\s*)?"?(\w+\.[\w.]+)/g;

export function noteMentions({ tree, table }: Collector): void {
  const family = familyOf(tree.language);
  const found = (pattern: RegExp): string[] => [...tree.text.matchAll(pattern)].map(([, name = '']) => name);
  const paths = found(FOREIGN_PATHS[family]).map((path) => path.replace(/\?raw$/, ''));
  const modules = family === 'rust' ? found(PYTHON_IMPORT) : [];
  for (const text of [...paths, ...modules, ...(modules.length > 0 ? privateNamesIn(tree.text) : [])])
    table.note('mention', text);
}
