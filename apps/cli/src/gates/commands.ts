import { Command, Option } from 'commander';
import { decimal, wholeNumber } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addInputFlags, addOutputFlags, addPathFlags, addSpeedFlags, COMMON_FORMATS } from '../shared-flags.js';
import { COMPARE_FORMATS } from './flags.js';

const action = lazily(() => import('./run.js'));

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('Say what got better or worse between two JSON reports')
    .argument('[reports...]', 'the earlier and the later one')
    .option('--before <file>', 'the earlier report')
    .option('--after <file>', 'the later report')
    .option('--target-location <file:function:line>', 'also follow this item')
    .addOption(
      new Option('--plan <file>', 'take the target from the **Location** of a plan').conflicts('targetLocation'),
    )
    .option('--regression-threshold <score>', 'a new item is a regression from this score on (default: 60)', decimal);
  return addOutputFlags(command, COMPARE_FORMATS, 'list everything', { progress: false }).action(
    action((module) => module.runCompare),
  );
}

const allowUnparsed = (): Option =>
  new Option('--allow-unparsed', 'go on when production source cannot be parsed or read, and only list it');

export function checkCommand(): Command {
  const command = addPathFlags(new Command('check').description('Fail if a change adds debt'))
    .optionsGroup('The old side:')
    .option('--since <ref>', 'the merge base with this ref; uncommitted and untracked files count')
    .option('--staged', 'HEAD, or --since, against what is staged')
    .addOption(
      new Option('--baseline [file]', 'a baseline (default: .debtmap-baseline.json)').conflicts(['since', 'staged']),
    )
    .addOption(
      new Option('--all', 'the usual baseline if there is one; otherwise all debt is new').conflicts([
        'since',
        'staged',
        'baseline',
      ]),
    )
    .optionsGroup('The new side:')
    .addOption(new Option('--to <ref>', 'this commit, and not the work tree').conflicts(['staged', 'baseline']))
    .optionsGroup('Limits:')
    .option('--min-score <score>', 'a new or worsened function fails from this base score on (default: 10)', decimal)
    .option('--min-increase <points>', 'if the change added this much of it (default: 3)', decimal)
    .option('--min-severity <severity>', 'a new finding fails from this severity on, or "none" (default: high)')
    .option('--fail-on <priority>', 'critical, high, medium or low: sets the score and the severity')
    .addOption(allowUnparsed());
  return addSpeedFlags(addOutputFlags(command, COMMON_FORMATS, 'list everything')).action(
    action((module) => module.runCheck),
  );
}

export function baselineCommand(): Command {
  const command = addPathFlags(new Command('baseline').description("Accept today's debt, for check --baseline"))
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the baseline (default: .debtmap-baseline.json)')
    .option('--prune', 'only drop and lower entries, and accept nothing new')
    .option('-q, --quiet', 'no progress and no warnings');
  return addSpeedFlags(command).action(action((module) => module.runBaseline));
}

export function validateCommand(): Command {
  const command = addInputFlags(new Command('validate').description('Fail if the project is over absolute limits'))
    .optionsGroup('Limits (more in [thresholds.validation]; with none, a density of 100):')
    .option('--max-debt-density <n>', 'base score per 1,000 lines', decimal)
    .option('--threshold-complexity <n>', "any production function's cyclomatic complexity", wholeNumber(0))
    .option('--threshold-cognitive <n>', 'its cognitive complexity', wholeNumber(0))
    .option('--max-critical <n>', 'items with a base score of 100 or more', wholeNumber(0))
    .option('--min-coverage <percent>', 'lines that ran', decimal)
    .option('--max-dead-code <n>', 'findings that are safe to delete', wholeNumber(0))
    .addOption(allowUnparsed());
  return addSpeedFlags(addOutputFlags(command, ['terminal', 'json'], 'list more of what breaks a limit')).action(
    action((module) => module.runValidate),
  );
}
