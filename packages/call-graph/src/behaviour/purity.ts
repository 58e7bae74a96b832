import { EFFECT_KINDS, type CallSite, type Purity } from '@debtmap/model/internal';
import { stronglyConnected } from '../collections.js';
import type { FunctionSummary } from './summaries.js';

const PER_CALL = 0.9;
/** However long a chain of pure calls is, it stays likely. */
const CHAIN_FLOOR = 0.8;
const RECURSIVE = 0.7;

const fingerprintOf = ({ kinds, doubt, isBlocking, mutatesReceiver }: FunctionSummary): number =>
  kinds.size + Number(doubt !== null) + Number(isBlocking) + Number(mutatesReceiver);

function inherit(summary: FunctionSummary, target: FunctionSummary, site: CallSite): void {
  const { name } = target.facts;
  for (const kind of target.kinds) if (kind !== 'argument_mutation') summary.add(kind, () => `calls \`${name}\``);
  // Where mutation is explicit, the caller's own signature already says what it changes.
  if (!summary.node.module.conventions.hasExplicitMutation) {
    if (target.mutatesReceiver) summary.mutate(site.receiver === 'global' ? 'unsure' : site.receiver, site);
    if (target.mutatesArguments) summary.mutate(site.given, site);
  }
  summary.isBlocking ||= target.isBlocking;
  if (target.doubt !== null) summary.doubt ??= `calls \`${name}\`, which may not be pure`;
  summary.confidence = Math.min(
    summary.confidence,
    Math.max(target.confidence * PER_CALL, Math.min(target.confidence, CHAIN_FLOOR)),
  );
}

/** Callees first. The functions of a cycle go round until nothing changes. */
export function propagate(summaries: Iterable<FunctionSummary>): void {
  for (const group of stronglyConnected(summaries, ({ calls }) => calls.map(({ target }) => target))) {
    const isCycle = group.length > 1 || group.some((summary) => summary.calls.some(({ target }) => target === summary));
    for (let hasChanged = true; hasChanged; hasChanged &&= isCycle) {
      hasChanged = false;
      // Going back and forth carries a change along a chain in either direction at once.
      for (const summary of group.reverse()) {
        const before = fingerprintOf(summary);
        for (const { target, site } of summary.calls) inherit(summary, target, site);
        summary.isRecursive = isCycle;
        if (isCycle) summary.confidence = RECURSIVE;
        hasChanged ||= fingerprintOf(summary) !== before;
      }
    }
  }
}

export const levelOf = ({ kinds, doubt }: FunctionSummary): Purity['level'] =>
  kinds.size > 0 ? 'Impure' : doubt === null ? 'Pure' : 'ProbablyPure';

function reasonFor(summary: FunctionSummary): Pick<Purity, 'confidence' | 'reason' | 'detail'> {
  const { kinds, evidence, doubt, calls, isRecursive, unknownCalls, confidence, effects } = summary;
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

export const purityOf = (summary: FunctionSummary): Purity => ({
  level: levelOf(summary),
  is_pure: levelOf(summary) === 'Pure',
  ...reasonFor(summary),
  side_effects: EFFECT_KINDS.filter((kind) => summary.kinds.has(kind)),
  is_blocking: summary.isBlocking,
});
