import type { FileResult, Report } from '@debtmap/model/internal';
import { buildReport } from './build-report.js';
import { resultsFor } from './cache/file-results.js';
import { throughReportCache } from './cache/reports.js';
import type { HistoryOrigin } from './context/history.js';
import { providersFor } from './context/providers.js';
import { applyCoverage } from './coverage/apply.js';
import { detailLevelFor, sourceReaders } from './details.js';
import { diagnoseImports } from './discovery/unresolved-imports.js';
import { throwIfAborted } from './errors.js';
import { withInputs, type Inputs } from './inputs.js';
import { linkProject } from './link-project.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { phasesFor } from './phases.js';
import { openProject } from './project.js';
import { rank, type Analysis, type Ranking } from './rank.js';
import { scopeOf } from './report-metadata.js';
import { selectWith } from './rules.js';

export interface Outcome {
  report: Report;
  analysis: Analysis;
  ranking: Ranking;
}

/** `memory` keeps each file's result for a later call. */
export async function gather(
  inputs: Inputs,
  options: AnalyzeOptions,
  memory?: Map<string, FileResult>,
): Promise<Analysis> {
  const { project, found, surroundings, coverage } = inputs;
  const { root, config, warnings } = project;
  const phase = phasesFor(options);
  const selection = selectWith(config, options.rules);
  // Details that are worked out on demand would be worked out again for each call.
  const detail = detailLevelFor(memory ? { ...options, filters: {} } : options);
  const results = await resultsFor(inputs, { config, selection, detail }, options, memory);
  throwIfAborted(options.signal);
  phase('analyze files');
  const files = results.flatMap(({ facts }) => facts ?? []);
  const fromCoverage = coverage ? applyCoverage(coverage, files) : [];
  const graph = linkProject(project, results, surroundings);
  phase('link');
  const { history, diagnostics: fromHistory } = await inputs.history;
  throwIfAborted(options.signal);
  const providers = providersFor(
    project,
    files.map(({ path }) => path),
    graph,
    history,
    options.contextProviders,
  );
  phase('wait for history');
  const fromImports = config.dead_code.enabled ? diagnoseImports(graph, root, surroundings.top) : [];
  const notices = [fromImports, fromCoverage, fromHistory].flat();
  const diagnostics = [warnings, found.diagnostics, surroundings.diagnostics, notices].flat();
  const readers = sourceReaders(found.files, config);
  const scope = scopeOf(project, surroundings);
  return { root, config, scope, selection, results, graph, coverage, history, providers, diagnostics, ...readers };
}

export async function outcomeOf(
  inputs: Inputs,
  options: AnalyzeOptions,
  memory?: Map<string, FileResult>,
): Promise<Outcome> {
  const analysis = await gather(inputs, options, memory);
  const phase = phasesFor(options);
  const ranking = rank(analysis);
  phase('detect and score');
  const report = await buildReport(analysis, ranking, options);
  phase('advise');
  return { report, analysis, ranking };
}

export async function runPipeline(options: AnalyzeOptions, origin?: HistoryOrigin): Promise<Outcome> {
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
    throughReportCache(inputs, options, async () => (await outcomeOf(inputs, options)).report),
  );
}
