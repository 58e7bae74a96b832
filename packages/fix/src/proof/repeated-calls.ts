// A call that was made twice in a row is still made twice. Calls in different branches may merge.
import type { CallNode, SyntaxNode } from '@debtmap/model';
import { calledName, forEachChild } from '@debtmap/parser/internal';
import { groupBy } from '@debtmap/support';
import { nodesIn, shapeOf } from '../nodes.js';
import { droppedCallIn } from './code-elements.js';
import type { Loss } from './losses.js';

const REPEATS = new Set<SyntaxNode['kind']>(['loop', 'comprehension', 'function']);

/** The calls that a statement makes for their effect whenever it runs to its end. */
function sureCallsOf(node: SyntaxNode | null): CallNode[] {
  if (node?.kind === 'block') return node.body.flatMap(sureCallsOf);
  if (node?.kind === 'with' || node?.kind === 'try') return sureCallsOf(node.body);
  return [node?.kind === 'statement' ? (droppedCallIn(node.expression) ?? []) : []].flat();
}

/** How often a call is written, with helpers counted at each use. In a loop or a callback it may run any number of times. */
function timesCalled(name: string, start: SyntaxNode, helpers: SyntaxNode[]): number {
  const byName = groupBy(helpers, (each) => ('name' in each ? (each.name ?? '') : ''));
  const known = new Map<SyntaxNode, number>();
  const timesInHelper = (helper: SyntaxNode): number => {
    // The zero ends a recursion.
    if (!known.has(helper)) known.set(helper, 0).set(helper, timesIn(helper));
    return known.get(helper) ?? 0;
  };
  const timesIn = (node: SyntaxNode): number => {
    let times = Number(node.kind === 'call' && calledName(node) === name);
    if (node.kind === 'identifier' || node.kind === 'member')
      for (const helper of byName.get(node.name) ?? []) times += timesInHelper(helper);
    forEachChild(node, (child) => {
      const inner = timesIn(child);
      times += inner > 0 && REPEATS.has(child.kind) ? Infinity : inner;
    });
    return times;
  };
  return timesIn(start);
}

/** The names of the repeated calls that are now made less often. */
export function lostRepeats({ old, nodes: [now, ...helpers] }: Loss): string[] {
  if (!old.unit || !now) return [];
  const blocks = nodesIn(old.node, 'block');
  const repeated = blocks.flatMap((block) => [...groupBy(sureCallsOf(block), shapeOf).values()]);
  return repeated.flatMap((calls) => {
    const name = calls.length > 1 && calls[0] ? calledName(calls[0]) : '';
    const times = name ? timesCalled(name, now, helpers) : 0;
    // A call that is not found at all is reported as lost, or has moved to a caller.
    return times > 0 && times < calls.length ? name : [];
  });
}
