import * as z from 'zod';
import { confidence, count, line, path } from './fields.js';

export const deadCode = z.object({
  kind: z.enum(['function', 'class', 'module']),
  status: z
    .enum(['unreachable', 'test_only', 'tests_dead_code'])
    .describe('Nothing reaches it, only tests do, or it is a test file of nothing but such code.'),
  file: path,
  first_line: line.describe('With its decorators, overloads and the comments directly above.'),
  line,
  end_line: line,
  function: z.string().nullable().describe('The bare name of the function or the class. Null for a module.'),
  qualified_name: z.string().nullable(),
  confidence,
  level: z.enum(['high', 'medium', 'low']).describe('By the thresholds in metadata. High means safe to delete.'),
  lines: count.describe('The physical lines that deleting it would free.'),
  reasons: z.array(z.string()),
  part_of: z.string().optional().describe('The dead class, function or file whose lines include these.'),
});
/** A function, class or file that nothing reaches. */
export type DeadCode = z.infer<typeof deadCode>;

export const dynamicImport = z.object({
  file: path.optional().describe('Absent for a pattern from the config.'),
  line: line.optional(),
  pattern: z.string().describe('With * for what is not known before it runs.'),
  modules: z.array(path).nullable().describe('What it keeps alive. Null when it could load anything.'),
  note: z.string().optional(),
});
/** An import that is decided at run time, and what it keeps alive. */
export type DynamicImport = z.infer<typeof dynamicImport>;

export const deadCodeSummary = z
  .object({
    high: count,
    medium: count,
    low: count,
    lines_safe_to_delete: count,
    notes: z.array(z.string()).describe('What lowered the confidence across a project.'),
  })
  .describe('Findings by level, without those that are part of another. Absent when dead code is not looked for.');
/** The totals of dead code, and what limits its confidence. */
export type DeadCodeSummary = z.infer<typeof deadCodeSummary>;
