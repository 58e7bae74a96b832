import type { Config, Entropy } from '@debtmap/model/internal';

/** From 0 to 1 over a `span`. A step would let one more branch lower a score. */
const ramp = (excess: number, span: number): number => (excess < 0 ? 0 : span > 0 ? Math.min(excess / span, 1) : 1);

/** Nothing at the threshold, and all of the cap from halfway to the end of the scale. */
const reductionOf = (excess: number, room: number, cap: number): number => cap * ramp(excess, room / 2);

/** What is left of a function's flat complexity once its repetition is allowed for: 1 for all of it. */
export function dampeningOf(measured: Entropy | null | undefined, settings: Config['entropy']): number {
  if (!measured || !settings.enabled) return 1;
  const { pattern_threshold: repeats, entropy_threshold: dull, branch_threshold: alike } = settings;
  const reduction =
    reductionOf(measured.repetition - repeats, 1 - repeats, settings.max_repetition_reduction) +
    reductionOf(dull - measured.entropy, dull, settings.max_entropy_reduction) +
    reductionOf(measured.branchSimilarity - alike, 1 - alike, settings.max_branch_reduction);
  const weight = settings.weight * ramp(measured.tokens - settings.min_tokens, 2 * settings.min_tokens);
  return Math.round((1 - Math.min(reduction, settings.max_combined_reduction) * weight) * 100) / 100;
}
