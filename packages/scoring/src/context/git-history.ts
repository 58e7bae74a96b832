// How much some code changes. docs/ranking.md has the back-test of this formula.
import { summarizeHistory, type History, type RangeHistory } from '@debtmap/history';
import { historyOfItem, isAboutWholeFile } from './item-history.js';
import type { Gather } from './provider.js';

const HALF_LIFE_DAYS = 180;
/** A file changes more often than any one piece of it. Its own item is judged as a function of this many lines would be. */
const FUNCTION_LINES = 50;

/** The bounds keep quiet debt in sight, and a busy trifle from becoming urgent. */
const WHEN_UNCHANGED = 0.5;
const AT_MOST = 3;

function describe({ changes: { length }, isUncommitted }: RangeHistory, days: number): string {
  const period = days === 365 ? 'in the past year' : `in the past ${days <= 1 ? 'day' : `${days} days`}`;
  if (length === 0) return isUncommitted ? 'being edited' : `unchanged ${period}`;
  return `changed ${['once', 'twice'][length - 1] ?? `${length} times`} ${period}${isUncommitted ? ' and being edited' : ''}`;
}

export function gitHistoryProvider(history: History): Gather {
  const authorsByFile = new Map<string, number>();
  return ({ file, facts, unit, findings }) => {
    const own = historyOfItem(history, facts, unit, findings);
    if (!own) return undefined;
    const authors = authorsByFile.get(file) ?? summarizeHistory(history.of(file) ?? own, history.days).author_count;
    authorsByFile.set(file, authors);

    const recent = own.changes.reduce(
      (total, { daysAgo }) => total + 0.5 ** (daysAgo / HALF_LIFE_DAYS),
      Number(own.isUncommitted),
    );
    const size = isAboutWholeFile(unit, findings) ? Math.max(facts.lines.code / FUNCTION_LINES, 1) : 1;
    const heat = Math.round((recent / Math.sqrt(size)) * 1000) / 1000;
    const { change_frequency, bug_density, age_days, author_count } = summarizeHistory(own, history.days);
    const ofFile = { file_authors: authors, file_code_lines: facts.lines.code };
    return {
      // A test changes because the code under it does, which says nothing about the test.
      multiplier: Math.min(WHEN_UNCHANGED + heat, unit.context === 'production' ? AT_MOST : 1),
      reason: describe(own, history.days),
      details: { Historical: { change_frequency, bug_density, age_days, author_count, heat, ...ofFile } },
    };
  };
}
