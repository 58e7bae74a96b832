import type { CatchNode, Priority, SyntaxNode, TryNode } from '@debtmap/model';
import type { RuleContext } from '../../rule.js';
import { handlesError } from '../../syntax/intent.js';
import {
  ancestorsInFunction,
  expressionOf,
  isEmpty,
  namesCalledBy,
  parentOf,
  statementsOf,
} from '../../syntax/nodes.js';
import { storesOrSends, takesAction } from '../../syntax/stakes.js';

const BEST_EFFORT = /^(?:close|aclose|cancel|kill|terminate|shutdown|disconnect|release|unlink|print)$/;

const targetOf = (step: SyntaxNode): SyntaxNode | null => {
  const inner = expressionOf(step);
  return inner.kind === 'assign' || inner.kind === 'variable' ? inner.target : null;
};

/** All that is tried is to better a value which has been set before, or to return one where another follows. */
function hasDefault(tried: TryNode, context: RuleContext): boolean {
  const steps = statementsOf(tried.body).flatMap((step) => (step.kind === 'if' ? statementsOf(step.body) : step));
  if (takesAction(tried.body)) return false;
  if (steps.at(-1)?.kind === 'return') return statementsOf(parentOf(context)).at(-1) !== tried;
  const [target] = steps.slice(-1).map(targetOf);
  return !!context.semantics.bindingOf(target)?.declarations.some(({ end }) => end <= tried.start);
}

/** A second failure must not hide the one that is being reported. */
const isWhileReporting = (context: RuleContext): boolean =>
  ancestorsInFunction(context).some((around) => around.kind === 'catch' && handlesError(around));

/** Catching everything is likely a bug where work fails and nothing is done, and a matter of taste where a value has a fallback. */
export function severityOfCatchAll(tried: TryNode, handler: CatchNode, context: RuleContext): Priority {
  const { body, otherwise } = tried;
  if (statementsOf(body).every(({ kind }) => kind === 'import')) return 'low';
  if (storesOrSends(body)) return 'high';
  if (isWhileReporting(context)) return 'low';
  if (namesCalledBy(body).every((name) => BEST_EFFORT.test(name)) || hasDefault(tried, context)) return 'low';
  const handling = statementsOf(handler.body);
  if ((isEmpty(handler.body) || handling.every(({ kind }) => kind === 'jump')) && !otherwise) return 'high';
  const givesValue = statementsOf(body).some(({ kind }) => kind === 'return') || handling.every(targetOf);
  return takesAction(body) && !givesValue ? 'medium' : 'low';
}
