// The statements that only list names: imports, `require` calls and lists of exports.
import type { ImportMeaning } from '@debtmap/call-graph/internal';
import type { ImportEntry, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { lineAt, semanticsOf } from '@debtmap/parser';
import { groupBy } from '@debtmap/support';
import { nodesIn } from '../nodes.js';

export interface ImportedName {
  /** Empty for a glob, for an import that only loads, and for a Go package that goes by its own name. */
  local: string;
  /** The name where it is defined. */
  imported: string | null;
  source?: string;
  isGlob?: boolean;
  isTypeOnly?: boolean;
  /** The first line of its statement. */
  line: number;
  /** Where it is written, if it can be cut out of a list. */
  span?: Span;
}

export interface ImportStatement {
  node: SyntaxNode;
  names: ImportedName[];
  /** Other files may use these names through it. */
  isExported: boolean;
}

export interface EditedFile {
  path: string;
  /** The file as it was, and with its definitions taken out. */
  before: SourceTree;
  after: SourceTree;
  removedText: string;
  /** The names that other files may take from it. */
  takenByOthers: Set<string>;
  meaningOf: (name: ImportedName) => ImportMeaning;
}

function namesOf(node: SyntaxNode, entries: ImportEntry[], line: number): ImportedName[] {
  if (node.kind === 'export')
    return node.entries.map(({ local, exported, span }) => ({ local: exported, imported: local, line, span }));
  // Entries that are written as one, such as Python's `import a.b`, bind the first and load the last.
  const names = [...groupBy(entries, (entry) => entry.span ?? entry).values()].flatMap(([first, last = first]) =>
    first ? { ...first, local: first.local ?? '', source: last?.source, isGlob: first.form === 'glob', line } : [],
  );
  // A variable may bind more than the model takes for imports, as `{ a = 1, ...rest }` does.
  const bound = node.kind === 'variable' ? nodesIn(node.target, 'binding') : [];
  const others = bound.filter(({ name }) => !names.some(({ local }) => local === name));
  return [...names, ...others.map(({ name }) => ({ local: name, imported: null, source: names[0]?.source, line }))];
}

export function importStatementsIn(tree: SourceTree): ImportStatement[] {
  const imports = groupBy(semanticsOf(tree).imports, ({ node }) => node);
  return nodesIn(tree.root, 'import', 'export', 'variable').flatMap((node) => {
    const entries = imports.get(node)?.map(({ entry }) => entry) ?? [];
    const names = node.kind === 'export' || entries.length > 0 ? namesOf(node, entries, lineAt(tree, node.start)) : [];
    return names.length > 0 ? { node, names, isExported: node.kind !== 'variable' && node.form !== 'import' } : [];
  });
}

export const importedNamesIn = (tree: SourceTree): ImportedName[] =>
  importStatementsIn(tree).flatMap(({ names }) => names);
