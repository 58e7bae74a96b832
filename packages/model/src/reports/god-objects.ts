import * as z from 'zod';
import { confidence, count, line, path } from './fields.js';

const names = z.array(z.string());

const split = z.object({
  suggested_name: z.string(),
  responsibility: z.string(),
  methods_to_move: names.describe('For a file, its functions and types.'),
  fields: names.describe('Those that mostly this part uses.'),
  estimated_lines: count,
  crossing_calls: count.describe('Pairs of a caller and a callee that the new boundary would part.'),
  notes: names.optional().describe('What crosses the cut, in sentences. Reports of the first release lack it.'),
});
/** One part to take out of a god object. */
export type Split = z.infer<typeof split>;

const splitPlan = z.object({
  recommended_splits: z.array(split).describe('Empty where no good cut exists.'),
  no_split_reason: z.string().optional().describe('Why there is none.'),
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
