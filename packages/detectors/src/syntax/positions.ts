// From an offset to the nodes there.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser/internal';

/** The first child in the source that passes. */
export function firstChild(node: SyntaxNode, passes: (child: SyntaxNode) => boolean): SyntaxNode | undefined {
  let first: SyntaxNode | undefined;
  forEachChild(node, (child) => {
    if (passes(child) && (!first || child.start < first.start)) first = child;
  });
  return first;
}

/** Outermost first, starting with the module. */
export function nodesAround({ root }: SourceTree, offset: number): SyntaxNode[] {
  const holds = ({ start, end }: SyntaxNode): boolean => start <= offset && offset < end;
  const nodes: SyntaxNode[] = [];
  for (let node: SyntaxNode | undefined = root; node; node = firstChild(node, holds)) nodes.push(node);
  return nodes;
}
