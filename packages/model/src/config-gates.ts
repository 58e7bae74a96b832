// The settings of `check`, `validate` and `fix`.
import * as z from 'zod';
import { count, table } from './config-fields.js';
import { PRIORITIES } from './vocabulary.js';

const amount = z.number().min(0);

export const check = table({
  min_score: amount.default(10).describe('A new or worsened function fails from this base score on.'),
  min_increase: amount.default(3).describe('How much of that the change must have added.'),
  min_severity: z
    .enum([...PRIORITIES, 'none'])
    .default('high')
    .describe('A new finding in production code fails from this severity on, whatever the score.'),
  allow_unparsed: z
    .boolean()
    .default(false)
    .describe('Lets check and validate go on when production source cannot be parsed or read.'),
});

export const validation = table(
  z
    .object({
      max_debt_density: amount,
      max_total_debt_score: amount,
      max_debt_items: count,
      max_critical: count.describe('Items whose base score is critical.'),
      max_complexity: count.describe('The cyclomatic complexity of any production function.'),
      max_cognitive: count.describe('The cognitive complexity of any production function.'),
      max_average_complexity: amount,
      max_high_complexity_count: count.describe('Production functions with a complexity finding.'),
      max_dead_code: count.describe('Findings that are safe to delete.'),
      min_coverage_percentage: amount.max(100),
      edition: z.int().min(1).describe('Rules newer than this edition cannot break a limit. By default 1.'),
    })
    .partial().shape,
);

export const fix = table({
  agent: z.string().min(1).optional().describe('A shell command that edits the code, given a prompt on stdin.'),
  test: z.string().min(1).optional().describe('A shell command that fails if the tests do.'),
  setup: z.string().min(1).optional().describe('A shell command that prepares a fresh work tree.'),
  max_attempts: z.int().min(1).default(3).describe('How often the agent may try one item.'),
  max_parallel: z.int().min(1).default(4).describe('Items at a time.'),
  timeout_seconds: z.int().min(1).default(3600).describe('For one item, with all of its attempts.'),
  min_improvement: z
    .number()
    .min(1)
    .max(100)
    .default(30)
    .describe('The percentage of its debt that an item must lose.'),
});
