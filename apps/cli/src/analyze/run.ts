import { analyze, analyzeGraph, type AnalyzeOptions } from '@debtmap/core';
import { describeGraph, describeStatistics } from '../graph/debugging.js';
import { writeOutput } from '../output.js';
import { reportFormatOf, writeReport } from '../report/write.js';
import { toSdkOptions, withProgress } from '../run-analysis.js';
import type { Format } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import { viewOfReport } from '../view.js';
import { checkCombination, checkExplanation, wantsGraph } from './combinations.js';
import type { AnalyzeFlags } from './flags.js';
import { METRICS_HELP } from './metrics-help.js';
import { toFilters, toSettings } from './ranking-options.js';

const DEFAULT_TOP = 10;

function optionsOf(flags: AnalyzeFlags, format: Format): AnalyzeOptions {
  const isForPage = format === 'html' || flags.source;
  return {
    config: toSettings(flags),
    filters: toFilters(
      flags,
      !flags.tui && !flags.summary && (format === 'terminal' || format === 'markdown') ? DEFAULT_TOP : undefined,
    ),
    includeFunctions: flags.functions,
    includeFiles: flags.files ?? isForPage,
    includeModules: format === 'dot' || isForPage,
    includeSource: flags.source ?? isForPage,
    includeDiffs: flags.source ?? isForPage,
    includeOversized: flags.showGodObjects,
  };
}

function explainMetrics(flags: AnalyzeFlags): Promise<void> {
  if (reportFormatOf(flags) !== 'terminal') throw new UsageError('--explain-metrics writes plain text only');
  checkExplanation(flags);
  return writeOutput([METRICS_HELP], flags.output);
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  if (flags.explainMetrics) return explainMetrics(flags);
  const format = reportFormatOf(flags);
  checkCombination(flags, format);
  const options = await toSdkOptions(paths, flags, optionsOf(flags, format));
  if (flags.watch) return (await import('./watch.js')).watch(options, flags);
  // Without the graph, the whole report may come from the cache.
  if (!flags.tui && !wantsGraph(flags)) {
    const report = await withProgress(flags, analyze, options);
    return writeReport(report, flags, viewOfReport(flags, report), options);
  }
  const graph = await withProgress(flags, analyzeGraph, options);
  const view = viewOfReport(flags, graph.report);
  process.stderr.write(describeGraph(graph, flags, { ...view, color: false }));
  if (flags.tui) return (await import('../explore/explore.js')).explore(graph, view);
  if (!flags.callGraphStatsOnly) return writeReport(graph.report, flags, view, options);
  const isJson = format === 'json' || flags.debugFormat === 'json';
  await writeOutput([describeStatistics(graph, isJson, view)], flags.output);
}

export const runExplore = (paths: string[], flags: AnalyzeFlags): Promise<void> =>
  runAnalyze(paths, { ...flags, tui: true });
