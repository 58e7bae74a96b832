// All that is known of the function that a plan is made for.
import type { FunctionNode, Semantics, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import type { Cost, Fact, FlowGraph, Point } from '@debtmap/metrics/internal';
import { lineAt } from '@debtmap/parser';

export interface Subject {
  tree: SourceTree;
  semantics: Semantics;
  fn: FunctionNode;
  /** As in the report, also for a function that has none of its own. */
  name: string;
  /** The nodes around the function, outermost first. */
  ancestors: SyntaxNode[];
  /**
   * The statement that is or holds the function, beside which a new function goes unless it is a method. A variable
   * that is declared inside it has to be passed.
   */
  home: SyntaxNode;
  /** Of each node inside the function. */
  parents: Map<SyntaxNode, SyntaxNode>;
  /** The functions inside it that add nothing to the code around them. */
  measuredAlone: Set<SyntaxNode>;
  costs: Map<SyntaxNode, Cost>;
  cognitive: number;
  graph: FlowGraph;
  isLive: Fact;
  isAssigned: Fact;
  reachable: Set<Point>;
  /** What the function does that a new function would have to do too. `frame` is the function that does it. */
  marks: { does: 'waits' | 'yields' | 'uses-receiver'; node: SyntaxNode; frame: FunctionNode }[];
}

/** The nodes around one, innermost first, up to the subject's function. */
export function* enclosing({ parents }: Subject, node: SyntaxNode): Generator<SyntaxNode> {
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) yield parent;
}

/** The function that a `return` at this node leaves: the subject's, or a callback inside it. */
export function frameOf(subject: Subject, node: SyntaxNode): FunctionNode {
  for (const parent of enclosing(subject, node)) if (parent.kind === 'function') return parent;
  return subject.fn;
}

export const textOf = ({ tree }: Pick<Subject, 'tree'>, { start, end }: Span): string => tree.text.slice(start, end);

export const lineCount = ({ tree }: Subject, { start, end }: Span): number =>
  lineAt(tree, end) - lineAt(tree, start) + 1;

export const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Rust writes `if` and `match` as expressions, so they may stand in a statement. */
export const unwrapped = (node: SyntaxNode): SyntaxNode => (node.kind === 'statement' ? node.expression : node);
