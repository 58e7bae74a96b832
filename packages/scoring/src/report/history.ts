import { summarizeHistory, type History } from '@debtmap/history';
import type { FileFacts, Finding, GitHistory, Summary, UnitFacts } from '@debtmap/model';
import { historyOfItem } from '../context/item-history.js';
import type { FullReportInput } from './input.js';

export const summaryOf = ({ head, headDate, commits, days, isComplete }: History): Summary['history'] => ({
  head,
  head_date: headDate,
  commits,
  days,
  is_complete: isComplete,
});

export function describeHistory(
  { history, config }: FullReportInput,
  facts: FileFacts,
  unit: UnitFacts,
  findings: Finding[] = [],
): { git_history?: GitHistory } {
  if (!history) return {};
  const [own, whole] = [historyOfItem(history, facts, unit, findings), history.of(facts.path)];
  if (!own || !whole) return {};
  const summary = summarizeHistory(own, history.days);
  return {
    git_history: {
      ...summary,
      is_uncommitted: own.isUncommitted,
      is_high_churn: summary.total_commits >= config.context.git_history.high_churn_threshold,
      file: summarizeHistory(whole, history.days),
      changes_with: history.partnersOf(facts.path),
    },
  };
}
