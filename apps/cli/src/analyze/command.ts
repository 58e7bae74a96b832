import { Command, Option } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { commaList } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addViewFlags } from '../report/flags.js';
import { addInputFlags, addSpeedFlags } from '../shared-flags.js';
import { addFilterFlags, addThresholdFlags } from './ranking-flags.js';

const action = lazily(() => import('./run.js'));

export function analyzeCommand(name: 'analyze' | 'explore'): Command {
  const description = name === 'analyze' ? 'Rank the debt in folders and files' : 'Browse that ranking in the terminal';
  const command = addFilterFlags(
    addThresholdFlags(addInputFlags(new Command(name).description(description))),
    '10 in the terminal and in Markdown, else all',
  );
  if (name === 'explore') return addSpeedFlags(addContextFlags(command)).action(action((module) => module.runExplore));
  addViewFlags(command.option('--source', 'in JSON, add all that the HTML page shows: code, diffs, files and modules'))
    .option('--functions', 'in JSON, list every function too')
    .option('--files', 'in JSON, list every file too')
    .option('--tui', 'browse the items in the terminal')
    .addOption(
      new Option('-w, --watch', 'stay, and say what each edit makes better or worse').conflicts([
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
  return addSpeedFlags(addContextFlags(command)).action(action((module) => module.runAnalyze));
}
