import { summarizeHistory, type History } from '@debtmap/history';
import type { Config, DebtItem, GitHistory, Summary } from '@debtmap/model';
import { historyLinesOf } from '../context/git-history.js';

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
  const { file, line, end_line: endLine, function: name } = item.location;
  const lines = historyLinesOf({ function: name, line, endLine, findings: item.findings });
  return { ...item, ...describeHistory(history, file, lines, config) };
}
