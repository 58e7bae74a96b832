import type { Report } from '@debtmap/model';
import { buildReport } from './build-report.js';
import { resultsFor } from './cache/file-results.js';
import { loadHistory, type HistoryOrigin } from './context/history.js';
import { providersFor } from './context/providers.js';
import { applyCoverage } from './coverage/apply.js';
import { loadCoverage } from './coverage/load.js';
import { detailLevelFor, sourceReaders } from './details.js';
import { discover } from './discovery/discover.js';
import { readSurroundings } from './discovery/surroundings.js';
import { InputError, throwIfAborted } from './errors.js';
import { linkProject } from './link-project.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject, type Project } from './project.js';
import { rank, type Analysis, type Ranking } from './rank.js';
import { scopeOf } from './report-metadata.js';
import { selectWith } from './rules.js';

export interface Outcome {
  report: Report;
  analysis: Analysis;
  ranking: Ranking;
}

async function run(
  project: Project,
  options: AnalyzeOptions,
  origin: HistoryOrigin | undefined,
  done: AbortSignal,
): Promise<Analysis> {
  const { root, config, warnings } = project;
  const pastWork = loadHistory(origin ?? { root }, config, { ...options, signal: done });
  const found = discover(project);
  const surroundings = readSurroundings(project, found.files);
  const selection = selectWith(config, options.rules);
  const coverage = await loadCoverage(project, found.files, surroundings, options);
  if (coverage?.error) throw new InputError(coverage.error);

  const results = await resultsFor(found.files, { config, selection, detail: detailLevelFor(options) }, options);
  throwIfAborted(options.signal);
  const files = results.flatMap(({ facts }) => facts ?? []);
  const fromCoverage = coverage ? applyCoverage(coverage, files) : [];
  const graph = linkProject(project, results, surroundings);
  const { history, diagnostics: fromHistory } = await pastWork;
  throwIfAborted(options.signal);

  const providers = providersFor(
    project,
    files.map(({ path }) => path),
    graph,
    history,
    options.contextProviders,
  );
  const diagnostics = [warnings, found.diagnostics, surroundings.diagnostics, fromCoverage, fromHistory].flat();
  const readers = sourceReaders(found.files, config);
  const scope = scopeOf(project, surroundings);
  return { root, config, scope, selection, results, graph, coverage, history, providers, diagnostics, ...readers };
}

/** `origin` says whose history the files have, if not that of the folder that they are in. */
export async function gather(project: Project, options: AnalyzeOptions, origin?: HistoryOrigin): Promise<Analysis> {
  throwIfAborted(options.signal);
  // However the run ends, git is not left running.
  const end = new AbortController();
  const stop = (): void => end.abort();
  options.signal?.addEventListener('abort', stop);
  try {
    return await run(project, options, origin, end.signal);
  } finally {
    options.signal?.removeEventListener('abort', stop);
    stop();
  }
}

export async function runPipeline(options: AnalyzeOptions, origin?: HistoryOrigin): Promise<Outcome> {
  checkAnalyzeOptions(options);
  const analysis = await gather(openProject(options), options, origin);
  const ranking = rank(analysis);
  return { report: await buildReport(analysis, ranking, options), analysis, ranking };
}

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, for a named coverage report that cannot be used, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  return (await runPipeline(options)).report;
}
