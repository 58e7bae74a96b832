// Where a new function is written.
import type { SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import type { Edit } from '../../steps.js';
import type { Subject } from '../../subject.js';
import { layoutOf, type Layout } from './layout.js';
import { decoratorsOf } from './nodes.js';
import type { Placement } from './placement.js';
import { gapAt } from './style.js';

/** The decorators that are known not to call the function while it is being defined. */
const DEFERS = /^(?:wraps|lru_cache|cache|(?:async)?contextmanager|singledispatch)$/;

export interface Site {
  indent: string;
  insert: (definition: string) => Edit;
}

function siblingsOf({ ancestors }: Subject, node: SyntaxNode): SyntaxNode[] {
  const siblings: SyntaxNode[] = [];
  const parent = ancestors.includes(node) ? ancestors[ancestors.indexOf(node) - 1] : ancestors.at(-1);
  if (parent) forEachChild(parent, (child) => void siblings.push(child));
  return siblings;
}

/** Whether a statement goes with the definition above it, as an alias or a property's setter does. */
function continues(layout: Layout, above: SyntaxNode, next: SyntaxNode): boolean {
  if (layout.lineAt(next.start).indent !== layout.lineAt(above.start).indent) return false;
  if (next.kind === 'function') return above.kind === 'function' && next.name === above.name;
  return !/\n\s*\n/.test(layout.text.slice(above.end, next.start));
}

function below(layout: Layout, node: SyntaxNode): Site {
  const { indent } = layout.lineAt(node.start);
  const at = layout.endWithComments(node);
  return { indent, insert: (definition) => ({ start: at, end: at, text: gapAt(layout, indent) + definition }) };
}

function above(layout: Layout, node: SyntaxNode): Site {
  const line = layout.lineAt(node.start);
  const at = layout.startWithComments(line);
  const [gap, isFirst] = [gapAt(layout, line.indent), at === 0 || /(?::|\n)\n$/.test(layout.text.slice(0, at))];
  return {
    indent: line.indent,
    insert: (definition) => ({ start: at, end: at, text: (isFirst ? '' : gap.slice(1)) + definition + gap }),
  };
}

/**
 * Below its caller, unless that might run before the next statement does, as a class's methods might. `added` names
 * the functions from further down that are written already, so that all come out in the order of their calls.
 */
export function siteOf(subject: Subject, placement: Placement, added: Set<string>): Site {
  const { fn, home, tree } = subject;
  const layout = layoutOf(tree);
  const start = placement === 'function' ? home : fn;
  const siblings = siblingsOf(subject, start);
  const index = siblings.indexOf(start);
  let last: SyntaxNode = start;
  for (const next of siblings.slice(index + 1)) {
    if (!continues(layout, last, next)) break;
    last = next;
  }
  const isInert = home === fn && last === fn && decoratorsOf(fn).every((name) => DEFERS.test(name));
  if (placement !== 'function' || isInert) return below(layout, last);
  const isEarlier = (node: SyntaxNode): boolean =>
    node.kind !== 'function' || !(added.has(node.name ?? '') || (home === fn && node.name === fn.name));
  return above(layout, siblings[siblings.slice(0, index).findLastIndex(isEarlier) + 1] ?? home);
}
