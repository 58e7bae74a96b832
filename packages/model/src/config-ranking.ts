// The settings that shape the score.
import * as z from 'zod';
import { severity, table } from './config-fields.js';
import { CONTEXT_PROVIDERS } from './vocabulary.js';

const factor = (value: number): z.ZodDefault<z.ZodNumber> => z.number().min(0).max(10).default(value);
const weight = (value: number): z.ZodDefault<z.ZodNumber> => z.number().min(0).max(1).default(value);

const scoring = table({
  complexity: weight(0.4),
  coverage: weight(0.4),
  dependency: weight(0.2),
  purity_multiplier: factor(0.9).describe('For a function that is pure.'),
  role_coverage_weights: table({
    entry_point: factor(0.6),
    orchestrator: factor(0.8),
    pure_logic: factor(1.2),
    io_wrapper: factor(0.7),
    pattern_match: factor(1),
    unknown: factor(1),
  }),
  role_multipliers: table({
    entry_point: factor(1.15),
    orchestrator: factor(1),
    pure_logic: factor(1),
    io_wrapper: factor(1),
    pattern_match: factor(1),
    unknown: factor(1),
  }),
  role_multiplier: table({
    clamp_min: factor(0.3),
    clamp_max: factor(1.8),
    enable_clamping: z.boolean().default(true),
  }),
});

const scaling = table({
  exponent: z.number().min(1).max(3).default(1),
  min_threshold: z.number().min(0).default(0).describe('Fewer points are not scaled.'),
  max_threshold: z.number().min(0).optional().describe('Scaling stops here.'),
});

const providers = z.array(z.enum([...CONTEXT_PROVIDERS, 'dependency_risk']));
const providerWeight = z
  .number()
  .min(0)
  .max(3)
  .default(1)
  .describe("The power to which the provider's multiplier is raised.");

const context = table({
  git_history: table({
    weight: providerWeight,
    time_range_days: z.int().min(1).max(36_500).default(365),
    max_commits: z.int().min(1).default(5000),
    high_churn_threshold: z.int().min(1).default(10).describe('Commits in the window.'),
  }),
  critical_path: table({
    weight: providerWeight,
    entry_point_multiplier: factor(1.5),
    business_logic_multiplier: factor(1.2),
  }),
  dependency: table({
    weight: providerWeight,
    include_transitive: z.boolean().default(true),
    max_depth: z.int().min(1).default(5),
  }),
  business: table({
    weight: providerWeight,
    priorities: z
      .array(
        z.strictObject({
          paths: z.array(z.string().min(1)).min(1),
          priority: severity,
          impact: z.string().optional(),
          annotations: z.array(z.string()).default([]),
        }),
      )
      .default([])
      .describe('The last entry that matches a file counts.'),
  }),
});

export const ranking = {
  scoring,
  priority: table({
    scaling: table({
      god_object: scaling,
      long_function: scaling,
      complex_function: scaling,
      primitive_obsession: scaling,
    }),
  }),
  analysis: table({
    enable_context: z
      .boolean()
      .optional()
      .describe('True runs all context providers, and false none. By default, git_history and business run.'),
    context_providers: providers.optional().describe('Only these.'),
    disable_context: providers.default([]),
  }),
  context,
};
