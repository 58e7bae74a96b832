import { Command, Option } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { commaList, decimal, share, wholeNumber } from '../flag-values.js';
import type { DebugFlags } from '../graph/debugging.js';
import { addViewFlags, type ViewFlags } from '../report/flags.js';
import { addInputFlags, addSpeedFlags } from '../shared-flags.js';

export interface AnalyzeFlags extends ViewFlags, DebugFlags {
  contextAware: boolean;
  godObject: boolean;
  tui?: boolean;
  watch?: boolean;
  top?: number;
  tail?: number;
  minScore?: number;
  minPriority?: string;
  minConfidence?: number;
  filter?: string[];
  filterCategories?: string[];
  debtType?: string[];
  thresholdComplexity?: number;
  thresholdDuplication?: number;
  functions?: boolean;
  files?: boolean;
  explainMetrics?: boolean;
}

const EXAMPLES = `
Examples:
  debtmap                                  the top ten in this folder
  debtmap analyze src lib --min-priority high
  debtmap analyze . --output report.json`;

export function analyzeCommand(name: 'analyze' | 'explore'): Command {
  const description = name === 'analyze' ? 'Rank the debt in folders and files' : 'Browse that ranking in the terminal';
  const command = addInputFlags(new Command(name).description(description))
    .option('--no-context-aware', 'weigh tests, examples and benchmarks like the rest')
    .option('--no-god-object', 'do not look for god classes and files')
    .option('--threshold-complexity <n>', 'cyclomatic complexity above this is a finding (default: 10)', wholeNumber(0))
    .option('--threshold-duplication <lines>', 'the fewest lines that count as a clone (default: 10)', wholeNumber(2))
    .optionsGroup('What to list:')
    .option('--top <n>', 'the n highest items (default: 10 in the terminal and in Markdown, else all)', wholeNumber(0))
    .addOption(new Option('--tail <n>', 'the n lowest items').argParser(wholeNumber(0)).conflicts('top'))
    .option('--min-score <score>', 'only items that score at least this', decimal)
    .option('--min-priority <priority>', 'critical (100+), high (50+), medium (20+) or low')
    .option('--min-confidence <0-1>', 'only dead code that is at least this sure', share)
    .option('--filter <categories>', 'any of Architecture, Testing, Performance, CodeQuality, or debt types', commaList)
    .option('--filter-categories <categories>', 'the same', commaList)
    .option('--debt-type <types>', 'such as ErrorSwallowing or Duplication; `debtmap rules` lists them', commaList);
  if (name === 'explore')
    return addSpeedFlags(addContextFlags(command)).action(async (paths: string[], flags: AnalyzeFlags) =>
      (await import('./run.js')).runAnalyze(paths, { ...flags, tui: true }),
    );
  addViewFlags(command.option('--source', 'in JSON, add all that the HTML page shows: code, files and modules'))
    .option('--functions', 'in JSON, list every function too')
    .option('--files', 'in JSON, list every file too')
    .addOption(
      new Option('--tui', 'browse the items in the terminal').conflicts(['format', 'output', 'open', 'summary']),
    )
    .addOption(
      new Option('-w, --watch', 'stay, and say what each edit makes better or worse').conflicts([
        'tui',
        'open',
        'callGraphStatsOnly',
        'validateCallGraph',
        'debugCallGraph',
        'traceFunction',
      ]),
    )
    .option('--no-tui', 'print them, which is the default')
    .option('--explain-metrics', 'define the metrics and the score, and exit')
    .optionsGroup('The call graph:')
    .option('--call-graph-stats-only', 'write its counts in place of the report')
    .option('--validate-call-graph', 'check it, on stderr')
    .option('--debug-call-graph', 'show how references and imports were resolved, on stderr')
    .option('--trace-function <names>', 'show the edges of these functions, on stderr', commaList)
    .addOption(new Option('--debug-format <format>', 'for these four').choices(['text', 'json']));
  return addSpeedFlags(addContextFlags(command))
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: AnalyzeFlags) => {
      if (flags.explainMetrics) process.stdout.write((await import('./metrics-help.js')).METRICS_HELP);
      else await (await import('./run.js')).runAnalyze(paths, flags);
    });
}
