import type { Config, Entropy } from '@debtmap/model';

/** From half of the cap at the threshold to all of it at the end of the scale. */
const reductionOf = (excess: number, room: number, cap: number): number =>
  excess < 0 ? 0 : cap * (room > 0 ? 0.5 + excess / room / 2 : 1);

/** What is left of a function's flat complexity once its repetition is allowed for: 1 for all of it. */
export function dampeningOf(measured: Entropy | null | undefined, settings: Config['entropy']): number {
  if (!measured || !settings.enabled || measured.tokens < settings.min_tokens) return 1;
  const { pattern_threshold: repeats, entropy_threshold: dull, branch_threshold: alike } = settings;
  const reduction =
    reductionOf(measured.repetition - repeats, 1 - repeats, settings.max_repetition_reduction) +
    reductionOf(dull - measured.entropy, dull, settings.max_entropy_reduction) +
    reductionOf(measured.branchSimilarity - alike, 1 - alike, settings.max_branch_reduction);
  return Math.round((1 - Math.min(reduction, settings.max_combined_reduction) * settings.weight) * 100) / 100;
}
