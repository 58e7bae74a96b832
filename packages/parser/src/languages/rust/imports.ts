import type { ImportEntry, Span, SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';

const segmentsOf = (tree: Lowering, path: Cst): string[] =>
  tree
    .text(path)
    .split('::')
    .map((segment) => segment.trim().replace(/^r#/, ''))
    .filter(Boolean);

function namedEntry(span: Span, path: string[], alias?: string): ImportEntry {
  const full = path.length > 1 && path.at(-1) === 'self' ? path.slice(0, -1) : path;
  const imported = full.at(-1) ?? '';
  return build.importEntry('name', full.slice(0, -1).join('::'), { imported, local: alias ?? imported, span });
}

/** One entry for each leaf of a `use` tree. */
function entriesOf(tree: Lowering, node: Cst, prefix: string[]): ImportEntry[] {
  const pathTo = (path: Cst): string[] => [...prefix, ...segmentsOf(tree, path)];
  switch (tree.type(node)) {
    case 'use_list':
      return tree.children(node).flatMap((child) => tree.descend(child, () => entriesOf(tree, child, prefix)));
    case 'scoped_use_list':
      return entriesOf(tree, tree.field(node, 'list'), pathTo(tree.field(node, 'path')));
    case 'use_wildcard':
      return [build.importEntry('glob', pathTo(tree.first(node)).join('::'))];
    case 'use_as_clause':
      return [namedEntry(tree.span(node), pathTo(tree.field(node, 'path')), tree.text(tree.field(node, 'alias')))];
    default:
      return [namedEntry(tree.span(node), pathTo(node))];
  }
}

function importOf(tree: Lowering, node: Cst, entries: ImportEntry[]): SyntaxNode {
  const isPublic = tree.text(tree.find(node, 'visibility_modifier')) === 'pub';
  return build.importNode(tree.span(node), entries, isPublic ? 'public' : 'import');
}

export const importRules: Rules = {
  use_declaration: (tree, node) => importOf(tree, node, entriesOf(tree, tree.field(node, 'argument'), [])),
  extern_crate_declaration: (tree, node) => {
    const [name, alias] = [tree.text(tree.field(node, 'name')), tree.text(tree.field(node, 'alias'))];
    return importOf(tree, node, [namedEntry(tree.span(node), [name], alias || undefined)]);
  },
};
