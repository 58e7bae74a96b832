import { expect, test } from 'vitest';
import { summarizeHistory } from '../src/index.js';

function summarize(ageDays: number, commits: number, fixes: number) {
  const changes = Array.from({ length: commits }, (_, index) => ({
    commit: `${index}`,
    daysAgo: index + 1,
    author: index === 0 ? 'B' : 'A',
    isFix: index < fixes,
    lines: 1,
    files: 1,
  }));
  return summarizeHistory({ changes, ageDays, isOlderThanWindow: ageDays === 365, isUncommitted: false }, 365);
}

test('the figures of a range', () => {
  expect(summarize(120, 4, 1)).toEqual({
    total_commits: 4,
    bug_fix_count: 1,
    change_frequency: 1,
    bug_density: 0.25,
    age_days: 120,
    days_since_change: 1,
    author_count: 2,
    main_author_share: 0.75,
    stability_score: 0.566,
    stability: 'RelativelyStable',
  });
});

test('no change gives no date and no NaN', () => {
  expect(summarize(365, 0, 0)).toMatchObject({ bug_density: 0, main_author_share: 0, stability_score: 1 });
  expect(summarize(365, 0, 0)).not.toHaveProperty('days_since_change');
});

test('one recent fix is neither frequent change nor a tendency', () => {
  expect(summarize(3, 1, 1)).toMatchObject({ change_frequency: 1, stability: 'RelativelyStable' });
});

test.each([
  [60, 12, 4, 'HighlyUnstable'],
  [60, 12, 3, 'FrequentlyChanged'],
  [365, 5, 2, 'BugProne'],
  [365, 5, 1, 'MatureStable'],
])('%i days, %i commits and %i fixes are %s', (days, commits, fixes, stability) => {
  expect(summarize(days, commits, fixes).stability).toBe(stability);
});
