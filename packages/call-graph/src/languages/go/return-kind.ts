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

function lastResultOf({ returnType }: FunctionNode): SyntaxNode | null {
  const last = returnType?.kind === 'type' && returnType.form === 'tuple' ? returnType.parts.at(-1) : returnType;
  return (last?.kind === 'parameter' ? last.type : last) ?? null;
}

/** The `T` of a last result `T` or `*T`. A function that makes or wraps an error has not failed. */
export function resultTypeOf(node: FunctionNode): SyntaxNode | null {
  const last = lastResultOf(node);
  const type = last?.kind === 'type' && last.form === 'pointer' ? last.parts[0] : last;
  const isNamed =
    !!type && !/^(?:error|bool|string|byte|rune|any|u?int\d*|float\d+|)$/.test(pathOf(type)?.join() ?? '');
  const makesError = /^(?:[nN]ew|[wW](?:rap|ith))|[eE]rr(?:or)?f?$/.test(node.name ?? '') && last === node.returnType;
  return isNamed && !makesError && !(node.body && alwaysReturnsNil(node.body)) ? type : null;
}

export function returnKind(node: FunctionNode): ReturnKind {
  const { name, parameters, body } = node;
  const result = pathOf(lastResultOf(node))?.join();
  if (name === 'Error' && result === 'string' && parameters.every(({ form }) => form === 'receiver'))
    return { fallible: false, describesError: true };
  return { fallible: result === 'error' && !(body && alwaysReturnsNil(body)) };
}
