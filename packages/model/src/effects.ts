import type { ExpressionId } from './symbols.js';
import type { EffectKind } from './vocabulary.js';

/** Whose data a value is. `fresh` is made by the function itself, and `unsure` comes out of a call or a container. */
export type Origin = 'fresh' | 'unsure' | 'argument' | 'global';

/** A call whose effect depends on where it leads. */
export interface CallSite {
  callee: ExpressionId;
  name: string;
  /** The furthest that a mutation of its receiver, and of its arguments, would reach. */
  receiver: Origin;
  given: Origin;
  /** What its name suggests, should it lead out of the project. */
  likely: 'pure' | 'mutates' | 'unknown' | EffectKind;
}

/** What a function's own body does. Its callees are added when the project is linked. */
export interface Effects {
  kinds: EffectKind[];
  /** The first of them, in words. */
  evidence: string | null;
  isBlocking: boolean;
  mutatesReceiver: boolean;
  mutatesArguments: boolean;
  /** Why it may not be pure although no effect is seen. */
  doubt: string | null;
  calls: CallSite[];
  /** The members of its receiver that it uses, other than by calling them. */
  fields: string[];
  /** The names from outside that it reads, other than by calling them, and those that it changes. */
  globals: string[];
  writtenGlobals: string[];
}

/** How much a function repeats itself. All but `tokens` run from 0 to 1. */
export interface Entropy {
  tokens: number;
  entropy: number;
  repetition: number;
  branchSimilarity: number;
}
