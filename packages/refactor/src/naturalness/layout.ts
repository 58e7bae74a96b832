// How a list of statements is laid out and tied together. It is worked out once for all the runs of that list.
import { isWrite, type Access, type Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { startsParagraph } from '../cuts/boundaries.js';
import { unwrapped, type Subject } from '../subject.js';

/** A statement, among those around it. */
export interface Placed {
  index: number;
  isLoop: boolean;
  /** It adds to the function's complexity. */
  branches: boolean;
  startsParagraph: boolean;
  hasComment: boolean;
  /** It is an `if` that leaves on what the statement before it gave, as an error check does. */
  isCheck: boolean;
  /** The indices of the statements above it that last set the variables that it uses. */
  needs: number[];
  uses: Set<Variable>;
}

/** An error check may log and clean up before it leaves. */
const MAX_IN_CHECK = 3;

const layouts = new WeakMap<SyntaxNode[], Placed[]>();

function leavesAtOnce(node: SyntaxNode): boolean {
  if (node.kind !== 'if' || node.otherwise) return false;
  const body = node.body.kind === 'block' ? node.body.body : [node.body];
  return body.length <= MAX_IN_CHECK && body.some((each) => /^(?:return|throw|jump)$/.test(unwrapped(each).kind));
}

function accessesOf({ graph }: Subject, statement: SyntaxNode): Access[] {
  const stretch = graph.stretches.get(statement);
  return stretch ? graph.accesses.slice(stretch.first.firstAccess, stretch.after.firstAccess) : [];
}

function hasComment({ tree: { text } }: Subject, { start }: SyntaxNode, before: SyntaxNode | undefined): boolean {
  const from = before?.end ?? text.lastIndexOf('\n', text.lastIndexOf('\n', start) - 1);
  return /\n\s*(?:\/\/|\/\*|#)/.test(text.slice(from, start));
}

/** Setting a variable anew needs nothing of its old value, however often one name such as `err` or a loop's `i` is used. */
function needsOf(node: SyntaxNode, accesses: Access[], setBy: Map<Variable, number>): number[] {
  const target = node.kind === 'loop' ? node.target : null;
  const isAnew = ({ variable, how, at }: Access): boolean =>
    (how === 'assign' && variable.binding.name === 'err') || (!!target && target.start <= at && at < target.end);
  const firsts = new Map(accesses.toReversed().map((access) => [access.variable, access]));
  return [...firsts].flatMap(([variable, access]) => (isAnew(access) ? [] : (setBy.get(variable) ?? [])));
}

function place(subject: Subject, statements: SyntaxNode[]): Placed[] {
  const setBy = new Map<Variable, number>();
  return statements.map((node, index) => {
    const [before, accesses] = [statements[index - 1], accessesOf(subject, node)];
    const needs = needsOf(node, accesses, setBy);
    for (const { variable } of accesses.filter(isWrite)) setBy.set(variable, index);
    const isAfterValue = !!before && /^(?:variable|assign)$/.test(unwrapped(before).kind);
    return {
      index,
      isLoop: unwrapped(node).kind === 'loop',
      branches: !!subject.costs.get(node)?.cognitive,
      startsParagraph: !before || startsParagraph(subject, before, node),
      hasComment: hasComment(subject, node, before),
      isCheck: isAfterValue && needs.includes(index - 1) && leavesAtOnce(unwrapped(node)),
      needs,
      uses: new Set(accesses.map(({ variable }) => variable)),
    };
  });
}

export function layoutOf(subject: Subject, statements: SyntaxNode[]): Placed[] {
  const layout = layouts.get(statements) ?? place(subject, statements);
  layouts.set(statements, layout);
  return layout;
}
