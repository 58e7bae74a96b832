// The places in a function that a cut can follow.
import type { SyntaxNode } from '@debtmap/model';
import { DIALECTS } from '../languages/index.js';
import type { Region } from '../steps.js';
import { enclosing, unwrapped, type Subject } from '../subject.js';
import { runsOf, type Run } from './boundaries.js';
import { isElseIf } from './chains.js';

/** Statements that follow each other, and the node that holds them. */
export interface List {
  parent: SyntaxNode;
  statements: SyntaxNode[];
}

const isBranch = (parent: SyntaxNode, child: SyntaxNode): boolean =>
  (parent.kind === 'loop' && parent.body === child) ||
  (parent.kind === 'if' && parent.form !== 'ternary' && (parent.body === child || parent.otherwise === child));

/** A branch with no braces counts as a list of one. */
export function listAt({ parents }: Subject, node: SyntaxNode): List | null {
  if (node.kind === 'block' || node.kind === 'case') return { parent: node, statements: node.body };
  const parent = parents.get(node);
  return parent && isBranch(parent, node) && !isElseIf(node) ? { parent, statements: [node] } : null;
}

export function isStatement({ parents }: Subject, node: SyntaxNode): boolean {
  const parent = parents.get(node);
  if (parent?.kind === 'statement' || parent?.kind === 'labeled' || parent?.kind === 'block') return true;
  return !!parent && (parent.kind === 'case' ? parent.body.includes(node) : isBranch(parent, node));
}

/** Moving the start of a chain would cut `a?.b().c` short at another place. */
const startsChain = (parent: SyntaxNode, node: SyntaxNode): boolean =>
  ((parent.kind === 'member' || parent.kind === 'index') && parent.object === node) ||
  (parent.kind === 'call' && parent.callee === node);

/** A name can only be declared before a statement, so nothing in between may declare what the callback uses. */
function canBeNamed(subject: Subject, callback: SyntaxNode): boolean {
  for (const node of enclosing(subject, callback)) {
    if (node.kind === 'function' || node.kind === 'loop' || node.kind === 'case' || node.kind === 'comprehension')
      return false;
    if (node.kind === 'if' && (node.form === 'else-if' || node.setup)) return false;
    const parent = subject.parents.get(node);
    if (parent?.kind === 'block' || (parent?.kind === 'case' && parent.body.includes(node))) return true;
  }
  return false;
}

/** The expression or the callback that a node is, if it is one that could move. */
export function valueAt(subject: Subject, node: SyntaxNode): Region | null {
  const parent = subject.parents.get(node);
  if (!parent || !subject.costs.get(node)?.cognitive || !subject.graph.stretches.has(node)) return null;
  if (node.kind === 'block' || node === subject.fn.body || isStatement(subject, node) || startsChain(parent, node))
    return null;
  const region = { start: node.start, end: node.end, nodes: [node], siblings: [node], parent };
  if (node.kind !== 'function') return parent.kind === 'schedule' ? null : { ...region, form: 'expression' };
  const isNameable = DIALECTS[subject.tree.language].namesCallbacks && !subject.measuredAlone.has(node);
  return isNameable && canBeNamed(subject, node) ? { ...region, form: 'callback' } : null;
}

export function regionOf({ parent, statements }: List, [from, to]: Run): Region {
  const nodes = statements.slice(from, to);
  return {
    form: 'statements',
    start: nodes[0]?.start ?? 0,
    end: nodes.at(-1)?.end ?? 0,
    nodes,
    siblings: statements,
    parent,
  };
}

/** One statement that only gives a value a name, or returns it, is better cut as that value. */
function isBetterAsValue(subject: Subject, statement: SyntaxNode): boolean {
  const node = unwrapped(statement);
  if (node.kind === 'block') return true;
  const value = node.kind === 'variable' || node.kind === 'assign' || node.kind === 'return' ? node.value : null;
  return !!value && !!valueAt(subject, value.kind === 'await' ? value.value : value);
}

/** The runs of a list that are worth a look. A closing `break` or `continue` stays with the caller. */
export function runsIn(subject: Subject, list: List): Run[] {
  const { parent, statements } = list;
  return runsOf(subject, statements).filter(([from, to]) => {
    const last = statements[to - 1];
    if (!last || unwrapped(last).kind === 'jump') return false;
    if (parent === subject.fn.body && to - from === statements.length) return false;
    return to - from > 1 || !isBetterAsValue(subject, last);
  });
}

/** Whether code inside a node runs as part of the subject, in a place from which it can call a new function. */
export const isOpen = ({ measuredAlone }: Subject, node: SyntaxNode): boolean =>
  node.kind !== 'class' && node.kind !== 'parameter' && node.kind !== 'pattern' && !measuredAlone.has(node);
