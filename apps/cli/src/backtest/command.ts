import { Command } from 'commander';
import { addContextFlags } from '../context-flags.js';
import { wholeNumber } from '../flag-values.js';
import { addOutputFlags, addSettingFlags, addSpeedFlags } from '../shared-flags.js';
import type { BacktestFlags } from './flags.js';

export function backtestCommand(): Command {
  const command = new Command('backtest')
    .description('Rank the repository as of a year ago, and see where the bug fixes since then landed')
    .argument('[folder]', 'in a git repository', '.');
  addSettingFlags(command).option('--days <n>', "how far before HEAD's date to rank (default: 365)", wholeNumber(1));
  return addSpeedFlags(addContextFlags(addOutputFlags(command, ['terminal', 'json']))).action(
    async (folder: string, flags: BacktestFlags) => (await import('./run.js')).runBacktest(folder, flags),
  );
}
