import * as z from 'zod';
import { EFFECT_KINDS } from '../vocabulary.js';
import { confidence, count, line, path } from './fields.js';

const names = z.array(z.string());

const purity = z.object({
  level: z.enum(['Pure', 'ProbablyPure', 'Impure']),
  is_pure: z.boolean().describe('The level is Pure.'),
  confidence: confidence.describe('That the level is right. For ProbablyPure, that it is pure.'),
  reason: z.enum([
    'Intrinsic',
    'PropagatedFromDeps',
    'RecursivePure',
    'RecursiveWithSideEffects',
    'SideEffects',
    'UnknownDeps',
  ]),
  detail: z.string(),
  side_effects: z.array(z.enum(EFFECT_KINDS)).describe("Its own and its callees'."),
  is_blocking: z.boolean(),
});
/** A function's side effects. */
export type Purity = z.infer<typeof purity>;

const role = z.enum(['EntryPoint', 'Orchestrator', 'PureLogic', 'IOWrapper', 'PatternMatch', 'Test', 'BusinessLogic']);
/** What a function is for. */
export type Role = z.infer<typeof role>;

const dataFlow = z.object({
  reads: names,
  writes: names,
  captures: names.describe('Variables of the functions around it.'),
  dead_stores: z.array(z.object({ name: z.string(), line })).describe('Values that are assigned and never read.'),
  escapes: z.array(z.object({ name: z.string(), how: z.enum(['returned', 'stored', 'captured']) })),
  pipelines: z.array(
    z.object({ line, source: z.string(), stages: z.array(z.enum(['Map', 'Filter', 'Reduce', 'FlatMap'])) }),
  ),
});
/** What a function reads, writes and passes along. */
export type DataFlow = z.infer<typeof dataFlow>;

const pattern = z.enum([
  'validation',
  'dispatch',
  'builder',
  'config_parser',
  'struct_initialization',
  'state_machine',
  'coordinator',
  'observer_dispatch',
]);
/** A shape of code that is long by its nature. */
export type Pattern = z.infer<typeof pattern>;

const extraction = z.object({
  line,
  end_line: line,
  description: z.string(),
  inputs: names.describe('In Go, `&name` has to be passed as a pointer, unless it is one.'),
  outputs: names,
  call: z
    .enum(['plain', 'returned', 'checked'])
    .describe('"returned": the block ends the function, so return the call. "checked": pass on its error.'),
  is_async: z.boolean(),
  continue_becomes_return: z.boolean().describe("The block ends a loop's turn, and may end it early."),
  cognitive_after: count.describe('Of the function, once this and the extractions before it are done.'),
  cyclomatic_after: count,
  extracted_cognitive: count.describe('Of the new function.'),
});
/** Lines that can become a function, and the complexity after that. */
export type Extraction = z.infer<typeof extraction>;

const guardClause = z.object({
  line,
  condition: z.string(),
  change: z.enum(['invert', 'drop_else']),
  exit: z.enum(['return', 'continue', 'break', 'throw']),
  cognitive_after: count.describe('Of the function, if only this is done.'),
});
/** A condition that can become an early exit. */
export type GuardClause = z.infer<typeof guardClause>;

/** What is known of every function once the project is linked. */
export const behaviourFields = { function_role: role, purity_analysis: purity };
export type Behaviour = z.infer<z.ZodObject<typeof behaviourFields>>;

/** What is worked out only for the functions that are shown. */
export const functionDetails = z.object({
  data_flow: dataFlow,
  complexity_pattern: pattern.optional(),
  pattern_type: pattern.optional().describe('The same, for a state machine or a coordinator.'),
  pattern_confidence: confidence.optional(),
  refactoring: z.object({ extractions: z.array(extraction), guard_clauses: z.array(guardClause) }).optional(),
});
export type FunctionDetails = z.infer<typeof functionDetails>;

const range = z.object({ file: path, start_line: line, end_line: line, symbol: z.string().optional() });
/** Some lines of a file. */
export type Range = z.infer<typeof range>;

export const readingContext = z
  .object({
    primary: range,
    related: z.array(
      z.object({
        range,
        relationship: z.enum(['calls', 'called_by', 'tested_by', 'uses_type', 'same_finding']),
        reason: z.string(),
      }),
    ),
    total_lines: count,
    completeness_confidence: confidence.describe('Lower where neighbours are left out, or calls are only guessed.'),
  })
  .describe('What to read before changing it.');
/** What to read before changing an item. */
export type ReadingContext = z.infer<typeof readingContext>;

/** What each role is called in the `[scoring]` tables. */
export const ROLE_KEYS = {
  EntryPoint: 'entry_point',
  Orchestrator: 'orchestrator',
  PureLogic: 'pure_logic',
  IOWrapper: 'io_wrapper',
  PatternMatch: 'pattern_match',
  BusinessLogic: 'unknown',
  Test: 'unknown',
} as const satisfies Record<Role, string>;
