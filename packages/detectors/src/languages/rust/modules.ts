// From `mod name;` to the file that holds the module.
import { posix } from 'node:path';
import type { DeclaredModule, NamespaceNode, SourceTree, SyntaxNode } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';

/** The root of a crate, and a `mod.rs`, have their modules beside them. */
const OWNS_FOLDER = /(?:^|\/)(?:lib|main|mod)\.rs$|(?:^|\/)src\/bin\/[^/]+$/;

const pathGivenTo = ({ decorators }: NamespaceNode, { text }: SourceTree): string | undefined =>
  decorators.map(({ start, end }) => /^#\[path\s*=\s*"(.+)"/.exec(text.slice(start, end))?.[1]).find(Boolean);

export function modulesDeclaredIn(tree: SourceTree, path: string): DeclaredModule[] {
  const declaredAmong = (nodes: SyntaxNode[], folder: string): DeclaredModule[] =>
    nodes.flatMap((node) => {
      if (node.kind !== 'namespace') return [];
      const given = pathGivenTo(node, tree);
      const base = given && nodes === tree.root.body ? posix.dirname(path) : folder;
      const target = posix.join(base, given ?? node.name);
      if (node.body) return declaredAmong(node.body, target);
      return { line: lineAt(tree, node.end - 1), paths: given ? [target] : [`${target}.rs`, `${target}/mod.rs`] };
    });
  return declaredAmong(tree.root.body, OWNS_FOLDER.test(path) ? posix.dirname(path) : path.replace(/\.rs$/, ''));
}
