import {
  analyze,
  CATEGORIES,
  DEBT_TYPES,
  listRules,
  PRIORITIES,
  type AnalyzeOptions,
  type Filters,
} from '@debtmap/core';
import { choose } from '../choices.js';
import { isDecimal } from '../flag-values.js';
import { describeGraph, describeStatistics } from '../graph/debugging.js';
import { writeOutput } from '../output.js';
import { reportFormatOf, writeReport } from '../report/write.js';
import { runAnalysis, toSdkOptions, viewOfReport, withProgress } from '../run-analysis.js';
import type { Format } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import type { AnalyzeFlags } from './command.js';

const DEFAULT_TOP = 10;

function checkFlags(
  { functions, files, source, tui, watch, output, showGodObjects, godObject }: AnalyzeFlags,
  format: Format,
): void {
  const [forJson] =
    Object.entries({ functions, files, source: source && format !== 'html' }).find(([, isOn]) => isOn) ?? [];
  if (forJson && format !== 'json') throw new UsageError(`--${forJson} needs --format json`);
  if (watch && format !== 'terminal' && output === undefined)
    throw new UsageError(`With --watch, --format ${format} needs --output`);
  if (showGodObjects && !godObject) throw new UsageError('--show-god-objects cannot be used with --no-god-object');
  if (tui && !(process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb'))
    throw new UsageError('The browser needs a terminal for its input and its output. In a pipe, use "debtmap analyze"');
}

/** Each of the three flags takes categories and debt types alike. */
function kindsOf({ filter = [], filterCategories = [], debtType = [] }: AnalyzeFlags): Filters {
  const lists = { '--filter': filter, '--filter-categories': filterCategories, '--debt-type': debtType };
  const chosen = Object.entries(lists).flatMap(([flag, names]) =>
    names.map((name) => choose(flag, name, [...CATEGORIES, ...DEBT_TYPES])),
  );
  const among = <Kind extends string>(kinds: readonly Kind[]): Kind[] | undefined => {
    const found = kinds.filter((kind) => (chosen as string[]).includes(kind));
    return found.length > 0 ? found : undefined;
  };
  return { categories: among(CATEGORIES), debt_types: among(DEBT_TYPES) };
}

function toFilters(flags: AnalyzeFlags, isForPeople: boolean): Filters {
  const { minPriority, minScore, top, tail } = flags;
  // The Rust debtmap also takes a score for --min-priority.
  const isScore = minPriority !== undefined && isDecimal(minPriority);
  return {
    min_score: isScore ? Math.max(Number(minPriority), minScore ?? 0) : minScore,
    min_priority: minPriority === undefined || isScore ? undefined : choose('--min-priority', minPriority, PRIORITIES),
    ...kindsOf(flags),
    min_confidence: flags.minConfidence,
    top: top ?? (isForPeople && tail === undefined && !flags.summary ? DEFAULT_TOP : undefined),
    tail,
  };
}

function optionsOf(flags: AnalyzeFlags, format: Format): AnalyzeOptions {
  const isForPage = format === 'html' || flags.source;
  return {
    config: {
      test_detection: { context_aware: flags.contextAware ? undefined : false },
      god_object_detection: { enabled: flags.godObject ? undefined : false },
      thresholds: { complexity: flags.thresholdComplexity, duplication: flags.thresholdDuplication },
    },
    filters: toFilters(flags, !flags.tui && (format === 'terminal' || format === 'markdown')),
    includeFunctions: flags.functions,
    includeFiles: flags.files ?? isForPage,
    includeModules: format === 'dot' || isForPage,
    includeSource: flags.source ?? isForPage,
  };
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const format = reportFormatOf(flags);
  checkFlags(flags, format);
  if (flags.watch)
    return (await import('./watch.js')).watch(await toSdkOptions(paths, flags, optionsOf(flags, format)), flags);
  const { tui, callGraphStatsOnly, validateCallGraph, debugCallGraph, traceFunction, debugFormat } = flags;
  // Without the graph, the whole report may come from the cache.
  if (![tui, callGraphStatsOnly, validateCallGraph, debugCallGraph, traceFunction, debugFormat].some(Boolean)) {
    const options = await toSdkOptions(paths, flags, optionsOf(flags, format));
    const report = await withProgress(flags, (onProgress) => analyze({ ...options, onProgress }));
    return writeReport(report, flags, viewOfReport(flags, report), () => listRules(options));
  }
  const { graph, view, options } = await runAnalysis(paths, flags, optionsOf(flags, format));
  process.stderr.write(describeGraph(graph, flags, { ...view, color: false }));
  if (flags.callGraphStatsOnly)
    return writeOutput(
      [describeStatistics(graph, format === 'json' || flags.debugFormat === 'json', view)],
      flags.output,
    );
  if (flags.tui) return (await import('../explore/explore.js')).explore(graph, view);
  await writeReport(graph.report, flags, view, () => listRules(options));
}
