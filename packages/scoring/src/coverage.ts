import type { FunctionFacts, Metrics, UnitCoverage } from '@debtmap/model/internal';

/** What a caller's coverage is worth one call further down. */
const THROUGH_A_CALL = 0.7;

/** Rounded down, so that 1 means all. */
const shown = (share: number): number => Math.floor(share * 10_000 + 1e-6) / 10_000;

/** Lines and branches count alike, where branches are known. */
export const testedShareOf = ({ share, branches, branches_taken }: UnitCoverage): number =>
  branches > 0 ? (share + branches_taken / branches) / 2 : share;

export const uncoveredRangesOf = ({ uncovered }: UnitCoverage): [number, number][] =>
  uncovered.map(([first = 1, ...rest]) => [first, rest.at(-1) ?? first]);

export function coverageMetricsOf(coverage: UnitCoverage, callers: FunctionFacts[] | undefined): Partial<Metrics> {
  const { share, branches, branches_taken, uncovered } = coverage;
  const reached = callers?.reduce(
    (best, caller) => Math.max(best, (caller.coverage?.share ?? 0) * THROUGH_A_CALL),
    share,
  );
  return {
    coverage: shown(share),
    ...(branches > 0 && { branch_coverage: shown(branches_taken / branches) }),
    ...(reached !== undefined && {
      transitive_coverage: shown(reached),
      uncovered_lines: uncovered.flat(),
      uncovered_ranges: uncoveredRangesOf(coverage),
    }),
  };
}
