import { Command } from 'commander';
import { wholeNumber } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addOutputFlags, addPathFlags, addSpeedFlags } from '../shared-flags.js';

const action = lazily(() => import('./run.js'));

export function refactorCommand(): Command {
  const command = new Command('refactor')
    .description('Simplify complex functions without changing what they do, as a diff or in place')
    .usage('<target> [paths...] [options]\n       debtmap refactor --all [paths...] [options]')
    .argument('[target]', 'FILE:LINE, a function, a class, a file, or the id of an item');
  addPathFlags(command)
    .optionsGroup('What to do:')
    .option('--all', 'every production function in the paths that is over the limit')
    .option('--limit <n>', 'the cognitive complexity to reach (default: 15)', wholeNumber(1))
    .option('--write', 'change the files, in place of printing the diff');
  return addSpeedFlags(addOutputFlags(command, ['terminal', 'json'], 'show every warning')).action(
    action((module) => module.runRefactor),
  );
}
