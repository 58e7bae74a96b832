// Searching and comparing syntax nodes.
import type { SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';

export type NodeOf<Kind extends SyntaxNode['kind']> = Extract<SyntaxNode, { kind: Kind }>;

/** The nodes of some kinds, at and below a root. */
export function nodesIn<Kind extends SyntaxNode['kind']>(root: SyntaxNode, ...kinds: Kind[]): NodeOf<Kind>[] {
  const found = new Set<NodeOf<Kind>>();
  const isWanted = (node: SyntaxNode): node is NodeOf<Kind> => kinds.some((kind) => kind === node.kind);
  walk(root, (node) => {
    if (isWanted(node)) found.add(node);
  });
  return [...found];
}

/** The wanted nodes that lie in no other wanted one. */
export function outermostIn(root: SyntaxNode, isWanted: (node: SyntaxNode) => boolean): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  walk(root, (node) => !(isWanted(node) && found.push(node)));
  return found;
}

export const boundNamesIn = (root: SyntaxNode): Set<string> =>
  new Set(nodesIn(root, 'binding').map(({ name }) => name));

export const usesName = (root: SyntaxNode, name: string): boolean =>
  nodesIn(root, 'identifier').some((node) => node.name === name);

export const isGenerator = (node: SyntaxNode): boolean => nodesIn(node, 'yield').length > 0;

export const isMacro = (node: SyntaxNode): boolean =>
  node.kind === 'macro' || (node.kind === 'call' && node.form === 'macro');

/** `a.b.c` for `a.b.c()`. Empty for anything but a call of a name. */
export const calledPathOf = (node: SyntaxNode): string =>
  node.kind === 'call' ? (pathOf(node.callee)?.join('.') ?? '') : '';

export const textOf = ({ text }: SourceTree, { start, end }: Span): string => text.slice(start, end);

export const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{L}\w$]+/gu));

export const POSITIONS = new Set(['start', 'end', 'nameStart']);

/** Equal for two nodes that differ only in layout and comments. */
export const shapeOf = (node: unknown): string =>
  JSON.stringify(node, (key, value: unknown) => (POSITIONS.has(key) ? undefined : value));
