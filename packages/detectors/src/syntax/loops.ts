import type { LoopNode, Span, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';
import { ancestorsInFunction } from './nodes.js';

const isFew = (values: SyntaxNode | null): boolean =>
  values?.kind === 'collection' || (values?.kind === 'if' && [values.body, values.otherwise].some(isFew));

/** The loops over data whose bodies hold a node, outermost first. One over a few fixed values, or one that retries, does not count. */
export const loopsAround = (context: RuleContext, { start }: Span): LoopNode[] =>
  ancestorsInFunction(context).filter(
    (around): around is LoopNode =>
      around.kind === 'loop' &&
      start >= around.body.start &&
      (around.iterable ? !isFew(around.iterable) : !!around.update),
  );
