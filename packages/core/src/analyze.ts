import type { CallGraph } from '@debtmap/call-graph';
import type { Report } from '@debtmap/model';
import { buildReport } from './build-report.js';
import { detailLevelFor, readDetails } from './details.js';
import { discover } from './discovery/discover.js';
import { readSurroundings } from './discovery/surroundings.js';
import { throwIfAborted } from './errors.js';
import { linkProject } from './link-project.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject } from './project.js';
import { selectWith } from './rules.js';
import { analyzeFiles } from './threads/pool.js';

export async function runPipeline(options: AnalyzeOptions): Promise<{ report: Report; graph: CallGraph }> {
  checkAnalyzeOptions(options);
  throwIfAborted(options.signal);
  const project = openProject(options);
  const { root, config, warnings } = project;
  const { files, diagnostics } = discover(project);
  const selection = selectWith(config, options.rules);
  const results = await analyzeFiles(files, { config, selection, detail: detailLevelFor(options) }, options);
  throwIfAborted(options.signal);
  const surroundings = readSurroundings(project, files);
  const graph = linkProject(project, results, surroundings);
  const byPath = new Map(files.map((file) => [file.path, file]));
  const report = await buildReport(
    {
      root,
      config,
      selection,
      results,
      graph,
      readDetails: async (path, wanted) => {
        const file = byPath.get(path);
        return file && readDetails(file, wanted, config);
      },
      diagnostics: [...warnings, ...diagnostics, ...surroundings.diagnostics],
    },
    options,
  );
  return { report, graph };
}

/**
 * Ranks the debt in folders and files. A file that cannot be analyzed becomes one of the report's `diagnostics`.
 * @throws {DebtmapError} for bad paths, options or settings, and when aborted.
 */
export async function analyze(options: AnalyzeOptions = {}): Promise<Report> {
  return (await runPipeline(options)).report;
}
