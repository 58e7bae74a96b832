import * as z from 'zod';
import { CATEGORIES, PRIORITIES } from '../vocabulary.js';
import { count } from './fields.js';

const category = z.enum(CATEGORIES);
const ids = z.array(z.string());
const workload = {
  item_count: count,
  total_score: z.number().describe('Of base scores.'),
  estimated_effort_hours: z.number().describe('Rough.'),
};

export const planning = z
  .object({
    tiers: z.array(z.object({ priority: z.enum(PRIORITIES), ...workload })),
    categories: z.array(z.object({ category, ...workload, average_severity: z.number(), top_items: ids })),
    blockers: z
      .array(
        z.object({
          from_category: category,
          to_category: category,
          impact_level: z.enum(PRIORITIES),
          blocking_items: z
            .array(z.tuple([z.string(), z.string()]))
            .describe('The first ten pairs of an item and one that it blocks.'),
          item_count: count,
          recommendation: z.string(),
        }),
      )
      .describe('Debt that should go before other debt.'),
    groups: z
      .array(z.object({ rule: z.string(), action: z.string(), ...workload, file_count: count, top_items: ids }))
      .describe('Low and medium items of one rule, which can be fixed in one sweep.'),
  })
  .describe('Items go by their ids.');
/** The work, by priority and category. */
export type Planning = z.infer<typeof planning>;
