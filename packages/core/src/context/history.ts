import { readHistory, summarizeHistory, type History } from '@debtmap/history';
import type { Config, DebtItem, Diagnostic, GitHistory, Summary } from '@debtmap/model/internal';
import { sourceExtensions } from '@debtmap/parser/internal';
import { historyLinesOf } from '@debtmap/scoring/internal';
import { cacheFolderOf } from '../cache/folder.js';
import type { AnalyzeOptions } from '../options.js';
import { findUpwards } from '../paths.js';
import { chosenProviders } from './choice.js';

/** Where the analyzed files come from. Without a revision, they are the work tree. */
export interface HistoryOrigin {
  root: string;
  revision?: string;
}

/** It never rejects for a cause outside, so it can run while the files are analyzed. */
export async function loadHistory(
  origin: HistoryOrigin,
  config: Config,
  options: AnalyzeOptions,
): Promise<{ history?: History; diagnostics: Diagnostic[] }> {
  if (!chosenProviders(config).includes('git_history')) return { diagnostics: [] };
  const warning = (message: string): Diagnostic[] => [{ file: '', kind: 'history_warning', message }];
  const isAskedFor = config.analysis.enable_context === true || config.analysis.context_providers !== undefined;
  if (!findUpwards(origin.root, '.git'))
    return { diagnostics: isAskedFor ? warning('No git history: this is not a git repository.') : [] };
  const { time_range_days: days, max_commits: maxCommits } = config.context.git_history;
  const { history, notice } = await readHistory({
    ...origin,
    days,
    maxCommits,
    extensions: sourceExtensions(),
    cacheFolder: cacheFolderOf(options),
    signal: options.signal,
  });
  return { history: history ?? undefined, diagnostics: notice ? warning(notice) : [] };
}

export const summaryOf = ({ head, headDate, commits, days, isComplete }: History): Summary['history'] => ({
  head,
  head_date: headDate,
  commits,
  days,
  is_complete: isComplete,
});

export function describeHistory(
  history: History,
  file: string,
  lines: [number, number] | null,
  config: Config,
): { git_history?: GitHistory } {
  const [own, whole] = [history.of(file, ...(lines ?? [])), history.of(file)];
  if (!own || !whole) return {};
  const summary = summarizeHistory(own, history.days);
  return {
    git_history: {
      ...summary,
      is_uncommitted: own.isUncommitted,
      is_high_churn: summary.total_commits >= config.context.git_history.high_churn_threshold,
      file: summarizeHistory(whole, history.days),
      changes_with: history.partnersOf(file),
    },
  };
}

export function withHistory(item: DebtItem, history: History, config: Config): DebtItem {
  const {
    location: { file, line, end_line, function: name },
    findings,
  } = item;
  return {
    ...item,
    ...describeHistory(history, file, historyLinesOf({ function: name, line, endLine: end_line, findings }), config),
  };
}
