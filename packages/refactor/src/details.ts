// What is worked out for a function that is shown, with its plan.
import {
  describeFunctions as describeFlow,
  isComplex,
  type DetailConfig,
  type DetailLevel,
  type Measured,
} from '@debtmap/metrics/internal';
import type { FunctionDetails, Refactoring, SourceTree } from '@debtmap/model/internal';
import { describePlan } from './describe.js';
import { DEFAULT_LIMIT, planFor } from './plan.js';
import { isRefusal } from './steps.js';
import { study } from './study.js';

/** What a function that is a finding only for its many paths is brought down to, as a share of what it has. */
const SHARE_LEFT = 2 / 3;

/** A function that is over the threshold and not over the usual limit is planned down to the threshold. */
export function limitFor(cognitive: number, threshold: number): number {
  if (cognitive <= threshold) return Math.ceil(cognitive * SHARE_LEFT);
  return cognitive > DEFAULT_LIMIT ? Math.max(threshold, DEFAULT_LIMIT) : threshold;
}

/** The plan for the function with this key, or null if the file has none such. */
export function planFunction(
  tree: SourceTree,
  { facts, units }: Measured,
  key: string,
  limit = DEFAULT_LIMIT,
): Refactoring | null {
  const [unit, measured] = [units.find((each) => each.key === key), facts.functions.find((each) => each.key === key)];
  if (!unit || !measured) return null;
  const subject = study(tree, unit, units);
  if (!isRefusal(subject)) return describePlan(subject, planFor(subject, { limit }), limit);
  return {
    extractions: [],
    guard_clauses: [],
    hardest_after: measured.cognitive,
    obstacle: `No plan is made, because ${subject.refusal}`,
  };
}

/** By the functions' keys. With `only`, just those keys. */
export function describeFunctions(
  tree: SourceTree,
  measured: Measured,
  config: DetailConfig,
  level: DetailLevel,
  only?: Set<string>,
): Map<string, FunctionDetails> {
  const details = describeFlow(tree, measured, config, level, only);
  for (const fn of measured.facts.functions) {
    const known = details.get(fn.key);
    const refactoring =
      known &&
      isComplex(fn, config) &&
      planFunction(tree, measured, fn.key, limitFor(fn.cognitive, config.thresholds.cognitive));
    if (refactoring) details.set(fn.key, { ...known, refactoring });
  }
  return details;
}
