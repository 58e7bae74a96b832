import { linkDiscovered } from '@debtmap/call-graph/internal';
import { applyCoverage } from '@debtmap/coverage';
import { detectAll } from '@debtmap/detectors/internal';
import type { DetailLevel } from '@debtmap/metrics/internal';
import type { FileResult, Report } from '@debtmap/model/internal';
import { buildReport, rank, reportOf, type FullReportInput, type Ranking } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import { resultsFor } from './cache/file-results.js';
import { throughReportCache } from './cache/reports.js';
import type { LoadedCoverage } from './coverage/load.js';
import { scopeOf } from './discovery/scope.js';
import { stopIfFailed } from './fail-fast.js';
import { diagnosticsOf, readersOf, withInputs, type Inputs } from './inputs.js';
import type { HistoryOrigin } from './load-history.js';
import { checkAnalyzeOptions, type AnalyzeOptions, type ReportOptions } from './options.js';
import { phasesFor } from './phases.js';
import { openProject } from './project.js';
import { selectWith } from './rules.js';

export interface Analysis extends FullReportInput {
  coverage?: LoadedCoverage;
  readLines: (path: string) => string[];
}

export interface FinishedAnalysis {
  report: Report;
  analysis: Analysis;
  ranking: Ranking;
}

/** With a filter, details wait for the ranking, since they cost too much for items that nobody will see. */
function detailLevelFor({ includeFunctions, filters = {} }: ReportOptions): DetailLevel {
  if (includeFunctions) return 'all';
  return Object.values<unknown>(filters).some((value) => value !== undefined) ? 'none' : 'complex';
}

/** Every stage before the report. `memory` keeps each file's result for a later call. */
export async function gather(
  inputs: Inputs,
  options: AnalyzeOptions,
  memory?: Map<string, FileResult>,
): Promise<Analysis> {
  const { project, projectFiles, coverage } = inputs;
  const { root, config } = project;
  const phase = phasesFor(options);
  const selection = selectWith(config, options, inputs.folder);
  // Details that are worked out on demand would be worked out again for each call.
  const detail = detailLevelFor(memory ? { ...options, filters: {} } : options);
  const files = await resultsFor(inputs, { config, selection, detail }, options, memory);
  phase('analyze files');
  const folder = relativePath(project.home, root);
  const graph = linkDiscovered(coverage ? applyCoverage(files, coverage) : files, {
    ...projectFiles,
    root,
    folder,
    config,
  });
  phase('link');
  const { history, diagnostics: fromHistory } = await inputs.history;
  phase('wait for history');
  const diagnostics = [...diagnosticsOf(inputs, graph), ...fromHistory];
  stopIfFailed(files, diagnostics, config);
  const findings = detectAll(graph, selection);
  phase('detect');
  const { contextProviders } = options;
  const scope = scopeOf(project, projectFiles);
  return {
    root,
    folder,
    config,
    scope,
    graph,
    findings,
    coverage,
    history,
    contextProviders,
    diagnostics,
    ...readersOf(inputs),
  };
}

export async function outcomeOf(
  inputs: Inputs,
  options: AnalyzeOptions,
  memory?: Map<string, FileResult>,
): Promise<FinishedAnalysis> {
  const analysis = await gather(inputs, options, memory);
  const phase = phasesFor(options);
  const ranking = rank(analysis);
  const report = await reportOf(analysis, ranking, options);
  phase('score and advise');
  return { report, analysis, ranking };
}

export async function runPipeline(options: AnalyzeOptions, origin?: HistoryOrigin): Promise<FinishedAnalysis> {
  checkAnalyzeOptions(options);
  return withInputs(openProject(options), options, { origin }, (inputs) => outcomeOf(inputs, options));
}

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, for a named coverage report that cannot be used, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  checkAnalyzeOptions(options);
  return withInputs(openProject(options), options, {}, (inputs) =>
    throughReportCache(inputs, options, async () => {
      const analysis = await gather(inputs, options);
      const phase = phasesFor(options);
      return buildReport(analysis, options).finally(() => phase('score and advise'));
    }),
  );
}
