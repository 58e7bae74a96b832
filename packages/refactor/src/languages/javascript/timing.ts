// An `async` function hands control back a tick later than it ends, and other tasks can run in that tick.
import { destinationOf, isWrite } from '@debtmap/metrics/internal';
import type { Binding, FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import { functionOf } from '@debtmap/parser/internal';
import type { Cut } from '../../steps.js';
import { enclosing, frameOf, holds, unwrapped, type Subject } from '../../subject.js';
import { isSettled, nodesIn, statementsOf } from './syntax.js';

const BUILT_IN = /^(?:undefined|NaN|Infinity|Math|JSON|Number|String|Boolean|parseInt|parseFloat|\w*Error)$/;

/** The `await` that a statement ends with, whenever it runs. */
function awaitIn(statement: SyntaxNode): SyntaxNode | null {
  const node = unwrapped(statement);
  if (node.kind === 'await') return node;
  if (node.kind === 'try') return statementsOf(node.body).slice(0, 1).map(awaitIn)[0] ?? null;
  const isOpen = node.kind === 'variable' || node.kind === 'cast' || (node.kind === 'assign' && node.operator === '=');
  return isOpen && node.value ? awaitIn(node.value) : null;
}

/** `stretch` is the code since the last wait. What it looks into may be shared, unless no other code has that value. */
function isOwnValue({ declarations: [declaration], references }: Binding, stretch: Span): boolean {
  if (declaration?.kind !== 'variable') return false;
  const isPassing = declaration.end >= stretch.start && references.every(({ node }) => holds(stretch, node));
  return isPassing || declaration.value?.kind === 'collection';
}

/** Whether other tasks cannot see what a use of a name sees. */
function isPrivate(subject: Subject, node: SyntaxNode, stretch: Span): boolean {
  const binding = subject.semantics.bindingOf(node);
  const variable = subject.graph.variables.find((each) => each.binding === binding);
  if (!binding || !variable) return false;
  if (binding.kind === 'free' || binding.name.endsWith('Error')) return BUILT_IN.test(binding.name);
  const isCaptured = functionOf(binding.scope) !== frameOf(subject, node);
  if (isCaptured || variable.accesses.some((access) => access.closure && isWrite(access))) return false;
  const parent = subject.parents.get(node);
  const isLookedInto = parent?.kind === 'call' ? parent.callee === node : /^(?:member|index)$/.test(parent?.kind ?? '');
  return !isLookedInto || isOwnValue(binding, stretch);
}

const sharesNothing = (subject: Subject, nodes: SyntaxNode[], stretch: Span): boolean =>
  nodes.every((node) => node.kind !== 'identifier' || isPrivate(subject, node, stretch));

/** Whether the region waits on every path, and then keeps to its own values. The extra tick only makes that wait longer. */
function endsWaiting(subject: Subject, { region, exits, shortcuts }: Cut): boolean {
  const waits = region.nodes.flatMap((node) => awaitIn(node) ?? []);
  const last = waits.at(-1);
  if (!last) return false;
  const leavesEarly = [...exits, ...shortcuts].find(({ start }) => start < last.start);
  const since = leavesEarly ? waits.findLast(({ end }) => end <= leavesEarly.start) : last;
  if (!since) return false;
  const after = nodesIn(region.nodes, false).filter((node) => node.start >= since.end);
  const stores = region.nodes
    .map(unwrapped)
    .flatMap((node) => (node.kind === 'assign' && holds(node, since) ? node.target : []));
  return sharesNothing(subject, [...after, ...nodesIn(stores)], { start: since.end, end: region.end });
}

/** Whether the function has something to do when the region fails or returns. */
export function isGuarded(subject: Subject, node: SyntaxNode): boolean {
  const frame = frameOf(subject, node);
  return [...enclosing(subject, node)].some(
    (outer) =>
      holds(frame, outer) &&
      ((outer.kind === 'try' && (!!outer.finalizer || holds(outer.body, node))) ||
        statementsOf(outer).some(({ kind, start }) => kind === 'with' && start < node.start)),
  );
}

/** Whether all that the function still does is return what it has. */
function isAtEnd(subject: Subject, { region, call }: Cut, frame: FunctionNode): boolean {
  const last = region.nodes.at(-1);
  const after = last && subject.graph.stretches.get(last)?.after;
  if (!last || !after) return false;
  const next = region.siblings[region.siblings.indexOf(last) + 1];
  const isReturn = next?.kind === 'return' && sharesNothing(subject, nodesIn([next]), next);
  const isInLoop = [...enclosing(subject, last)].some((node) => node.kind === 'loop' && holds(frame, node));
  return !isInLoop && (call === 'returned' || isReturn || destinationOf(after) === subject.graph.ends.get(frame));
}

function cleansUp(subject: Subject, node: SyntaxNode, frame: FunctionNode): boolean {
  return [...enclosing(subject, node)].some(
    (outer) => outer.kind === 'try' && holds(frame, outer) && !!outer.finalizer && !holds(outer.finalizer, node),
  );
}

/** Why moving code that waits would change what happens when. */
export function whyTimingChanges(subject: Subject, cut: Cut): string | null {
  const { region, call, exits, isAsync, isGenerator } = cut;
  const [first = region.parent] = region.nodes;
  const frame = frameOf(subject, first);
  const isStream = frame.isAsync && subject.marks.some((mark) => mark.does === 'yields' && mark.frame === frame);
  if (isStream && (isGenerator || isAsync || exits.some((exit) => exit.kind === 'return' && exit.value)))
    return 'it would change when an async generator goes on';
  if (!isAsync) return null;
  if (call === 'value') return 'it waits in the middle of an expression';
  const mayBePromise = exits.some((exit) => exit.kind === 'return' && exit.value && !isSettled(exit.value));
  if (mayBePromise && (call === 'optional' || isGuarded(subject, first)))
    return 'it may return a promise, which would be awaited too early';
  const isSafe = (isAtEnd(subject, cut, frame) && !cleansUp(subject, first, frame)) || endsWaiting(subject, cut);
  return isSafe ? null : 'other tasks could run between it and the code after it';
}
