import type { Command } from 'commander';
import { commaList } from './flag-values.js';

export interface ContextFlags {
  context?: boolean;
  enableContext?: boolean;
  contextProviders?: string[];
  disableContext?: string[];
}

export const addContextFlags = (command: Command): Command =>
  command
    .optionsGroup('Context (by default git_history and business):')
    .option('--context', 'also weigh critical_path and dependency')
    .option('--enable-context', 'the same')
    .option('--context-providers <list>', 'only these', commaList)
    .option('--disable-context <list>', 'all but these', commaList)
    .option('--no-context', 'none, so git is not run');
