// Nodes with the function that they stand in, for the checks that read single statements.
import type { SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';
import type { NodeOf } from '../nodes.js';
import type { Code } from './code.js';

export interface Site<Node extends SyntaxNode = SyntaxNode> {
  code: Code;
  node: Node;
  parent: SyntaxNode;
}

export const placeOf = ({ code: { file }, node }: Site): string => `${file.path}:${lineAt(file.tree, node.start)}`;

/** The nodes of one kind in some code, without those of the named functions inside it. */
export function sitesIn<Kind extends SyntaxNode['kind']>(codes: Code[], kind: Kind): Site<NodeOf<Kind>>[] {
  const isWanted = (node: SyntaxNode): node is NodeOf<Kind> => node.kind === kind;
  const sites: Site<NodeOf<Kind>>[] = [];
  for (const code of codes) {
    const units = new Set<SyntaxNode>(code.file.units.map(({ node }) => node));
    const visit = (parent: SyntaxNode): void =>
      forEachChild(parent, (node) => {
        if (isWanted(node)) sites.push({ code, node, parent });
        if (!units.has(node)) visit(node);
      });
    visit(code.node);
  }
  return sites;
}
