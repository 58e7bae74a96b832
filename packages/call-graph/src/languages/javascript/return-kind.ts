import type { FunctionNode, ReturnKind, SyntaxNode } from '@debtmap/model/internal';
import { forEachChild, pathOf } from '@debtmap/parser/internal';

/** Whether it awaits something, and does all its awaiting and throwing inside a `try` that has a handler. */
function catchesItsErrors(body: SyntaxNode): boolean {
  const seen = { guarded: false, unguarded: false };
  const visit = (node: SyntaxNode, isGuarded: boolean): void => {
    const isCaught =
      node.kind === 'await' &&
      node.value.kind === 'call' &&
      node.value.callee.kind === 'member' &&
      node.value.callee.name === 'catch';
    if (node.kind === 'await' || node.kind === 'throw' || (node.kind === 'return' && node.value?.kind === 'call'))
      seen[isGuarded || isCaught ? 'guarded' : 'unguarded'] = true;
    if (node.kind !== 'function' && !seen.unguarded)
      forEachChild(node, (child) =>
        visit(child, isGuarded || (node.kind === 'try' && child === node.body && node.handlers.length > 0)),
      );
  };
  visit(body, false);
  return seen.guarded && !seen.unguarded;
}

function returnsPromise({ returnType, body }: FunctionNode): boolean {
  if (returnType) return pathOf(returnType)?.join() === 'Promise';
  const last = body?.kind === 'block' ? body.body.at(-1) : body;
  const value = last?.kind === 'return' ? last.value : last === body ? last : null;
  return (
    value?.kind === 'call' &&
    (/^(?:fetch|Promise)$/.test(pathOf(value.callee)?.join() ?? '') ||
      (value.callee.kind === 'member' && value.callee.name === 'then'))
  );
}

export function returnKind(node: FunctionNode): ReturnKind {
  if (node.isAsync) return { asynchronous: !(node.body && catchesItsErrors(node.body)) };
  return returnsPromise(node) ? { asynchronous: true } : {};
}
