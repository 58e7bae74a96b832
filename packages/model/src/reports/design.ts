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
  name: z.string().optional().describe('For the new function. No name in the file is the same.'),
  signature: z.string().optional(),
  description: z.string(),
  form: z.enum(['statements', 'expression', 'callback']).optional(),
  inside: z.string().optional().describe('The name of the earlier extraction that holds these lines.'),
  inputs: names.describe('In Go and Rust, `&name` has to be passed by address, unless it is a pointer.'),
  outputs: names,
  call: z
    .enum(['plain', 'returned', 'checked'])
    .describe('"returned": the block ends the function, so return the call. "checked": the caller tests the result.'),
  at_call: z.string().optional().describe('What the caller does with the result, in words.'),
  is_async: z.boolean(),
  continue_becomes_return: z.boolean().describe("The block ends a loop's turn, and may end it early."),
  cognitive_after: count.describe('Of the function, once this and the extractions before it are done.'),
  cyclomatic_after: count,
  extracted_cognitive: count.describe('Of the new function, once every step is taken.'),
});
/** Lines that can become a function, and the complexity after that. */
export type Extraction = z.infer<typeof extraction>;

const inPlace = {
  line,
  condition: z.string(),
  cognitive_after: count.describe('Of the function, if only this is done.'),
};

const guardClause = z.object({
  ...inPlace,
  change: z.enum(['invert', 'drop_else']),
  exit: z.enum(['return', 'continue', 'break', 'throw']),
});
/** A condition that can become an early exit. */
export type GuardClause = z.infer<typeof guardClause>;

const simplification = z.object({ ...inPlace, change: z.enum(['merge', 'else_if', 'switch', 'table']) });
/** Another way to make an `if` simpler where it stands. */
export type Simplification = z.infer<typeof simplification>;

export const refactoring = z.object({
  extractions: z.array(extraction),
  guard_clauses: z.array(guardClause),
  simplifications: z.array(simplification).optional(),
  hardest_after: count.optional().describe('Of the hardest function left, once every step is taken.'),
  obstacle: z.string().optional().describe('Why the plan does not reach the limit.'),
});
/** The steps that bring a function under the limit of cognitive complexity. */
export type Refactoring = z.infer<typeof refactoring>;

export const rewrite = z.object({
  diff: z.string().optional().describe('What `debtmap refactor` changes, as a unified diff.'),
  hardest_after: count.optional().describe('Of the hardest function that the diff leaves.'),
  left_out: z.array(z.object({ line, end_line: line, reason: z.string() })).optional(),
  reason: z.string().optional().describe('Why there is no diff.'),
});

/** What is known of every function once the project is linked. */
export const behaviourFields = { function_role: role, purity_analysis: purity };
export type Behaviour = z.infer<z.ZodObject<typeof behaviourFields>>;

/** What is worked out only for the functions that are shown. */
export const functionDetails = z.object({
  data_flow: dataFlow,
  complexity_pattern: pattern.optional(),
  pattern_type: pattern.optional().describe('The same, for a state machine or a coordinator.'),
  pattern_confidence: confidence.optional(),
  refactoring: refactoring.optional(),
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
