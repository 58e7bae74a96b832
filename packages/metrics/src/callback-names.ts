import type { CallNode, FunctionNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';

/** These use their callback and return something else, so `const names = users.map(…)` is not a function. */
const CONSUMING_CALLS = new Set([
  ...['map', 'flatMap', 'filter', 'reduce', 'forEach', 'find', 'findIndex', 'some', 'every', 'sort', 'toSorted'],
  ...['from', 'replace', 'replaceAll', 'then', 'catch', 'finally', 'Promise', 'setTimeout', 'setInterval'],
  ...['on', 'once', 'listen', 'createServer', 'subscribe', 'sorted', 'min', 'max', 'defaultdict'],
]);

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
  if (hasHolder && !CONSUMING_CALLS.has(callee.slice(callee.lastIndexOf('.') + 1))) return null;
  const [first] = call.arguments;
  const subject = first?.kind === 'literal' && first.form === 'string' ? first.value.replace(/\s+/g, ' ') : null;
  return `${callee}(${subject === null ? '' : `'${subject.slice(0, MAX_ARGUMENT_LENGTH)}'`}) callback`;
}
