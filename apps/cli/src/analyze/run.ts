import { CATEGORIES, DEBT_TYPES, listRules, PRIORITIES, renderDot, renderTerminal, type Filters } from '@debtmap/core';
import { choose } from '../choices.js';
import { commonRenderers } from '../common-formats.js';
import { isDecimal } from '../flag-values.js';
import { describeGraph, describeStatistics } from '../graph/debugging.js';
import { writeOutput } from '../output.js';
import { formatOf, runAnalysis } from '../run-analysis.js';
import { COMMON_FORMATS, type Format } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import type { AnalyzeFlags } from './command.js';

const DEFAULT_TOP = 10;

function checkFormat({ functions, files, summary }: AnalyzeFlags, format: Format): void {
  if (format !== 'json' && (functions || files))
    throw new UsageError(`${functions ? '--functions' : '--files'} needs --format json`);
  if (format !== 'terminal' && summary)
    throw new UsageError('--summary is a terminal view. For JSON with the summary alone, use --top 0');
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

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const format = formatOf(flags, [...COMMON_FORMATS, 'dot']);
  checkFormat(flags, format);
  if (flags.showGodObjects && !flags.godObject)
    throw new UsageError('--show-god-objects cannot be used with --no-god-object');
  const { graph, view, options } = await runAnalysis(paths, flags, {
    config: {
      test_detection: { context_aware: flags.contextAware ? undefined : false },
      god_object_detection: { enabled: flags.godObject ? undefined : false },
      thresholds: { complexity: flags.thresholdComplexity, duplication: flags.thresholdDuplication },
    },
    filters: toFilters(flags, format === 'terminal' || format === 'markdown'),
    includeFunctions: flags.functions,
    includeFiles: flags.files,
    includeModules: format === 'dot',
  });
  process.stderr.write(describeGraph(graph, flags, { ...view, color: false }));
  if (flags.callGraphStatsOnly)
    return writeOutput(
      [describeStatistics(graph, format === 'json' || flags.debugFormat === 'json', view)],
      flags.output,
    );
  const { report } = graph;
  const renderers = {
    ...commonRenderers(report, () => listRules(options)),
    dot: () => renderDot(report),
    terminal: () => [renderTerminal(report, { ...view, summary: flags.summary, godObjects: flags.showGodObjects })],
  };
  await writeOutput(renderers[format](), flags.output);
}
