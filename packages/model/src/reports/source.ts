import * as z from 'zod';
import { count, line } from './fields.js';

const increment = z.object({
  line,
  reason: z.string().describe('Such as "if" or "&&".'),
  cognitive: count,
  cyclomatic: count,
});
/** What one construct adds to complexity. */
export type Increment = z.infer<typeof increment>;

export const source = z.object({
  excerpts: z
    .array(z.object({ line, lines: z.array(z.string()) }))
    .describe('A function, or the parts of a file with findings.'),
  increments: z.array(increment).describe('What each construct adds to its complexity.'),
});
/** An item's code. */
export type Source = z.infer<typeof source>;
