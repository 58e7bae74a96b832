// The constants were chosen by the back-test in docs/ranking.md.
import { summarizeHistory, type History, type HistorySummary, type RangeHistory } from '@debtmap/history';
import { counted } from '@debtmap/support';
import { historyOfItem, isAboutWholeFile } from './item-history.js';
import type { Gather } from './provider.js';

const HALF_LIFE_DAYS = 180;
/** A file changes more often than any one piece of it. Its own item is judged as a function of this many lines would be. */
const FUNCTION_LINES = 50;

function describe(
  { total_commits, days_since_change }: HistorySummary,
  { isUncommitted }: RangeHistory,
  authors: number,
): string {
  const changes =
    total_commits > 0
      ? `${counted(total_commits, 'change')}, the last ${counted(days_since_change ?? 0, 'day')} ago`
      : 'no change';
  return `${changes}${isUncommitted ? ', being edited' : ''}, ${counted(authors, 'author')} in its file`;
}

export function gitHistoryProvider(history: History): Gather {
  const authorsByFile = new Map<string, number>();
  return ({ file, facts, unit, findings }) => {
    const activity = historyOfItem(history, facts, unit, findings);
    if (!activity) return undefined;
    const authors =
      authorsByFile.get(file) ?? summarizeHistory(history.of(file) ?? activity, history.days).author_count;
    authorsByFile.set(file, authors);

    const recent = activity.changes.reduce(
      (total, { daysAgo }) => total + 0.5 ** (daysAgo / HALF_LIFE_DAYS),
      Number(activity.isUncommitted),
    );
    const heat = recent / Math.sqrt(isAboutWholeFile(unit, findings) ? Math.max(facts.lines.code / FUNCTION_LINES, 1) : 1);
    const crowding = Math.sqrt((1 + authors) / 4) * (300 / (facts.lines.code + 30)) ** 0.25;
    const summary = summarizeHistory(activity, history.days);
    const { change_frequency, bug_density, age_days, author_count } = summary;
    return {
      multiplier: (heat + 0.3) ** 1.25 * crowding,
      reason: describe(summary, activity, authors),
      details: {
        Historical: {
          change_frequency,
          bug_density,
          age_days,
          author_count,
          heat: Math.round(heat * 1000) / 1000,
          file_authors: authors,
          file_code_lines: facts.lines.code,
        },
      },
    };
  };
}
