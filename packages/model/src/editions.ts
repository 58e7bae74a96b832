// An edition numbers what the built-in rules can find, so that a gate can tell new debt from newly found debt.
import type { DeadCode } from './reports/dead-code.js';

/** Raise it in the first change after a release that makes any rule find more. */
export const EDITION = 2;

/** The rules that the first edition lacked. A rule's own `since` also rises when it is only widened. */
export const RULES_ADDED_IN: Partial<Record<string, number>> = {
  'if-err-nil': 2,
  'ineffective-assertion': 2,
  'unchecked-code': 2,
};

/** The edition that first reported each kind. */
export const DEAD_CODE_SINCE: Record<DeadCode['kind'], number> = { function: 1, class: 1, module: 1 };

/** Whether the rules of `edition` may not have found it. What names no edition is of the first. */
export const isNewerThan = (edition: number | undefined, { since = 1 }: { since?: number }): boolean =>
  since > (edition ?? 1);
