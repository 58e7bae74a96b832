import { attributeCoverage, totalsOf } from '@debtmap/coverage/internal';
import type { CoverageSummary, CoverageTotals, Diagnostic, FileFacts } from '@debtmap/model';
import { andMore } from '../wording.js';
import type { LoadedCoverage } from './load.js';

/** Gives each function and file its coverage. Returns the warnings. */
export function applyCoverage({ files, warnings }: LoadedCoverage, all: FileFacts[]): Diagnostic[] {
  const shortened: string[] = [];
  for (const facts of all) {
    const file = files.get(facts.path);
    if (!file) continue;
    if (file.lines.length - 1 > facts.lines.physical + 1) shortened.push(facts.path);
    const found = attributeCoverage(facts, file);
    facts.functions.forEach((unit, index) => (unit.coverage = found[index]));
    const totals = totalsOf(file);
    if (facts.topLevel && totals.measured > 0)
      facts.topLevel.coverage = { ...totals, share: totals.covered / totals.measured, uncovered: [], partialLines: [] };
  }
  const message = `The coverage has lines past the end of ${andMore(shortened)}, so it is older than the code or is of built files`;
  return shortened.length > 0 ? [...warnings, { file: '', kind: 'coverage_warning', message }] : warnings;
}

export function summarizeCoverage({ files, reports }: LoadedCoverage, all: FileFacts[]): CoverageSummary | undefined {
  const totals = all.flatMap(({ path }) => files.get(path) ?? []).map(totalsOf);
  const sum = (key: keyof CoverageTotals): number => totals.reduce((total, file) => total + file[key], 0);
  if (totals.length === 0) return undefined;
  return {
    measured: sum('measured'),
    covered: sum('covered'),
    branches: sum('branches'),
    branches_taken: sum('branches_taken'),
    files_matched: totals.length,
    files_unknown: all.filter(
      ({ path, context, functions }) => context === 'production' && functions.length > 0 && !files.has(path),
    ).length,
    reports: reports.map(({ matches, ...source }) => source),
  };
}

export const countsOf = ({ measured, covered, branches, branches_taken }: CoverageTotals): CoverageTotals => ({
  measured,
  covered,
  branches,
  branches_taken,
});
