import * as z from 'zod';
import { count, on, patterns, severity, table } from './config-fields.js';
import { check, fix, validation } from './config-gates.js';
import { ranking } from './config-ranking.js';
import { ConfigError } from './errors.js';
import { LANGUAGES, perLanguage, perLanguageWithFallback, testPatterns } from './languages/index.js';

const share = z.number().min(0).max(1);

const ruleSetting = z.union(
  [z.boolean(), z.enum(['on', 'off']), severity, z.strictObject({ enabled: z.boolean(), severity }).partial()],
  'Invalid input: expected "on", "off" or a severity',
);

const errorHandling = table({
  patterns: z
    .array(z.enum(['panic_patterns', 'error_swallowing', 'bare_except', 'async_errors', 'missing_context']))
    .optional()
    .describe('The groups of rules to run. By default, all.'),
  exclude_patterns: patterns.describe('Groups or rules not to run.'),
  detect_panic_patterns: on,
  detect_swallowing: on,
  detect_async_errors: on,
  detect_context_loss: on,
  detect_propagation: on,
  severity_levels: table({
    panic: severity.optional(),
    bare_except: severity.optional(),
    error_swallowing: severity.optional(),
    async_errors: severity.optional(),
    missing_context: severity.optional(),
  }),
  context_requirements: table({
    min_context_length: count.default(0).describe('A shorter message for `expect` counts as vague.'),
    require_values: z.boolean().default(false).describe('A fixed text is not enough context for a file error.'),
  }),
});

const debtCategory = z
  .strictObject({ weight: z.number().min(0).describe('4 is normal.'), severity, description: z.string() })
  .partial();

const limit = z.int().min(1);
const godLimits = z
  .strictObject({
    max_methods: limit,
    max_fields: limit,
    max_traits: limit.describe('Responsibilities.'),
    max_lines: limit,
    max_complexity: limit,
  })
  .partial()
  .default({});

const design = {
  entropy: table({
    enabled: on,
    weight: share.default(1).describe('Scales the reduction.'),
    min_tokens: count.default(20),
    pattern_threshold: share.default(0.7),
    entropy_threshold: share.default(0.4),
    branch_threshold: share.default(0.8),
    max_repetition_reduction: share.default(0.2),
    max_entropy_reduction: share.default(0.15),
    max_branch_reduction: share.default(0.25),
    max_combined_reduction: share.default(0.3),
  }),
  state_detection: table({
    use_type_analysis: on,
    use_frequency_analysis: on,
    use_pattern_recognition: on,
    min_enum_variants: z.int().min(1).default(3),
    custom_keywords: patterns,
    custom_patterns: patterns,
  }),
  observer_detection: table({
    enabled: on,
    registry_field_patterns: z
      .array(z.string().min(1))
      .default(['listeners', 'handlers', 'observers', 'callbacks', 'subscribers']),
    min_confidence: share.default(0.8),
  }),
  god_object_detection: table({ enabled: on, ...perLanguageWithFallback(godLimits) }),
};

const parallelism = {
  enabled: z.boolean().describe('False keeps all work on the main thread.'),
  max_concurrency: count.describe('Threads, the main one included. 0 chooses by cores and by input size.'),
  batch_size: z.int().min(1).describe('The most files that a thread takes at a time.'),
};

/** `.debtmap.toml`, and the SDK's `config` option. `schemas/config.schema.json` is generated from it. */
export const configSchema = z
  .strictObject({
    version: z.literal(1).default(1).describe('The version of this format.'),
    languages: table({
      enabled: z
        .array(z.enum(LANGUAGES))
        .min(1)
        .default([...LANGUAGES]),
      ...perLanguage(table({ detect_dead_code: on })),
    }),
    ignore: table({
      patterns: patterns.describe('Files to leave out, in .gitignore syntax.'),
      functions: table({
        patterns: patterns.describe('Names of functions in which nothing is reported, with * for any text.'),
      }),
    }),
    rules: z.record(z.string(), ruleSetting).default({}).describe('By rule id.'),
    error_handling: errorHandling,
    debt_categories: z.record(z.string(), debtCategory).default({}).describe('By debt type.'),
    thresholds: table({
      complexity: count.default(10).describe('Cyclomatic complexity above this is a finding.'),
      cognitive: count.default(10).describe('Cognitive complexity above this is a finding.'),
      max_function_length: count.default(80).describe('Lines of code.'),
      max_file_length: count.default(1000).describe('Lines of code in functions.'),
      max_nesting: count.default(4),
      max_parameters: count.default(6),
      duplication: z.int().min(2).default(10).describe('The fewest lines that count as a clone.'),
      min_score_threshold: z.number().min(0).default(0).describe('Items that score less are not listed.'),
      min_cyclomatic_complexity: count.default(0).describe('Items with less are not listed.'),
      min_cognitive_complexity: count.default(0).describe('Items with less are not listed.'),
      validation,
    }),
    check,
    fix,
    ...design,
    ...ranking,
    coverage: table({
      enabled: on.describe('False reads no report unless the command names one.'),
      files: patterns.describe('Reports or globs, relative to this file. By default, those in the usual places.'),
    }),
    test_detection: table({
      context_aware: on.describe('False weighs tests, examples and benchmarks like the rest.'),
      complexity_reduction: share.default(0.6).describe('Multiplies the score of such code.'),
      priority_downgrade: on.describe('Halves it again, which is about one priority.'),
      ...testPatterns,
    }),
    dead_code: table({
      enabled: on,
      high_confidence_threshold: share.default(0.8).describe('From this on, dead code is called safe to delete.'),
      medium_confidence_threshold: share.default(0.5).describe('From this on, dead code joins the ranked items.'),
      respect_suppression_comments: on.describe('Honour `debtmap: not-dead` and `noqa: dead-code`.'),
      include_private_api: on.describe('False reports only what other files could import.'),
      always_reachable_modules: patterns.describe('Modules that count as used, by path or by dotted name.'),
      ignore_patterns: patterns.describe('Modules whose dead code is not reported, by path or by dotted name.'),
      notes: z.record(z.string(), z.string()).default({}).describe('Why, for a pattern of the two lists.'),
    }),
    external_api: table({
      detect_external_api: on.describe("False stops a library's public surface from counting as used."),
      api_functions: patterns.describe(
        'Functions and classes that count as used: `name`, `Class.name` or `module::name`.',
      ),
      api_files: patterns.describe('Files whose public names count as used.'),
    }),
    parallel: table({
      enabled: parallelism.enabled.default(true),
      max_concurrency: parallelism.max_concurrency.default(0),
      batch_size: parallelism.batch_size.default(100),
    }),
    batch_analysis: table({
      fail_fast: z.boolean().default(false).describe('Stop at a file that cannot be analyzed.'),
      parallelism: z.strictObject(parallelism).partial().optional().describe('Another spelling of [parallel].'),
    }),
    limits: table({
      max_file_bytes: z
        .int()
        .min(1)
        .max(128 * 1024 * 1024)
        .default(8 * 1024 * 1024)
        .describe('A larger file is reported and not read.'),
    }),
  })
  .meta({ title: 'debtmap configuration' });

/** Settings as a user writes them. Every key is optional. */
export type ConfigInput = z.input<typeof configSchema>;
/** Settings with every default filled in, as `configSchema.parse` and `loadConfig` give them. */
export type Config = z.output<typeof configSchema>;

/** Options for zod. Compiling a schema takes longer than the one check that it serves. */
export const PARSE_ONCE = { reportInput: true, jitless: true };

let defaults: Config | undefined;

export const defaultConfig = (): Config => (defaults ??= configSchema.parse({}, PARSE_ONCE));

/** For the stages, whose callers may give only the settings that they change. */
export function completeConfig(input: ConfigInput | undefined): Config {
  if (input === undefined) return defaultConfig();
  const { data, error } = configSchema.safeParse(input, PARSE_ONCE);
  if (data) return data;
  throw new ConfigError(error.issues.map(({ path, message }) => ({ source: 'config', key: path.join('.'), message })));
}
