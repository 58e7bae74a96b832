// Examples in documentation that a test runner executes. They are not parsed, so a name in one is only a doubt.
import type { Collector } from '../collect/collector.js';
import { notesOn } from '../collect/notes.js';
import type { SymbolNode } from '../graph/node.js';
import { doubt, type Doubt } from '../link/ecosystem.js';
import type { Program } from '../link/program.js';

/** `codeIn` picks the code out of all the documentation of a file. */
export function noteDocTests({ tree, table }: Collector, codeIn: (documentation: string) => string[]): void {
  const comments = tree.comments.filter(({ isDoc }) => isDoc).map(({ start, end }) => tree.text.slice(start, end));
  const code = codeIn(comments.join('\n')).join(' ');
  for (const word of new Set(code.match(/[\p{L}_][\p{L}\w]*/gu))) table.note('doc test', word);
}

/** The doc tests of a file can name all that is in it, and what `isVisible` in the other files. */
export function docTestDoubts(
  { modules }: Program,
  isVisible: (symbol: SymbolNode) => boolean,
): (symbol: SymbolNode) => Doubt | null {
  const byFile = new Map([...modules.values()].map((module) => [module, new Set(notesOn(module.table, 'doc test'))]));
  const all = new Set([...byFile.values()].flatMap((names) => [...names]));
  return (symbol) =>
    (isVisible(symbol) ? all : byFile.get(symbol.module))?.has(symbol.name) ? doubt(0.7, 'A doc test names it') : null;
}
