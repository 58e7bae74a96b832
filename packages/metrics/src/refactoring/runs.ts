// The stretches of statements that a function could be cut at.
import type { FunctionNode, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import type { Cost } from '../complexity.js';

/** The ways out of some statements. */
export interface Jumps {
  returns: boolean;
  /** Each `return` hands back an error that is surely there. */
  returnsOnlyErrors: boolean;
  /** Rust's `?`, and macros that return an error. */
  propagates: boolean;
  continues: boolean;
  awaits: boolean;
  /** It holds something that means what it does only in this function. */
  isTied: boolean;
}

export interface Subject {
  tree: SourceTree;
  fn: FunctionNode;
  measuredAlone: Set<SyntaxNode>;
  costs: Map<SyntaxNode, Cost>;
  /** By statement, as far as they are worked out. */
  jumps: Map<SyntaxNode, Jumps>;
}

/** The statements of a block or a case. */
export interface Sequence {
  statements: SyntaxNode[];
  /** From the function down to the block or the case itself. */
  ancestors: SyntaxNode[];
}

export interface Run extends Span, Cost {
  sequence: Sequence;
  first: number;
  last: number;
}

export function sequencesIn({ fn, measuredAlone, costs }: Subject): Sequence[] {
  const found: Sequence[] = [];
  const ancestors: SyntaxNode[] = [];
  const visit = (node: SyntaxNode): void => {
    if (costs.get(node)?.cognitive === 0 || node.kind === 'class' || (node !== fn && measuredAlone.has(node))) return;
    ancestors.push(node);
    if (node.kind === 'block' || node.kind === 'case') found.push({ statements: node.body, ancestors: [...ancestors] });
    forEachChild(node, visit);
    ancestors.pop();
  };
  visit(fn);
  return found;
}

function runOf({ costs }: Subject, sequence: Sequence, first: number, last: number): Run {
  const { statements } = sequence;
  const run = {
    sequence,
    first,
    last,
    start: statements[first]?.start ?? 0,
    end: statements[last]?.end ?? 0,
    cognitive: 0,
    cyclomatic: 0,
    structures: 0,
    nesting: 0,
  };
  for (const statement of statements.slice(first, last + 1)) {
    const { cognitive = 0, cyclomatic = 0, structures = 0, nesting = 0 } = costs.get(statement) ?? {};
    run.cognitive += cognitive;
    run.cyclomatic += cyclomatic;
    run.structures += structures;
    run.nesting = nesting;
  }
  return run;
}

/** A block with more costly statements than this is cut only at the costliest, since the runs grow with the square. */
const MAX_CUTS = 24;

/** The whole sequence, and each run that starts and ends with a statement that costs something. */
export function runsIn(subject: Subject, sequence: Sequence): Run[] {
  const { statements } = sequence;
  const costOf = (index: number): number => subject.costs.get(statements[index] as SyntaxNode)?.cognitive ?? 0;
  const cuts = [...statements.keys()]
    .filter((index) => costOf(index) > 0)
    .sort((left, right) => costOf(right) - costOf(left))
    .slice(0, MAX_CUTS);
  // A `break` that ends a case stays with it.
  const closer = statements.at(-1);
  const end = statements.length - (closer?.kind === 'jump' && closer.form !== 'continue' ? 2 : 1);
  const bounds = [...new Set([0, ...cuts])].flatMap((first) =>
    [...new Set([...cuts, end])].filter((last) => last >= first).map((last) => [first, last] as const),
  );
  return bounds.map(([first, last]) => runOf(subject, sequence, first, last));
}

export const statementsOf = ({ sequence, first, last }: Run): SyntaxNode[] =>
  sequence.statements.slice(first, last + 1);

export const unwrapped = (node: SyntaxNode | undefined): SyntaxNode | undefined =>
  node?.kind === 'statement' ? node.expression : node;

/** What is left once the last of `ancestors` is done: the end of a function, the end of a loop's turn, or more code. */
export function whatFollows(ancestors: SyntaxNode[]): 'function' | 'loop' | 'code' {
  for (let index = ancestors.length - 1; index > 0; index--) {
    const [parent, child] = [ancestors[index - 1], ancestors[index]];
    if (parent?.kind === 'function') return 'function';
    if (parent?.kind === 'loop') return child === parent.body ? 'loop' : 'code';
    const isLast =
      parent?.kind === 'block' || parent?.kind === 'case'
        ? parent.body.at(-1) === child && (parent.kind === 'case' || parent.form !== 'async')
        : parent?.kind === 'statement' ||
          (parent?.kind === 'if' && parent.form !== 'ternary') ||
          (parent?.kind === 'switch' && parent.form === 'match');
    if (!isLast) break;
  }
  return 'code';
}

/** Source text that is short enough for a line of advice. */
export function quote({ text }: SourceTree, { start, end }: Span): string {
  const flat = text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
  return `\`${flat.length > 40 ? `${flat.slice(0, 37)}...` : flat}\``;
}
