import { countsOf } from '@debtmap/coverage/internal';
import type { CoverageDiagnosis, CoverageExplanation, FileFacts, FunctionFacts } from '@debtmap/model';
import { uncoveredRangesOf, untestedBranchesOf } from '@debtmap/scoring/internal';
import { discover } from '../discovery/discover.js';
import { readProjectFiles } from '../discovery/project-files.js';
import type { Listings } from '../discovery/walk.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from '../options.js';
import { openProject } from '../project.js';
import { loadCoverage, type LoadedCoverage } from './load.js';

/**
 * Shows what each path of the coverage reports is matched to, and parses no code. Reports that match nothing are
 * described in `error`, and not refused.
 * @throws {DebtmapError} for bad paths, options or settings, and for a named report that cannot be read.
 */
export async function diagnoseCoverage(options: AnalyzeOptions = {}): Promise<CoverageDiagnosis> {
  checkAnalyzeOptions(options);
  const project = openProject(options);
  const listings: Listings = new Map();
  const { files } = discover(project, listings);
  const loaded = await loadCoverage(project, files, readProjectFiles(project, files, listings), project.monitor.signal);
  return {
    project_root: project.root,
    reports: loaded?.reports ?? [],
    unknown_files: files
      .filter(({ path, context }) => context === 'production' && !loaded?.files.has(path))
      .map(({ path }) => path),
    warnings: loaded?.warnings.map(({ file, message }) => ({ file, message })) ?? [],
    ...(loaded?.error && { error: loaded.error }),
  };
}

function reasonFor(
  { coverage, line, endLine, bodyLine }: FunctionFacts,
  matches: CoverageExplanation['matches'],
  hasReports: boolean,
): string {
  if (coverage?.measured === 0) return 'None of its lines is measured, so the count of its calls decides';
  if (coverage)
    return `It has what is measured in lines ${line}-${endLine}, apart from named functions inside it and anything that runs when it is defined`;
  if (!hasReports) return 'No coverage report was named or found';
  if (matches.length === 0) return 'No report lists its file';
  if (matches.every(({ status }) => status === 'ambiguous')) return 'A path in the report may mean its file or another';
  return bodyLine === line && line === endLine
    ? 'It shares its one line with its definition, and the report does not count its calls'
    : 'The report measures none of its lines: they may be excluded, or not compiled';
}

export function explainCoverage(
  { path }: FileFacts,
  unit: FunctionFacts,
  loaded: LoadedCoverage | undefined,
  source: string[],
): CoverageExplanation {
  const matches = (loaded?.reports ?? []).flatMap(({ file: report, matches: all }) =>
    all
      .filter(({ file, candidates }) => file === path || candidates?.includes(path))
      .map((match) => ({ report, ...match })),
  );
  const { coverage } = unit;
  return {
    function: unit.qualifiedName,
    file: path,
    line: unit.line,
    end_line: unit.endLine,
    ...(coverage && { coverage: coverage.share, totals: countsOf(coverage) }),
    uncovered_ranges: coverage ? uncoveredRangesOf(coverage) : [],
    untested_branches: coverage ? untestedBranchesOf(unit, coverage, source) : [],
    matches,
    reason: reasonFor(unit, matches, !!loaded?.reports.length),
  };
}
