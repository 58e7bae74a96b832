import { linkDiscovered } from '@debtmap/call-graph/internal';
import { applyCoverage } from '@debtmap/coverage';
import { detectAll } from '@debtmap/detectors/internal';
import type { DetailLevel } from '@debtmap/metrics/internal';
import type { FileResult, Report } from '@debtmap/model/internal';
import { splitLines } from '@debtmap/parser/internal';
import { buildReport, rank, reportOf, type FullReportInput, type Ranking } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import { resultsFor } from './cache/file-results.js';
import { throughReportCache } from './cache/reports.js';
import type { LoadedCoverage } from './coverage/load.js';
import { scopeOf } from './discovery/scope.js';
import { stopIfFailed } from './fail-fast.js';
import { diagnosticsOf, withInputs, type Inputs } from './inputs.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject, type Project } from './project.js';
import { readSourceText } from './read-file.js';
import { withDiffs } from './refactor/item-diffs.js';
import { rulesOfProject } from './rules.js';

export interface Analysis extends FullReportInput {
  readLines: (path: string) => string[];
  coverage?: LoadedCoverage;
}

export interface FinishedAnalysis {
  project: Project;
  report: Report;
  analysis: Analysis;
  ranking: Ranking;
}

/** With a filter, details wait for the ranking, since they cost too much for items that nobody will see. */
function detailLevelFor({ includeFunctions, filters = {} }: Project['reportContents']): DetailLevel {
  if (includeFunctions) return 'all';
  return Object.values<unknown>(filters).some((value) => value !== undefined) ? 'none' : 'complex';
}

/** They read the analyzed files again, by their paths in the report. */
function readersOf({ files }: Inputs): Pick<Analysis, 'textOf' | 'readLines'> {
  const byPath = new Map(files.map(({ path, absolute }) => [path, absolute]));
  const textOf = (path: string): string | undefined => readSourceText(byPath.get(path) ?? '');
  return { textOf, readLines: (path) => splitLines(textOf(path)) };
}

/** Every stage before the report. `memory` keeps each file's result for a later call. */
export async function gather(inputs: Inputs, memory?: Map<string, FileResult>): Promise<Analysis> {
  const { project, projectFiles, coverage, endPhase } = inputs;
  const { root, config, contextProviders, reportContents } = project;
  const selection = rulesOfProject(project, inputs.pathFromTop);
  // Details that are worked out on demand would be worked out again for each call.
  const detail = detailLevelFor(memory ? { ...reportContents, filters: {} } : reportContents);
  const results = await resultsFor(inputs, { config, selection, detail }, memory);
  endPhase('analyze files');
  const folder = relativePath(project.home, root);
  const files = coverage ? applyCoverage(results, coverage) : results;
  const graph = linkDiscovered(files, { ...projectFiles, root, folder, config });
  endPhase('link');
  const { history, diagnostics: fromHistory } = await inputs.history;
  endPhase('wait for history');
  const diagnostics = [...diagnosticsOf(inputs, graph), ...fromHistory];
  stopIfFailed(results, diagnostics, config);
  const findings = detectAll(graph, selection);
  endPhase('detect');
  const [scope, readers] = [scopeOf(project, projectFiles), readersOf(inputs)];
  return { root, folder, config, scope, graph, findings, coverage, history, contextProviders, diagnostics, ...readers };
}

/** Every stage, with what the report was made from. */
export async function analyzeInputs(inputs: Inputs, memory?: Map<string, FileResult>): Promise<FinishedAnalysis> {
  const analysis = await gather(inputs, memory);
  const ranking = rank(analysis);
  const report = await reportOf(analysis, ranking, inputs.project.reportContents);
  inputs.endPhase('score and advise');
  return { project: inputs.project, report: await withDiffs(report, inputs.project), analysis, ranking };
}

export async function runPipeline(options: AnalyzeOptions): Promise<FinishedAnalysis> {
  checkAnalyzeOptions(options);
  return withInputs(openProject(options), analyzeInputs);
}

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, for a named coverage report that cannot be used, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  checkAnalyzeOptions(options);
  const project = openProject(options);
  const finished = await withInputs(project, (inputs) =>
    throughReportCache(inputs, async () => {
      const report = await buildReport(await gather(inputs), project.reportContents);
      inputs.endPhase('score and advise');
      return report;
    }),
  );
  // Types come from files that the cache's key does not cover.
  return withDiffs(finished, project);
}
