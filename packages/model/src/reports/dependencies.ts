import * as z from 'zod';
import { count, path } from './fields.js';

export const dependencies = z
  .object({
    upstream_count: count,
    downstream_count: count,
    upstream_callers: z.array(z.string()).describe('The first 50, by qualified name. Top-level code goes by its path.'),
    downstream_callees: z.array(z.string()),
  })
  .describe('Guessed edges are left out.');
/** A function's callers and callees. */
export type Dependencies = z.infer<typeof dependencies>;

export const modificationImpact = z.object({
  affected_functions: count.describe('Its direct callers, tests aside.'),
  dependency_count: count,
  has_side_effects: z.boolean(),
  risk_level: z.enum(['Low', 'Medium', 'High', 'Critical']).describe('From 0, 3, 10 and 50 affected functions.'),
});
/** What a change to a function could affect. */
export type ModificationImpact = z.infer<typeof modificationImpact>;

/** A function's place in the call graph. */
export interface Connections {
  dependencies: Dependencies;
  modification_impact: ModificationImpact;
}

export const moduleEntry = z.object({
  file: path,
  status: z.enum(['reachable', 'test_only', 'unreachable']),
  imports: z.array(z.object({ file: path, kind: z.enum(['static', 'types', 'dynamic']) })),
});
/** A file, and the files that it imports. */
export type ModuleEntry = z.infer<typeof moduleEntry>;
