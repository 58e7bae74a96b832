import type {
  AnalyzedFile,
  CoverageDiagnosis,
  CoverageSummary,
  CoverageTotals,
  Diagnostic,
  FileFacts,
} from '@debtmap/model';
import { andMore } from '@debtmap/support';
import { attributeCoverage } from './attribute.js';
import { addCoverage, totalsOf, type FileCoverage } from './file-coverage.js';
import { Layout } from './paths/layout.js';
import { matchEntries } from './paths/match.js';
import { modulesIn } from './paths/modules.js';
import type { CoverageReport } from './report.js';

/** Coverage that is matched to a project's files. */
export interface ProjectCoverage {
  /** By the paths of analyzed files. */
  files: Map<string, FileCoverage>;
  reports: CoverageDiagnosis['reports'];
}

/** Finds which of the paths each entry of a report means. `root` and `manifests` are as for `linkProject`. */
export function matchCoverage(
  report: CoverageReport,
  paths: readonly string[],
  { root = '', manifests = {} }: { root?: string; manifests?: Readonly<Record<string, string>> } = {},
): ProjectCoverage {
  const files = new Map<string, FileCoverage>();
  const modules = modulesIn(Object.keys(manifests), (path) => manifests[path]);
  matchEntries(report, new Layout(root && root.replace(/\/?$/, '/'), paths, modules), ['']).forEach((match, index) => {
    const coverage = report.entries[index]?.coverage;
    if (match.status === 'matched' && coverage) addCoverage(files, match.file, coverage);
  });
  return { files, reports: [] };
}

function withCoverage(facts: FileFacts, file: FileCoverage): FileFacts {
  const [found, totals] = [attributeCoverage(facts, file), totalsOf(file)];
  const coverage = { ...totals, share: totals.covered / totals.measured, uncovered: [], partialLines: [] };
  return {
    ...facts,
    functions: facts.functions.map((unit, index) => ({ ...unit, coverage: found[index] })),
    topLevel: facts.topLevel && totals.measured > 0 ? { ...facts.topLevel, coverage } : facts.topLevel,
  };
}

/** The files with the coverage of each function. It goes before linking, since code that ran is not dead. */
export function applyCoverage<File extends AnalyzedFile>(files: readonly File[], coverage: ProjectCoverage): File[] {
  return files.map((file) => {
    const covered = file.facts && coverage.files.get(file.facts.path);
    return file.facts && covered ? { ...file, facts: withCoverage(file.facts, covered) } : file;
  });
}

export function diagnoseCoverageOf(all: FileFacts[], { files }: ProjectCoverage): Diagnostic[] {
  const shortened = all.filter(({ path, lines }) => (files.get(path)?.lines.length ?? 0) - 1 > lines.physical + 1);
  const names = andMore(shortened.map(({ path }) => path));
  const message = `The coverage has lines past the end of ${names}, so it is older than the code or is of built files`;
  return shortened.length > 0 ? [{ file: '', kind: 'coverage_warning', message }] : [];
}

export function summarizeCoverage({ files, reports }: ProjectCoverage, all: FileFacts[]): CoverageSummary | undefined {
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
