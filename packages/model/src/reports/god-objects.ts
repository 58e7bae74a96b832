import * as z from 'zod';
import { confidence, count, line, path } from './fields.js';

const names = z.array(z.string());

const split = z.object({
  kind: z
    .enum(['file', 'class', 'functions'])
    .optional()
    .describe('What the part becomes. `functions` are methods that need no object, in a new file.'),
  suggested_name: z.string().describe('A class, or the path of a file from the folder of the god object.'),
  responsibility: z.string(),
  methods_to_move: names.describe('For a file, its functions and types.'),
  fields: names.describe('Those that move with it.'),
  shared_fields: names.optional().describe('Those that it reads and that stay.'),
  kept_in_place: names.optional().describe('The names that the old place still offers, by delegation or re-export.'),
  estimated_lines: count,
  crossing_calls: count.describe('Pairs of a caller and a callee that the new boundary would part.'),
  notes: names.optional().describe('What crosses the cut, in sentences. Reports of the first release lack it.'),
});
/** One part to take out of a god object. */
export type Split = z.infer<typeof split>;

const splitPlan = z.object({
  recommended_splits: z.array(split).describe('One or two parts, best first. Empty where no good cut exists.'),
  no_split_reason: z.string().optional().describe('Why there is none.'),
  hardest_functions: z
    .array(z.object({ name: z.string(), file: path, line, cognitive: count, share: confidence }))
    .optional()
    .describe('Up to three that are hard to read, each with its share of the cognitive complexity of the whole.'),
});
export type SplitPlan = z.infer<typeof splitPlan>;

export const godObject = z.object({
  name: z.string(),
  detection_type: z.enum(['GodClass', 'GodFile', 'GodModule']),
  line,
  god_object_score: z.number(),
  confidence: z.enum(['Possible', 'Probable', 'Definite']),
  method_count: count,
  weighted_method_count: z.number(),
  field_count: count,
  lines_of_code: count,
  complexity_sum: count,
  responsibility_count: count,
  responsibilities: names,
  cohesion: confidence,
  purity_distribution: z.object({ pure: count, probably_pure: count, impure: count }),
  ...splitPlan.shape,
});
/** A class or a file that does too much, and how to split it. */
export type GodObject = z.infer<typeof godObject>;

export const designProfile = z.object({
  name: z.string(),
  kind: z.enum(['class', 'file']),
  file: path,
  line,
  end_line: line,
  is_god_object: z.boolean().describe('It is also a finding, which is ranked.'),
  method_count: count,
  field_count: count,
  lines_of_code: count,
  complexity_sum: count,
  cohesion: confidence,
  responsibilities: z.array(z.object({ name: z.string(), members: names })).describe('Largest first.'),
  limits_passed: z.array(
    z.object({
      setting: z.enum(['max_methods', 'max_fields', 'max_traits', 'max_lines', 'max_complexity']),
      value: count,
      limit: count,
    }),
  ),
  ...splitPlan.partial().shape,
});
/** The size, responsibilities and cohesion of a class or a file. Splits are planned only if it is too large. */
export type DesignProfile = z.infer<typeof designProfile>;

export const cohesionSummary = z.object({
  average: confidence,
  high_cohesion_files: count.describe('From 0.7.'),
  medium_cohesion_files: count.describe('From 0.4.'),
  low_cohesion_files: count,
});
/** How well the project's files hold together. */
export type CohesionSummary = z.infer<typeof cohesionSummary>;
