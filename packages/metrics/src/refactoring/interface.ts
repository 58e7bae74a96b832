// What a run takes from the rest of its function, and what it hands back.
import type { SourceTree, Span } from '@debtmap/model';
import { isCapturedAround, isIn, isLiveAfter, isReadFromBefore, isWrite } from '../flow/liveness.js';
import type { Access, Variable } from '../flow/variables.js';
import { TRAITS } from '../languages/index.js';
import { statementsOf, type Run } from './runs.js';

export interface Interface {
  inputs: string[];
  outputs: string[];
}

/** A closure and the code around it have to go on seeing one variable. */
function partsClosure(variable: Variable, run: Run): boolean {
  const { accesses, declaredAt } = variable;
  const isInside = ({ at }: Access): boolean => isIn(run, at);
  const captures = accesses.filter(({ closure }) => closure && !(closure.start <= run.start && run.end <= closure.end));
  // A closure may write long after the run has handed its outputs back.
  const writesLater = !isIn(run, declaredAt) && captures.some((capture) => isInside(capture) && isWrite(capture));
  if (writesLater && isLiveAfter(variable, run, run.sequence.ancestors)) return true;
  return captures.some((capture) =>
    accesses.some(
      (other) =>
        isInside(other) !== isInside(capture) &&
        ((isWrite(other) && (other.offset > capture.at || !!other.closure)) ||
          (isWrite(capture) && (!isInside(capture) || !!other.closure))),
    ),
  );
}

const alwaysRuns = ({ region }: Access, run: Span): boolean => region.start <= run.start && region.end >= run.end;

/** Passing a Python local that has no value yet would raise, even if the run never reads it. */
const isSurelySet = ({ accesses }: Variable, run: Span): boolean =>
  accesses.some((access) => isWrite(access) && access.offset <= run.start && alwaysRuns(access, run)) ||
  accesses.some((access) => access.how === 'read' && alwaysRuns(access, run) && access.at < run.end && !access.closure);

/** Null where its writes cannot be handed back. `leaves` says that nothing of the function runs after it. */
export function interfaceOf(tree: SourceTree, variables: Variable[], run: Run, leaves: boolean): Interface | null {
  const { ancestors } = run.sequence;
  const { needsPointer = () => false } = TRAITS[tree.language];
  const found: Interface = { inputs: [], outputs: [] };
  const isTried = ancestors.some(
    (around) =>
      around.kind === 'try' ||
      (around.kind === 'with' &&
        around.resources.some(({ start, end }) => /suppress|raises/i.test(tree.text.slice(start, end)))),
  );
  const isLooped = ancestors.some(({ kind }) => kind === 'loop');
  const isInside = ({ at }: Access): boolean => isIn(run, at);
  for (const variable of variables) {
    const { name, kind, accesses, declaredAt, isImplicit } = variable;
    if (!accesses.some(isInside)) continue;
    const writes = accesses.filter((access) => isInside(access) && isWrite(access));
    if (kind === 'receiver' && writes.length === 0) continue;
    if (kind === 'outer') {
      if (writes.length > 0) return null;
      continue;
    }
    if (partsClosure(variable, run)) return null;
    const isDeclaredInside = isIn(run, declaredAt);
    const isChanged = writes.length > 0 || isDeclaredInside;
    const outlivesCall = kind === 'result' || isCapturedAround(variable, ancestors);
    const isOutput = isChanged && (!leaves || isTried || outlivesCall) && isLiveAfter(variable, run, ancestors);
    const isAlwaysSet = writes.some((write) => alwaysRuns(write, run));
    const needsOldValue = isReadFromBefore(variable, run) || (isOutput && !isAlwaysSet);
    // It may have no value to hand over, or an exception may come between a write and the return.
    if (isOutput && isDeclaredInside && isImplicit && (!isAlwaysSet || (isLooped && needsOldValue))) return null;
    if (isOutput && isTried && !isDeclaredInside) return null;
    if (!isDeclaredInside && needsOldValue && isImplicit && !isSurelySet(variable, run)) return null;
    const isShared = !isOutput && (outlivesCall || (!leaves && isLiveAfter(variable, run, ancestors)));
    if (!isDeclaredInside && needsOldValue)
      found.inputs.push(isShared && needsPointer(tree, variable, statementsOf(run)) ? `&${name}` : name);
    if (isOutput) found.outputs.push(name);
  }
  return found;
}
