import * as z from 'zod';
import { CATEGORIES, DEAD_CODE_LAYERS, DEBT_TYPES, PRIORITIES } from '../vocabulary.js';
import { confidence, count } from './fields.js';

export const filtersSchema = z
  .object({
    min_score: z.number().nonnegative().optional(),
    min_priority: z.enum(PRIORITIES).optional(),
    min_severity: z.enum(PRIORITIES).optional(),
    min_cyclomatic: count.optional(),
    min_cognitive: count.optional(),
    categories: z.array(z.enum(CATEGORIES)).optional(),
    debt_types: z.array(z.enum(DEBT_TYPES)).optional(),
    rules: z.array(z.string()).optional(),
    min_confidence: confidence.optional(),
    layers: z.array(z.enum(DEAD_CODE_LAYERS)).optional(),
    top: count.optional(),
    tail: count.optional(),
  })
  .describe('What was applied to "items" and to the dead code.');
/** Which items and which dead code a report lists. */
export type Filters = z.infer<typeof filtersSchema>;
