import type { DebtItem, GitHistory } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted } from '../wording.js';
import type { Screen } from './screen.js';

const fixesIn = ({ bug_fix_count: fixes }: GitHistory['file']): string =>
  fixes > 0 ? ` (${fixes} ${fixes === 1 ? 'fix' : 'fixes'})` : '';

/** A few words for the list. Undefined where history has no part in the score. */
export function describeActivity({ git_history: history, contextual_risk }: DebtItem): string | undefined {
  if (!history || !contextual_risk?.contexts.some(({ provider }) => provider === 'git_history')) return undefined;
  if (history.total_commits > 0) return `${counted(history.total_commits, 'change')}${fixesIn(history)}`;
  return history.is_uncommitted ? 'being edited' : 'unchanged';
}

export function writeContexts(
  screen: Screen,
  { git_history: history, contextual_risk }: DebtItem,
  indent: number,
): void {
  const write = (text: string): void => screen.write(screen.colors.dim(printable(text)), indent, 2);
  if (history) {
    const {
      stability,
      change_frequency,
      bug_density,
      age_days,
      author_count,
      main_author_share,
      changes_with,
      is_high_churn,
    } = history;
    const owner = author_count > 1 ? ` (${Math.round(main_author_share * 100)}% by one)` : '';
    write(
      `git_history: ${stability}${is_high_churn ? ', high churn' : ''}, ${change_frequency.toFixed(1)} changes a month, ${Math.round(bug_density * 100)}% fixes, ${counted(author_count, 'author')}${owner}, seen for ${counted(age_days, 'day')}`,
    );
    if (changes_with.length > 0)
      write(
        `its file changes with ${changes_with.map(({ file, share }) => `${file} (${Math.round(share * 100)}%)`).join(', ')}`,
      );
  }
  for (const { provider, explanation } of contextual_risk?.contexts ?? [])
    if (provider !== 'git_history') write(`${provider}: ${explanation}`);
}
