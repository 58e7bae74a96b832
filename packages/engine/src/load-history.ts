import { readHistory, type History } from '@debtmap/history';
import type { Diagnostic } from '@debtmap/model/internal';
import { sourceExtensions } from '@debtmap/parser/internal';
import { chosenProviders } from '@debtmap/scoring/internal';
import { findUpwards } from '@debtmap/support';
import type { Project } from './project.js';

/** Where the analyzed files come from. Without a revision, they are the work tree. */
export interface HistoryOrigin {
  root: string;
  revision?: string;
}

/** It never rejects for a cause outside, so it can run while the files are analyzed. */
export async function loadHistory(
  origin: HistoryOrigin,
  { config, cacheFolder }: Pick<Project, 'config' | 'cacheFolder'>,
  signal: AbortSignal,
): Promise<{ history?: History; diagnostics: Diagnostic[] }> {
  if (!chosenProviders(config).includes('git_history')) return { diagnostics: [] };
  const warning = (message: string): Diagnostic[] => [{ file: '', kind: 'history_warning', message }];
  const isAskedFor = config.analysis.enable_context === true || config.analysis.context_providers !== undefined;
  if (!findUpwards(origin.root, '.git'))
    return { diagnostics: isAskedFor ? warning('No git history: this is not a git repository.') : [] };
  const { time_range_days: days, max_commits: maxCommits } = config.context.git_history;
  const extensions = sourceExtensions();
  const { history, notice } = await readHistory({ ...origin, days, maxCommits, extensions, cacheFolder, signal });
  return { history: history ?? undefined, diagnostics: notice ? warning(notice) : [] };
}
