// How an `if` stands to the ones after it and inside it.
import type { IfNode, SyntaxNode } from '@debtmap/model';
import { unwrapped } from '../subject.js';

export const isElseIf = (node: SyntaxNode | null): boolean => node?.kind === 'if' && node.form === 'else-if';

export const statementsOf = (body: SyntaxNode | null): SyntaxNode[] =>
  (body?.kind === 'block' ? body.body : body ? [body] : []).map(unwrapped);

/** The `if` that is all of a body. */
export function onlyIfIn(body: SyntaxNode | null): IfNode | null {
  const [first, ...rest] = statementsOf(body);
  return first?.kind === 'if' && first.form === 'if' && rest.length === 0 ? first : null;
}

export const chainOf = (node: IfNode): IfNode[] =>
  node.otherwise?.kind === 'if' && isElseIf(node.otherwise) ? [node, ...chainOf(node.otherwise)] : [node];
