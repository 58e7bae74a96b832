import type { RangeHistory } from './types.js';

/** How often, and by whom, some code was changed and fixed. */
export interface HistorySummary {
  total_commits: number;
  bug_fix_count: number;
  /** Commits a month. */
  change_frequency: number;
  /** The share of commits that are fixes. */
  bug_density: number;
  age_days: number;
  /** Absent if nothing changed in the window. */
  days_since_change?: number;
  author_count: number;
  /** The share of commits by the most frequent author; 0 if there are none. */
  main_author_share: number;
  /** From 0 to 1. */
  stability_score: number;
  stability: 'HighlyUnstable' | 'FrequentlyChanged' | 'BugProne' | 'MatureStable' | 'RelativelyStable';
}

const DAYS_A_MONTH = 30;
const DAYS_A_YEAR = 365;
/** One fix is an event, not a tendency. */
const MIN_FIXES = 2;

const round = (value: number): number => Math.round(value * 1000) / 1000;

function classify(frequency: number, bugDensity: number, isMature: boolean): HistorySummary['stability'] {
  if (frequency > 5 && bugDensity > 0.3) return 'HighlyUnstable';
  if (frequency > 2) return 'FrequentlyChanged';
  if (bugDensity > 0.2) return 'BugProne';
  return isMature ? 'MatureStable' : 'RelativelyStable';
}

/** Counts, rates and a class of stability, for a range that `History.of` gave. */
export function summarizeHistory(range: RangeHistory, windowDays: number): HistorySummary {
  const { changes, ageDays, isOlderThanWindow } = range;
  const shareOf = (count: number): number => count / Math.max(1, changes.length);
  const fixes = changes.filter(({ isFix }) => isFix).length;
  const commitsByAuthor = new Map<string, number>();
  for (const { author } of changes) commitsByAuthor.set(author, (commitsByAuthor.get(author) ?? 0) + 1);
  // A rate over a few days would be mostly extrapolation, so it is taken over a month at least.
  const frequency = changes.length / Math.max(1, Math.min(ageDays, windowDays) / DAYS_A_MONTH);
  const isMature = isOlderThanWindow ? ageDays >= DAYS_A_YEAR : ageDays > DAYS_A_YEAR;
  return {
    total_commits: changes.length,
    bug_fix_count: fixes,
    change_frequency: round(frequency),
    bug_density: round(shareOf(fixes)),
    age_days: ageDays,
    ...(changes[0] && { days_since_change: changes[0].daysAgo }),
    author_count: commitsByAuthor.size,
    main_author_share: round(shareOf(Math.max(0, ...commitsByAuthor.values()))),
    stability_score: round(
      0.4 / (1 + frequency) + 0.4 * (1 - shareOf(fixes)) + 0.2 * Math.min(1, ageDays / DAYS_A_YEAR),
    ),
    stability: classify(frequency, fixes >= MIN_FIXES ? shareOf(fixes) : 0, isMature),
  };
}
