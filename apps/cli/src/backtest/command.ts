import { Command } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { wholeNumber } from '../flag-values.js';
import { lazily } from '../lazy-action.js';
import { addOutputFlags, addSettingFlags, addSpeedFlags } from '../shared-flags.js';

const action = lazily(() => import('./run.js'));

export function backtestCommand(): Command {
  const command = new Command('backtest')
    .description('Rank the repository as of a year ago, and see where the bug fixes since then landed')
    .argument('[folder]', 'in a git repository', '.');
  addSettingFlags(command).option('--days <n>', "how far before HEAD's date to rank (default: 365)", wholeNumber(1));
  return addSpeedFlags(addContextFlags(addOutputFlags(command, ['terminal', 'json']))).action(
    action((module) => module.runBacktest),
  );
}
