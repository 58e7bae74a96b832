import type { DebtItem, GitHistory } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, roundedPercent } from '../figures.js';
import type { Screen } from './screen.js';

function describeHistory(history: GitHistory): string {
  const { stability, is_high_churn, change_frequency, bug_density, author_count, main_author_share } = history;
  const owner = author_count > 1 ? ` (${roundedPercent(main_author_share)} by one)` : '';
  return `${stability}${is_high_churn ? ', high churn' : ''}, ${change_frequency.toFixed(1)} changes a month, ${roundedPercent(bug_density)} fixes, ${amount(author_count, 'author')}${owner}, seen for ${amount(history.age_days, 'day')}`;
}

/** What each context provider found. */
export function writeContexts(screen: Screen, { git_history, contextual_risk }: DebtItem, indent: number): void {
  const write = (text: string): void => screen.write(screen.colors.dim(printable(text)), indent, 2);
  if (git_history) write(`git_history: ${describeHistory(git_history)}`);
  const partners = git_history?.changes_with.map(({ file, share }) => `${file} (${roundedPercent(share)})`) ?? [];
  if (partners.length > 0) write(`its file changes with ${partners.join(', ')}`);
  for (const { provider, explanation } of contextual_risk?.contexts ?? [])
    if (provider !== 'git_history') write(`${provider}: ${explanation}`);
}
