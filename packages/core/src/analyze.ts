import type { Report } from '@debtmap/model';
import { buildReport } from './build-report.js';
import { discover } from './discovery/discover.js';
import { throwIfAborted } from './errors.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject } from './project.js';
import { analyzeFiles } from './threads/pool.js';

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  checkAnalyzeOptions(options);
  throwIfAborted(options.signal);
  const project = openProject(options);
  const { root, config, warnings } = project;
  const { files, diagnostics } = discover(project);
  const results = await analyzeFiles(files, config, options);
  throwIfAborted(options.signal);
  return buildReport({ root, config, results, diagnostics: [...warnings, ...diagnostics] }, options);
}
