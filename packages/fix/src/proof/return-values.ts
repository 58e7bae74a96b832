import type { FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { TRAITS } from '../languages/index.js';

/** The values that a function returns, other than null. */
export function resultsOf(fn: FunctionNode, { language }: SourceTree): SyntaxNode[] {
  const { body, returnType } = fn;
  const hasTail = TRAITS[language].proof.hasImplicitReturn && (!!returnType || fn.form === 'lambda');
  const results = [body?.kind !== 'block' ? body : hasTail ? body.body.at(-1) : null];
  walk(fn, (node) => {
    if (node.kind === 'return') results.push(node.value);
    return node === fn || node.kind !== 'function';
  });
  return results.flatMap((each) => (!each || (each.kind === 'literal' && each.form === 'null') ? [] : each));
}
