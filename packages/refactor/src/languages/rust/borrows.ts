// Whether a new function borrows a variable or takes it, as far as the text tells.
import { isWrite, type Access, type Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { holds, type Subject } from '../../subject.js';

const accessesIn = ({ accesses }: Variable, nodes: SyntaxNode[]): Access[] =>
  accesses.filter(({ at }) => nodes.some(({ start, end }) => start <= at && at < end));

export const isDropped = ({ tree }: Subject, variable: Variable, nodes: SyntaxNode[]): boolean =>
  accessesIn(variable, nodes).some(({ at }) => tree.text.endsWith('drop(', at));

export function isUsedLater({ graph, isLive }: Subject, variable: Variable, nodes: SyntaxNode[]): boolean {
  const last = nodes.at(-1);
  const after = last && graph.stretches.get(last)?.after;
  const isCaptured = accessesIn(variable, nodes).some(({ closure }) => closure && last && holds(closure, last));
  return isCaptured || (!!after && isLive(variable, after));
}

/** A `mut` variable is taken to be changed by any of its methods. */
function isChangedInPlace({ tree: { text } }: Subject, variable: Variable, nodes: SyntaxNode[]): boolean {
  const declaredAt = variable.accesses[0]?.at ?? 0;
  if (!/\bmut\s+$/.test(text.slice(Math.max(declaredAt - 8, 0), declaredAt))) return false;
  return accessesIn(variable, nodes).some(
    ({ at }) => /^\w+\s*[.[]/.test(text.slice(at, at + 60)) || /(?:mut |\*)$/.test(text.slice(at - 4, at)),
  );
}

export const isChanged = (subject: Subject, variable: Variable, nodes: SyntaxNode[]): boolean =>
  isChangedInPlace(subject, variable, nodes) || accessesIn(variable, nodes).some(isWrite);

/** One that is only assigned comes back as a result, and one that is dropped has to be taken. */
export const needsAddress = (subject: Subject, variable: Variable, nodes: SyntaxNode[]): boolean =>
  isChangedInPlace(subject, variable, nodes) && !isDropped(subject, variable, nodes);
