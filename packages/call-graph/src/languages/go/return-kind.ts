import type { FunctionNode, ReturnKind, SyntaxNode } from '@debtmap/model/internal';
import { pathOf, walk } from '@debtmap/parser/internal';

/** Some functions return an error only to fit an interface. */
function alwaysReturnsNil(body: SyntaxNode): boolean {
  let isNil = true;
  walk(body, (node) => {
    const last =
      node.kind === 'return' &&
      (node.value?.kind === 'collection' && node.value.form === 'tuple' ? node.value.elements.at(-1) : node.value);
    isNil &&= last === false || (last?.kind === 'literal' && last.form === 'null');
    return isNil && node.kind !== 'function';
  });
  return isNil;
}

export function returnKind({ returnType, body }: FunctionNode): ReturnKind {
  const last = returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts.at(-1) : returnType;
  const returnsError = pathOf(last?.kind === 'parameter' ? last.type : last)?.join() === 'error';
  return { fallible: returnsError && !(body && alwaysReturnsNil(body)) };
}
