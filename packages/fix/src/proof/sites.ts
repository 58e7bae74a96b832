// Nodes with their place in a change, for the checks that read single statements.
import type { SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';
import type { Code } from './parsed.js';

export interface Site<Node extends SyntaxNode = SyntaxNode> {
  code: Code;
  node: Node;
  parent: SyntaxNode;
}

export const placeOf = ({ code: { file }, node }: Site): string => `${file.path}:${lineAt(file.tree, node.start)}`;

/** The nodes of one kind in some code, without those of the named functions inside it. */
export function sitesIn<Kind extends SyntaxNode['kind']>(
  codes: Code[],
  kind: Kind,
): Site<Extract<SyntaxNode, { kind: Kind }>>[] {
  const isWanted = (node: SyntaxNode): node is Extract<SyntaxNode, { kind: Kind }> => node.kind === kind;
  const sites: Site<Extract<SyntaxNode, { kind: Kind }>>[] = [];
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
