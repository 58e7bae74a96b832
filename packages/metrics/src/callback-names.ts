import type { CallNode, FunctionNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';
import { knownNames } from './languages/index.js';

const CONSUMING_CALLS = knownNames('callbackConsumers');
const MAX_ARGUMENT_LENGTH = 60;

function calleeLabel({ callee }: CallNode): string {
  const called = callee.kind === 'call' ? callee.callee : callee; // `test.each(table)(…)`
  return pathOf(called)?.join('.') ?? (called.kind === 'member' ? called.name : '');
}

/**
 * Names an anonymous function that has no function around it, by the call that it is passed to.
 * Returns null where it should go by the name of the variable that holds it: `const Row = memo(() => …)`.
 */
export function nameCallback(node: FunctionNode, call: CallNode | null, hasHolder: boolean): string | null {
  if (!call) return hasHolder ? 'callback' : 'anonymous function';
  if (call.callee === node || (call.callee.kind === 'member' && call.callee.object === node)) {
    return hasHolder ? null : 'immediately invoked function';
  }
  const callee = calleeLabel(call);
  if (hasHolder && !CONSUMING_CALLS.test(callee.slice(callee.lastIndexOf('.') + 1))) return null;
  const [first] = call.arguments;
  const subject = first?.kind === 'literal' && first.form === 'string' ? first.value.replace(/\s+/g, ' ') : null;
  return `${callee}(${subject === null ? '' : `'${subject.slice(0, MAX_ARGUMENT_LENGTH)}'`}) callback`;
}
