import * as z from 'zod';
import { confidence, count, line } from './fields.js';

const names = z.array(z.string());

const split = z.object({
  suggested_name: z.string(),
  responsibility: z.string(),
  methods_to_move: names.describe('For a file, its functions and types.'),
  fields: names.describe('Those that mostly this part uses.'),
  estimated_lines: count,
  crossing_calls: count.describe('Pairs of a caller and a callee that the new boundary would part.'),
});
/** One part to take out of a god object. */
export type Split = z.infer<typeof split>;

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
  recommended_splits: z.array(split).describe('Empty where no good cut exists.'),
});
/** A class or a file that does too much, and how to split it. */
export type GodObject = z.infer<typeof godObject>;

export const cohesionSummary = z.object({
  average: confidence,
  high_cohesion_files: count.describe('From 0.7.'),
  medium_cohesion_files: count.describe('From 0.4.'),
  low_cohesion_files: count,
});
/** How well the project's files hold together. */
export type CohesionSummary = z.infer<typeof cohesionSummary>;
