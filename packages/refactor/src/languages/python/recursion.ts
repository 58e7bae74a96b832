// Python allows a thousand frames. A new function inside a recursion would halve how deep that can go.
import type { CallNode, FunctionNode, SourceTree } from '@debtmap/model';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import type { Cut } from '../../steps.js';
import { frameOf, holds, type Subject } from '../../subject.js';
import { functionsOf, nodesIn } from './nodes.js';

const callsByName = oncePer((tree: SourceTree): Map<string | null, string[]> => {
  const calls = new Map<string | null, string[]>();
  for (const fn of functionsOf(tree))
    calls.set(fn.name, [...(calls.get(fn.name) ?? []), ...nodesIn([fn], 'call').map(calledName)]);
  return calls;
});

/** A method that calls one of its own name on something else may be handing on, as a wrapper does, or recursing. */
function callsItself({ semantics }: Subject, call: CallNode, fn: FunctionNode): boolean {
  if (calledName(call) !== fn.name) return false;
  if (call.callee.kind === 'identifier') return semantics.bindingOf(call.callee) === semantics.bindingOf(fn);
  const path = pathOf(call.callee);
  const isClassOrModule =
    call.callee.kind === 'member' &&
    /^(?:import|type)$/.test(semantics.lookUp(path?.[0] ?? '', call.start)?.kind ?? '');
  return fn.form !== 'declaration' && !!path && (!isClassOrModule || (fn.isStatic && path.length === 2));
}

function leadsBack({ tree, fn }: Subject, call: CallNode): boolean {
  const reached = new Set([calledName(call)]);
  for (const name of reached) for (const next of callsByName(tree).get(name) ?? []) reached.add(next);
  return !!fn.name && reached.has(fn.name);
}

/** A recursion through other functions is followed only in a file that shows that it runs near the limit. */
const recursiveCallsOf = oncePer((subject: Subject): CallNode[] => {
  const runsDeep = /[sg]etrecursionlimit/.test(subject.tree.text);
  return nodesIn([subject.fn], 'call').filter(
    (call) => callsItself(subject, call, subject.fn) || (runsDeep && leadsBack(subject, call)),
  );
});

export function deepensRecursion(subject: Subject, { region }: Cut): boolean {
  const frame = frameOf(subject, region.nodes[0] ?? region.parent);
  return (
    recursiveCallsOf(subject).some((call) => holds(region, call)) ||
    (frame !== subject.fn && nodesIn(region.nodes, 'call').some((call) => callsItself(subject, call, frame)))
  );
}
