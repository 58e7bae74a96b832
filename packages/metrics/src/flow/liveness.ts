// Whether a variable's value is still needed. Where paths are hard to follow, it is taken to be.
import type { FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import { forEachChild, isInFunction } from '@debtmap/parser/internal';
import type { Access, Variable } from './variables.js';

export const isWrite = ({ how }: Access): boolean => how !== 'read' && how !== 'declare';
export const isIn = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** Whether a read in a span can see a value from before `since`. */
export function isReadFromBefore({ accesses }: Variable, span: Span, since = span.start): boolean {
  let coveredTo = -1;
  for (const access of accesses) {
    if (isWrite(access) && (access.how === 'merge' ? access.at >= since : access.offset > since))
      coveredTo = Math.max(coveredTo, access.region.end);
    else if (access.how === 'read' && isIn(span, access.at) && access.at >= coveredTo) return true;
  }
  return false;
}

/** The nodes around a span, outermost first. */
export function ancestorsOf(fn: FunctionNode, { start, end }: Span): SyntaxNode[] {
  const ancestors: SyntaxNode[] = [];
  const descend = (node: SyntaxNode): void => {
    if (node.start > start || node.end < end) return;
    if (node.start < start || node.end > end || node.kind === 'block') ancestors.push(node);
    forEachChild(node, descend);
  };
  descend(fn);
  return ancestors;
}

/** Whether the innermost function among some nodes captures the variable, which then outlives each call. */
export function isCapturedAround({ binding }: Variable, ancestors: SyntaxNode[]): boolean {
  const around = ancestors.findLast(({ kind }) => kind === 'function');
  return !!around && !isInFunction(binding.scope, around);
}

/** Whether anything that can run after a span reads the value that the variable then has. */
export function isLiveAfter(variable: Variable, span: Span, ancestors: SyntaxNode[]): boolean {
  if (variable.kind === 'result' || isCapturedAround(variable, ancestors)) return true;
  if (variable.accesses.some(({ closure, how }) => closure && how === 'read' && closure.end <= span.start)) return true;
  return ancestors.some((around, index) => {
    if (around.kind === 'loop') {
      const isRenewed = !variable.isImplicit && isIn(around.body, variable.declaredAt);
      const start = around.setup?.end ?? around.iterable?.end ?? around.start;
      const isInHeader = span.end <= around.body.start;
      if (isInHeader && isReadFromBefore(variable, { start: span.end, end: around.end })) return true;
      return !isRenewed && isReadFromBefore(variable, { start, end: around.end });
    }
    // The other branches of an `if` do not follow this one.
    if (around.kind === 'if' && span.start >= around.body.start) return false;
    if (around.kind === 'switch' && around.form !== 'switch' && ancestors[index + 1]?.kind === 'case') return false;
    const start = ancestors[index + 1]?.end ?? span.end;
    // An exception may skip any later write.
    return isReadFromBefore(variable, { start, end: around.end }, around.kind === 'try' ? start : span.end);
  });
}
