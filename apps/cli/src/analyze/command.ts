import { Command, Option } from 'commander';
import { commaList, decimal, wholeNumber } from '../flag-values.js';

export interface AnalyzeFlags {
  config?: string;
  languages?: string[];
  contextAware: boolean;
  top?: number;
  tail?: number;
  minScore?: number;
  minPriority?: string;
  filter?: string[];
  format?: 'terminal' | 'json';
  output?: string;
  functions?: boolean;
  files?: boolean;
  summary?: boolean;
  verbose?: boolean;
  plain?: boolean;
  quiet?: boolean;
  progress?: boolean;
  explainMetrics?: boolean;
  jobs?: number;
  parallel: boolean;
  batchSize?: number;
}

const EXAMPLES = `
Examples:
  debtmap                                  the top ten in this folder
  debtmap analyze src lib --min-priority high
  debtmap analyze . --output report.json`;

export function analyzeCommand(): Command {
  return new Command('analyze')
    .description('Rank the debt in folders and files')
    .argument('[paths...]', 'folders and files (default: .)')
    .optionsGroup('What to analyze:')
    .option('-c, --config <file>', 'settings (default: the nearest .debtmap.toml)')
    .option('--languages <list>', 'any of rust, python, javascript, typescript, go', commaList)
    .option('--no-context-aware', 'weigh tests, examples and benchmarks like the rest')
    .optionsGroup('What to list:')
    .option('--top <n>', 'the n highest items (default: 10 in the terminal, else all)', wholeNumber(0))
    .addOption(new Option('--tail <n>', 'the n lowest items').argParser(wholeNumber(0)).conflicts('top'))
    .option('--min-score <score>', 'only items that score at least this', decimal)
    .option('--min-priority <priority>', 'critical (100+), high (50+), medium (20+) or low')
    .option('--filter <categories>', 'any of Architecture, Testing, Performance, CodeQuality', commaList)
    .optionsGroup('Output:')
    .addOption(new Option('-f, --format <format>', 'what to write').choices(['terminal', 'json']))
    .option('-o, --output <file>', 'write to a file; .json implies the format')
    .option('--functions', 'in JSON, list every function too')
    .option('--files', 'in JSON, list every file too')
    .option('--summary', 'a table of the priorities in place of the list')
    .option('-v, --verbose', 'show how each score comes about, and every warning')
    .option('--plain', 'ASCII with no colour')
    .option('-q, --quiet', 'no progress and no warnings')
    .addOption(
      new Option('--progress', 'show progress at once, and also when stderr is no terminal').conflicts('quiet'),
    )
    .option('--explain-metrics', 'define the metrics and the score, and exit')
    .optionsGroup('Threads:')
    .option('-j, --jobs <n>', 'threads to use; 0 chooses (default: 0)', wholeNumber(0))
    .option('--no-parallel', 'use the main thread alone')
    .option('--batch-size <n>', 'the most files that a thread takes at a time', wholeNumber(1))
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: AnalyzeFlags) => {
      if (flags.explainMetrics) process.stdout.write((await import('./metrics-help.js')).METRICS_HELP);
      else await (await import('./run.js')).runAnalyze(paths, flags);
    });
}
