// The variables that cross a region's edge.
import { isWrite, type Point, type Variable } from '@debtmap/metrics/internal';
import { isLocal } from '@debtmap/parser/internal';
import { DIALECTS } from '../languages/index.js';
import { isRefusal, refuse, type Cut, type Refusal } from '../steps.js';
import { holds, type Subject } from '../subject.js';
import type { Extent } from './extent.js';
import { isBlank, isShared } from './sharing.js';

export interface Ports extends Pick<Cut, 'inputs' | 'outputs' | 'locals' | 'byReference' | 'usesReceiver'> {
  /** Of the function's variables, those that it changes in its own copy. */
  written: Variable[];
}

const declaredAt = ({ binding }: Variable): number => binding.declarations[0]?.start ?? 0;

const named = ({ binding }: Variable): string => `\`${binding.name}\``;

export const refuseUnset = (variable: Variable, when: 'before' | 'after'): Refusal =>
  refuse(`${named(variable)} may have no value ${when} it`, `Give ${named(variable)} a value on every path first`);

const refuseShared = (variable: Variable, sharer: string): Refusal =>
  refuse(`it shares ${named(variable)} with ${sharer}`, `Keep ${named(variable)} in an object that both can be given`);

/** A function beside the subject's home sees the other variables by itself. */
const isOutOfSight = ({ home }: Subject, { kind, binding }: Variable): boolean =>
  kind !== 'outer' || (binding.kind !== 'free' && isLocal(binding) && holds(home, binding.scope));

export const isDeclaredIn = ({ region }: Pick<Extent, 'region'>, { binding }: Variable): boolean =>
  !!binding.declarations[0] && holds(region, binding.declarations[0]);

/** Each with whether the region writes it. */
function touchedBy(subject: Subject, { first, after }: Extent): Map<Variable, boolean> {
  const touched = new Map<Variable, boolean>();
  for (const access of subject.graph.accesses.slice(first.firstAccess, after.firstAccess))
    if (isOutOfSight(subject, access.variable))
      touched.set(access.variable, isWrite(access) || !!touched.get(access.variable));
  return touched;
}

function hasNoValueYet(subject: Subject, extent: Extent, variable: Variable): boolean {
  const { failsOnUnassigned, hoistsFunctions } = DIALECTS[subject.tree.language];
  if (variable.kind === 'outer') return false;
  if (failsOnUnassigned) return !subject.isAssigned(variable, extent.first);
  const isHoisted = variable.isHoisted || (variable.binding.kind === 'function' && (hoistsFunctions ?? true));
  return !isHoisted && declaredAt(variable) >= extent.region.end;
}

/** Why a copy of the variable will not do. */
function objectionToCopy(subject: Subject, extent: Extent, variable: Variable, isWritten: boolean): Refusal | null {
  const { handler } = extent.first;
  if (variable.kind === 'outer')
    return variable.binding.references.some(({ use }) => use === 'write' || use === 'update')
      ? refuseShared(variable, 'the code around the function')
      : null;
  if (isShared(subject, extent, variable)) return refuseShared(variable, 'a closure');
  const isSeenOnFailure =
    isWritten &&
    handler &&
    subject.isLive(variable, handler) &&
    (variable.isHoisted || !isDeclaredIn(extent, variable));
  return isSeenOnFailure ? refuse(`it sets ${named(variable)}, which is read after an exception`) : null;
}

type Role = 'receiver' | 'address' | 'private' | { isInput: boolean; isOutput: boolean };

function roleOfDeclared(subject: Subject, { region }: Extent, variable: Variable): Role | Refusal {
  const { binding } = variable;
  const isUsedOutside = binding.references.some(({ node }) => !holds(region, node));
  if (!isUsedOutside) return 'private';
  const isEarly = binding.references.some(({ node }) => node.start < region.start);
  const isValue = binding.kind === 'variable' && !(isEarly && DIALECTS[subject.tree.language].nestsFunctions);
  return isValue ? { isInput: false, isOutput: true } : refuse(`it declares ${named(variable)}, which other code uses`);
}

function needsOldValue(subject: Subject, extent: Extent, variable: Variable): boolean {
  const isLive = subject.isLive(variable, extent.first);
  if (!DIALECTS[subject.tree.language].hoistsFunctions) return isLive;
  // A hoisted function can read the variable before the code above it has set it.
  const isReadEarly = variable.accesses.some(
    ({ closure, point }) => closure?.kind === 'function' && closure.form === 'declaration' && extent.has(point),
  );
  return (isLive || isReadEarly) && !isBlank(subject, extent, variable);
}

function roleOf(
  subject: Subject,
  extent: Extent,
  variable: Variable,
  isWritten: boolean,
  goesOn: Point | null,
): Role | Refusal {
  const { needsAddress, failsOnUnassigned } = DIALECTS[subject.tree.language];
  if (variable.kind === 'receiver') return isWritten ? refuse(`it assigns to ${named(variable)}`) : 'receiver';
  if (variable.isHoisted && holds(extent.region, variable.binding.scope)) return 'private';
  const isDeclared = isDeclaredIn(extent, variable);
  const objection = objectionToCopy(subject, extent, variable, isWritten);
  if (objection && !needsAddress) return objection;
  if (isDeclared && !variable.isHoisted && !(failsOnUnassigned && variable.binding.kind === 'variable'))
    return roleOfDeclared(subject, extent, variable);
  if (objection || needsAddress?.(subject, variable, extent.region.nodes)) return 'address';
  const isInput = !isWritten || needsOldValue(subject, extent, variable);
  if (isInput && hasNoValueYet(subject, extent, variable)) return refuseUnset(variable, 'before');
  return { isInput, isOutput: isWritten && !!goesOn && subject.isLive(variable, goesOn) };
}

function record(ports: Ports, extent: Extent, variable: Variable, role: Role): void {
  if (role === 'receiver') ports.usesReceiver = true;
  if (role === 'address') for (const list of [ports.inputs, ports.byReference]) list.push(variable);
  if (typeof role === 'string') return;
  if (role.isOutput) ports.outputs.push(variable);
  if (role.isInput) ports.inputs.push(variable);
  else if (!isDeclaredIn(extent, variable)) ports.locals.push(variable);
}

/** `goesOn` is where the function goes on after the call, or null if it returns there. */
export function portsOf(subject: Subject, extent: Extent, goesOn: Point | null): Ports | Refusal {
  const ports: Ports = { inputs: [], outputs: [], locals: [], byReference: [], written: [], usesReceiver: false };
  const touched = [...touchedBy(subject, extent)].sort(([left], [right]) => declaredAt(left) - declaredAt(right));
  for (const [variable, isWritten] of touched) {
    const role = roleOf(subject, extent, variable, isWritten, goesOn);
    if (typeof role !== 'string' && isRefusal(role)) return role;
    record(ports, extent, variable, role);
    if (isWritten && role !== 'address') ports.written.push(variable);
  }
  return ports;
}
