import type { Report } from '@debtmap/model';
import { buildReport, type Analysis } from './build-report.js';
import { applyCoverage } from './coverage/apply.js';
import { loadCoverage } from './coverage/load.js';
import { detailLevelFor, sourceReaders } from './details.js';
import { discover } from './discovery/discover.js';
import { readSurroundings } from './discovery/surroundings.js';
import { InputError, throwIfAborted } from './errors.js';
import { linkProject } from './link-project.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject } from './project.js';
import { selectWith } from './rules.js';
import { analyzeFiles } from './threads/pool.js';

export async function runPipeline(options: AnalyzeOptions): Promise<{ report: Report; analysis: Analysis }> {
  checkAnalyzeOptions(options);
  throwIfAborted(options.signal);
  const project = openProject(options);
  const { root, config, warnings } = project;
  const found = discover(project);
  const surroundings = readSurroundings(project, found.files);
  const selection = selectWith(config, options.rules);
  const coverage = await loadCoverage(project, found.files, surroundings, options);
  if (coverage?.error) throw new InputError(coverage.error);

  const results = await analyzeFiles(found.files, { config, selection, detail: detailLevelFor(options) }, options);
  throwIfAborted(options.signal);
  const fromCoverage = coverage
    ? applyCoverage(
        coverage,
        results.flatMap(({ facts }) => facts ?? []),
      )
    : [];
  const graph = linkProject(project, results, surroundings);
  const diagnostics = [...warnings, ...found.diagnostics, ...surroundings.diagnostics, ...fromCoverage];
  const analysis = {
    root,
    config,
    selection,
    results,
    graph,
    coverage,
    diagnostics,
    ...sourceReaders(found.files, config),
  };
  return { report: await buildReport(analysis, options), analysis };
}

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, for a named coverage report that cannot be used, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  return (await runPipeline(options)).report;
}
