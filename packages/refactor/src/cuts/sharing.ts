// A new function gets a copy of each variable. That is wrong where code that runs later has to see the same one.
import { isWrite, type Access, type Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { DIALECTS } from '../languages/index.js';
import { enclosing, holds, type Subject } from '../subject.js';
import type { Extent } from './extent.js';

/** The outermost loop that runs a node again while the variable stays the same one. */
function loopAround(
  subject: Subject,
  node: SyntaxNode | undefined,
  { binding, isHoisted }: Variable,
): SyntaxNode | undefined {
  const isLasting = (loop: SyntaxNode): boolean =>
    isHoisted ? !holds(loop, binding.scope) : loop.start > binding.scope.start;
  return node && [...enclosing(subject, node)].findLast((each) => each.kind === 'loop' && isLasting(each));
}

const isIn = (node: SyntaxNode | undefined, { at }: Access): boolean => !!node && node.start <= at && at < node.end;

/** For a region in a callback, which may run at any time: only a variable that is settled by then can be copied. */
function changesUnder(subject: Subject, variable: Variable, callback: SyntaxNode): boolean {
  const loop = loopAround(subject, callback, variable);
  const isHoisted = (access: Access): boolean =>
    access.how === 'bind' && variable.binding.kind === 'function' && !!DIALECTS[subject.tree.language].hoistsFunctions;
  const isLate = (access: Access): boolean => !!access.closure || access.at >= callback.start || isIn(loop, access);
  const [declaration] = variable.binding.declarations;
  const isBeingSet = declaration?.kind === 'variable' && holds(declaration, callback);
  return isBeingSet || variable.accesses.some((access) => isWrite(access) && isLate(access) && !isHoisted(access));
}

/** Whether a closure outside the region may run during it, and miss a change or make one. */
function isWatched(
  subject: Subject,
  { region }: Extent,
  inside: Access[],
  outside: Access[],
  loop?: SyntaxNode,
): boolean {
  const { hoistsFunctions } = DIALECTS[subject.tree.language];
  const existsAlready = (closure: SyntaxNode): boolean =>
    closure.start < region.start ||
    (!!loop && holds(loop, closure)) ||
    (!!hoistsFunctions && closure.kind === 'function' && closure.form === 'declaration');
  const changesIt = inside.some(isWrite);
  return outside.some((access) => access.closure && existsAlready(access.closure) && (changesIt || isWrite(access)));
}

/** Whether a closure that the region makes would keep the copy while the function goes on with the original. */
function isKept({ after }: Extent, inside: Access[], outside: Access[], loop?: SyntaxNode): boolean {
  const captures = inside.filter(({ closure }) => closure);
  if (captures.length === 0) return false;
  if (loop && inside.some(isWrite)) return true;
  const later = outside.filter((access) => access.point.index >= after.index || !!access.closure || isIn(loop, access));
  return captures.some(isWrite)
    ? later.length > 0
    : later.some((access) => isWrite(access) && access.variable.binding.kind !== 'function');
}

/** Whether nothing can have given the variable a value when the region starts. */
export function isBlank(subject: Subject, { region, first }: Extent, variable: Variable): boolean {
  const isEarlier = (access: Access): boolean => access.point.index < first.index && access.how !== 'declare';
  return (
    variable.binding.kind === 'variable' &&
    !variable.accesses.some((access) => !!access.closure || isEarlier(access)) &&
    !loopAround(subject, region.nodes[0], variable)
  );
}

export function isShared(subject: Subject, extent: Extent, variable: Variable): boolean {
  if (!variable.accesses.some(({ closure }) => closure)) return false;
  const inside = variable.accesses.filter(({ point }) => extent.has(point));
  const around = inside.find(({ closure }) => closure && !holds(extent.region, closure))?.closure;
  if (around) return changesUnder(subject, variable, around);
  const outside = variable.accesses.filter(({ point }) => !extent.has(point));
  const isOwn = !variable.isHoisted && outside.length === 0;
  const loop = isOwn ? undefined : loopAround(subject, extent.region.nodes[0], variable);
  return isWatched(subject, extent, inside, outside, loop) || isKept(extent, inside, outside, loop);
}
