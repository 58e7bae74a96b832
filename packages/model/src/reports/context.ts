import * as z from 'zod';
import { confidence, count, path } from './fields.js';

const figures = z.object({
  total_commits: count,
  bug_fix_count: count,
  change_frequency: z.number().describe('Commits a month.'),
  bug_density: confidence.describe('The share of the commits that are fixes.'),
  age_days: count.describe('At most the days of history that were read.'),
  days_since_change: count.optional(),
  author_count: count,
  main_author_share: confidence,
  stability_score: confidence,
  stability: z.enum(['HighlyUnstable', 'FrequentlyChanged', 'BugProne', 'MatureStable', 'RelativelyStable']),
});

export const gitHistory = figures
  .extend({
    is_uncommitted: z.boolean(),
    is_high_churn: z.boolean().describe('By `context.git_history.high_churn_threshold`.'),
    file: figures,
    changes_with: z
      .array(z.object({ file: path, commits: count, share: confidence }))
      .describe('Files that change when its file does.'),
  })
  .describe("Within the window of history, counted back from HEAD's date. Absent when unknown.");
/** How an item and its file have changed. */
export type GitHistory = z.infer<typeof gitHistory>;

const riskContext = z.object({
  provider: z.string(),
  weight: z.number().describe('The score is multiplied by (1 + contribution) to this power.'),
  contribution: z.number(),
  explanation: z.string(),
  details: z.record(z.string(), z.unknown()),
});
/** One context provider's share in a score. */
export type RiskContext = z.infer<typeof riskContext>;

export const contextualRisk = z
  .object({ contexts: z.array(riskContext) })
  .describe('What each context provider found.');

export const historySummary = z
  .object({ head: z.string(), head_date: z.string(), commits: count, days: count, is_complete: z.boolean() })
  .describe('The history that was read. Absent when there is none.');
