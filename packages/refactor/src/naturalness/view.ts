// A cut, with what several of its features ask for.
import type { SyntaxNode } from '@debtmap/model';
import type { Cut, Region } from '../steps.js';
import { lineCount, unwrapped, type Subject } from '../subject.js';
import { layoutOf, type Placed } from './layout.js';

export interface View {
  cut: Cut;
  /** Its statements. None for an expression or a callback. */
  run: Placed[];
  first?: Placed;
  before?: Placed;
  /** The statement after the run, unless that only leaves a case or a turn of a loop. */
  next?: Placed;
  /** What the run is the whole body of. */
  bodyOf?: SyntaxNode['kind'];
  /** It stands directly in the function's body. */
  isAtTop: boolean;
  lines: number;
  /** Of the function's lines. */
  share: number;
  /** The complexity of the new function, before any further step. */
  cognitive: number;
  nesting: number;
}

function complexityOf({ costs }: Subject, { nodes }: Region): Pick<View, 'cognitive' | 'nesting'> {
  let [cognitive, nesting] = [0, 0];
  for (const node of nodes) {
    const cost = costs.get(node);
    if (cost) [cognitive, nesting] = [cognitive + cost.cognitive - cost.structures * cost.nesting, cost.nesting];
  }
  return { cognitive: Math.max(cognitive, 0), nesting };
}

function placeOf(
  subject: Subject,
  { nodes, siblings, parent }: Region,
): Pick<View, 'run' | 'first' | 'before' | 'next' | 'bodyOf'> {
  const layout = layoutOf(subject, siblings);
  const from = nodes[0] ? siblings.indexOf(nodes[0]) : 0;
  const [to, owner] = [from + nodes.length, parent.kind === 'block' ? subject.parents.get(parent) : parent];
  const after = siblings[to];
  const next = after && unwrapped(after).kind !== 'jump' ? layout[to] : undefined;
  const bodyOf = from === 0 && !next ? owner?.kind : undefined;
  return {
    run: layout.slice(from, to),
    first: layout[from],
    before: from > 0 ? layout[from - 1] : undefined,
    next,
    bodyOf,
  };
}

export function viewOf(subject: Subject, cut: Cut): View {
  const { region } = cut;
  const {
    run = [],
    first,
    before,
    next,
    bodyOf,
  }: Partial<View> = region.form === 'statements' ? placeOf(subject, region) : {};
  const { cognitive, nesting } = complexityOf(subject, region);
  const lines = lineCount(subject, region);
  const [share, isAtTop] = [lines / lineCount(subject, subject.fn), region.parent === subject.fn.body];
  return { cut, run, first, before, next, bodyOf, isAtTop, lines, share, cognitive, nesting };
}
