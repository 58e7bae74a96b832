import type { Span, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';
import { calledName, receiverOf } from './nodes.js';

const isFew = (values: SyntaxNode | null): boolean =>
  values?.kind === 'collection' || (values?.kind === 'if' && [values.body, values.otherwise].some(isFew));

/** The loops over data whose bodies hold a node, outermost first. One over a few fixed values, or one that retries, does not count. */
export function loopsAround({ ancestors }: RuleContext, { start }: Span): SyntaxNode[] {
  const loops: SyntaxNode[] = [];
  let parent: SyntaxNode | undefined;
  for (const around of ancestors) {
    if (around.kind === 'loop') {
      if (start >= around.body.start && (around.iterable ? !isFew(around.iterable) : !!around.update))
        loops.push(around);
    } else if (around.kind === 'function') {
      // Any other callback may run once, or later.
      if (!/^for_?[eE]ach$/.test(calledName(parent))) loops.length = 0;
      else if (!isFew(receiverOf(parent))) loops.push(around);
    }
    parent = around;
  }
  return loops;
}
