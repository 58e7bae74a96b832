import { EFFECT_KINDS, type CallSite, type Purity } from '@debtmap/model/internal';
import { stronglyConnected } from '../collections.js';
import type { Routine } from './routines.js';

const PER_CALL = 0.9;
/** However long a chain of pure calls is, it stays likely. */
const CHAIN_FLOOR = 0.8;
const RECURSIVE = 0.7;

const fingerprintOf = ({ kinds, doubt, isBlocking, mutatesReceiver }: Routine): number =>
  kinds.size + Number(doubt !== null) + Number(isBlocking) + Number(mutatesReceiver);

function inherit(routine: Routine, target: Routine, site: CallSite): void {
  const { name } = target.facts;
  for (const kind of target.kinds) if (kind !== 'argument_mutation') routine.add(kind, () => `calls \`${name}\``);
  // Where mutation is explicit, the caller's own signature already says what it changes.
  if (!routine.node.module.conventions.hasExplicitMutation) {
    if (target.mutatesReceiver) routine.mutate(site.receiver === 'global' ? 'unsure' : site.receiver, site);
    if (target.mutatesArguments) routine.mutate(site.given, site);
  }
  routine.isBlocking ||= target.isBlocking;
  if (target.doubt !== null) routine.doubt ??= `calls \`${name}\`, which may not be pure`;
  routine.confidence = Math.min(
    routine.confidence,
    Math.max(target.confidence * PER_CALL, Math.min(target.confidence, CHAIN_FLOOR)),
  );
}

/** Callees first. The functions of a cycle go round until nothing changes. */
export function propagate(routines: Iterable<Routine>): void {
  for (const group of stronglyConnected(routines, ({ calls }) => calls.map(({ target }) => target))) {
    const isCycle = group.length > 1 || group.some((routine) => routine.calls.some(({ target }) => target === routine));
    for (let hasChanged = true; hasChanged; hasChanged &&= isCycle) {
      hasChanged = false;
      // Going back and forth carries a change along a chain in either direction at once.
      for (const routine of group.reverse()) {
        const before = fingerprintOf(routine);
        for (const { target, site } of routine.calls) inherit(routine, target, site);
        routine.isRecursive = isCycle;
        if (isCycle) routine.confidence = RECURSIVE;
        hasChanged ||= fingerprintOf(routine) !== before;
      }
    }
  }
}

export const levelOf = ({ kinds, doubt }: Routine): Purity['level'] =>
  kinds.size > 0 ? 'Impure' : doubt === null ? 'Pure' : 'ProbablyPure';

function verdictOn(routine: Routine): Pick<Purity, 'confidence' | 'reason' | 'detail'> {
  const { kinds, evidence, doubt, calls, isRecursive, unknownCalls, confidence, effects } = routine;
  if (kinds.size > 0)
    return {
      confidence: effects.kinds.length > 0 ? 1 : 0.95,
      reason: isRecursive ? 'RecursiveWithSideEffects' : 'SideEffects',
      detail: `It ${evidence ?? 'has effects'}`,
    };
  if (doubt !== null) return { confidence: unknownCalls > 1 ? 0.3 : 0.5, reason: 'UnknownDeps', detail: `It ${doubt}` };
  return {
    confidence: Math.round(confidence * 100) / 100,
    reason: isRecursive ? 'RecursivePure' : calls.length > 0 ? 'PropagatedFromDeps' : 'Intrinsic',
    detail: calls.length > 0 ? 'It has no effects, and all that it calls is pure' : 'It has no effects',
  };
}

export const purityOf = (routine: Routine): Purity => ({
  level: levelOf(routine),
  is_pure: levelOf(routine) === 'Pure',
  ...verdictOn(routine),
  side_effects: EFFECT_KINDS.filter((kind) => routine.kinds.has(kind)),
  is_blocking: routine.isBlocking,
});
