import * as z from 'zod';
import { LANGUAGES } from '../languages/index.js';
import {
  CATEGORIES,
  CODE_CONTEXTS,
  DEBT_TYPES,
  PRIORITIES,
  PRIORITY_FLOORS,
  REPORT_FORMAT_VERSION,
} from '../vocabulary.js';
import { contextualRisk, gitHistory, historySummary } from './context.js';
import { coverageMetrics, coverageSummary, coverageTotals } from './coverage.js';
import { deadCode, deadCodeSummary, dynamicImport } from './dead-code.js';
import { dependencies, modificationImpact, moduleEntry } from './dependencies.js';
import { behaviourFields, functionDetails, readingContext, rewrite } from './design.js';
import { confidence, count, edition, fingerprint, line, path } from './fields.js';
import { filtersSchema, type Filters } from './filters.js';
import { cohesionSummary, designProfile, godObject, type DesignProfile } from './god-objects.js';
import { planning } from './planning.js';
import { suppressionEntry } from './rules.js';
import { source, type Source } from './source.js';

const score = z.number().nonnegative();
const priority = z.enum(PRIORITIES);
const category = z.enum(CATEGORIES);
const context = z.enum(CODE_CONTEXTS);

const lineCounts = z
  .object({ physical: count, code: count, comment: count, blank: count })
  .describe('physical = code + comment + blank.');
/** Code, comment and blank lines, which add up to the physical ones. */
export type LineCounts = z.infer<typeof lineCounts>;

const metrics = z.object({
  cyclomatic_complexity: count,
  cognitive_complexity: count,
  nesting_depth: count,
  length: count.describe('Physical lines, from the header to the end.'),
  code_lines: count.describe('Lines of code, without those of nested functions.'),
  parameter_count: count,
  est_branches: count.describe('An estimate: max(nesting, 1) * cyclomatic / 3.'),
  entropy_score: confidence.optional().describe('This and the next three are for functions with six paths or more.'),
  pattern_repetition: confidence.optional(),
  branch_similarity: confidence.optional(),
  entropy_adjusted_cognitive: score.optional(),
  ...coverageMetrics,
});
/** What was measured in an item. */
export type Metrics = z.infer<typeof metrics>;

const finding = z.object({
  rule: z.string(),
  debt_type: z.enum(DEBT_TYPES),
  category,
  line,
  severity: priority,
  message: z.string(),
  since: edition.optional().describe('The edition of the rules from which it is sure to be found. Left out for 1.'),
  confidence: confidence.optional().describe('For dead code.'),
  count: count.optional().describe('For a group: the number of findings that it stands for.'),
  related: z
    .array(z.object({ file: path, line, end_line: line.optional() }))
    .optional()
    .describe('The other copies of a clone, the other files of a cycle, a raise, or some places of a group.'),
});
/** What one rule found, on one line. */
export type Finding = z.infer<typeof finding>;

/** Applies the filters that are about findings. */
export function passesFilters({ category, debt_type, rule, severity }: Finding, filters: Filters): boolean {
  const { categories, debt_types, rules, min_severity = 'low' } = filters;
  if (PRIORITY_FLOORS[severity] < PRIORITY_FLOORS[min_severity]) return false;
  if (!categories && !debt_types && !rules) return true;
  return !!categories?.includes(category) || !!debt_types?.includes(debt_type) || !!rules?.includes(rule);
}

const scoreFactor = z
  .object({ name: z.string(), kind: z.enum(['points', 'multiplier']), value: z.number(), reason: z.string() })
  .describe('A score is the sum of the points times the product of the multipliers.');
/** Points or a multiplier in a score. */
export type ScoreFactor = z.infer<typeof scoreFactor>;

const recommendation = z.object({
  action: z.string(),
  why: z.string(),
  priority: z.enum(['Critical', 'High', 'Medium', 'Low']).optional().describe("The item's own, capitalized."),
  implementation_steps: z.array(z.string()),
});
/** What to do about an item, and why. */
export type Recommendation = z.infer<typeof recommendation>;

/** What items and the list of functions both say of a function. */
const ofFunction = z
  .object({
    ...behaviourFields,
    ...functionDetails.shape,
    dependencies,
    modification_impact: modificationImpact,
    git_history: gitHistory,
    contextual_risk: contextualRisk,
    adjusted_complexity: z
      .object({ dampened_cyclomatic: score, dampening_factor: confidence })
      .describe('Where repetition lowers the score.'),
  })
  .partial().shape;

const location = z.object({
  file: path,
  line,
  end_line: line,
  function: z.string().nullable().describe('The bare name. Null for a file.'),
  qualified_name: z.string().nullable(),
});
/** Where an item is. */
export type ItemLocation = z.infer<typeof location>;

const item = z.object({
  id: z.string().describe('Survives edits elsewhere.'),
  type: z.enum(['Function', 'File']),
  score: score.describe('Orders the list.'),
  base_score: score.describe('Depends on the code and its coverage alone. Totals and density use it.'),
  priority,
  category,
  location,
  language: z.enum(LANGUAGES),
  code_context: context,
  debt_type: z
    .partialRecord(z.enum(DEBT_TYPES), z.record(z.string(), z.number()))
    .describe('One key: the type of the weightiest finding, with its figures.'),
  metrics,
  findings: z.array(finding),
  grouped_findings: z.array(finding).optional().describe('Those that are grouped or minor. They count in the score.'),
  ...ofFunction,
  god_objects: z.array(godObject).optional(),
  score_factors: z.array(scoreFactor),
  recommendation,
  impact: z
    .object({
      complexity_reduction: count.describe('Cognitive complexity that leaves the function.'),
      lines_reduction: count.describe('Lines that leave the function or the file.'),
      coverage_improvement: confidence.optional().describe('For a testing gap, the share of its lines that is missed.'),
      risk_reduction: score.describe('An estimate of the base score that goes.'),
    })
    .describe('Of following the recommendation.'),
  estimated_effort_hours: score,
  context: readingContext,
  fingerprint: fingerprint.optional(),
  source: source.optional().describe('On request.'),
  rewrite: rewrite.optional().describe('On request, for the first items that have a plan.'),
});
/** A function or a file, with its findings, scores and advice. */
export type DebtItem = z.infer<typeof item>;

/** One function or file in full. With no finding it is no item, and has the score that it would have. */
export type Breakdown = Pick<DebtItem, 'id' | 'location' | 'score' | 'base_score' | 'score_factors' | 'metrics'> & {
  source: Source;
  item?: DebtItem;
  /** For a class, its own. For a file, its own and then those of its classes. The other fields are the file's. */
  profiles?: DesignProfile[];
};

/** An item before the work that is done only if it is shown. */
export type RankedItem = Omit<DebtItem, 'recommendation' | 'impact' | 'estimated_effort_hours' | 'context'>;

const likelyBug = z.object({
  item: z.string().describe('The id of its item, which the filters may leave out.'),
  file: path,
  line,
  function: z.string().nullable().describe('The qualified name. Null for a file.'),
  rule: z.string(),
  severity: priority,
  message: z.string(),
});
/** A finding that is probably a defect, such as a swallowed error or a missing `await`. */
export type LikelyBug = z.infer<typeof likelyBug>;

const functionEntry = z.object({
  name: z.string(),
  qualified_name: z.string(),
  file: path,
  line,
  end_line: line,
  code_context: context,
  score,
  metrics,
  ...ofFunction,
});
/** One function, with or without debt. */
export type FunctionEntry = z.infer<typeof functionEntry>;

const fileEntry = z.object({
  file: path,
  language: z.enum(LANGUAGES),
  code_context: context,
  lines: lineCounts,
  cohesion: confidence.optional(),
  coverage: coverageTotals.optional(),
});
/** One analyzed file. */
export type FileEntry = z.infer<typeof fileEntry>;

const diagnostic = z.object({
  file: path,
  kind: z.enum([
    'parse_error',
    'unreadable',
    'binary',
    'too_large',
    'too_deep',
    'symlink_loop',
    'symlink_skipped',
    'unsupported',
    'config_warning',
    'bad_manifest',
    'bad_suppression',
    'rule_error',
    'coverage_warning',
    'history_warning',
    'internal_error',
    'unresolved_import',
  ]),
  message: z.string(),
  line: line.optional(),
});
/** A file or a setting that could not be used in full. */
export type Diagnostic = z.infer<typeof diagnostic>;

const GAP_KINDS = new Set<Diagnostic['kind']>([
  'parse_error',
  'unreadable',
  'binary',
  'too_large',
  'too_deep',
  'symlink_skipped',
  'rule_error',
  'internal_error',
]);

/** Whether some or all of the diagnostic's file was not analyzed, so that its debt is unknown. */
export const isAnalysisGap = ({ kind }: Pick<Diagnostic, 'kind'>): boolean => GAP_KINDS.has(kind);

const totals = z.object({
  total_items: count,
  total_debt_score: score,
  debt_density: score.describe('Base score per 1,000 physical lines.'),
  total_loc: count.describe('Physical lines of every analyzed file.'),
});

const summary = totals
  .extend({
    production: totals
      .extend({ total_loc: count })
      .optional()
      .describe('The same four figures for production code alone. Reports of the first release lack them.'),
    total_functions: count,
    files_analyzed: count,
    files_failed: count.describe('Source files of which nothing is known. They are in no other figure.'),
    files_partly_parsed: count.describe(
      'Analyzed files with a syntax error. The functions that hold one are left out.',
    ),
    lines: lineCounts,
    files_by_language: z.partialRecord(z.enum(LANGUAGES), count),
    files_by_context: z.partialRecord(context, count),
    by_type: z.object({ File: count, Function: count }),
    by_category: z.record(category, count),
    score_distribution: z.record(priority, count),
    base_score_distribution: z.record(priority, count),
    dead_code: deadCodeSummary.optional(),
    cohesion: cohesionSummary.optional(),
    coverage: coverageSummary.optional(),
    history: historySummary.optional(),
    planning,
  })
  .describe('Always of the whole project, whatever the filters.');
/** The totals of the whole project, whatever the filters. */
export type Summary = z.infer<typeof summary>;

/** The JSON report. `schemas/report.schema.json` is generated from it. */
export const reportSchema = z
  .object({
    format_version: z.literal(REPORT_FORMAT_VERSION),
    metadata: z.object({
      debtmap_version: z.string(),
      generated_at: z.string().describe('ISO 8601.'),
      project_root: z.string(),
      path_in_repository: z.string().optional().describe('From the top of the git repository to the root.'),
      paths: z.array(path).describe('What was analyzed.'),
      analysis_type: z.literal('full'),
      thresholds: z
        .object({ cyclomatic: count, cognitive: count, high_confidence: confidence, medium_confidence: confidence })
        .describe('Complexity above these is a finding. Dead code is ranked from medium confidence.'),
      filters: filtersSchema,
      settings: z
        .record(z.string(), z.unknown())
        .describe('By dotted key, those that bear on base scores and are not at their default.'),
      rules: z.array(z.string()).describe('The rules that ran.'),
      edition: edition.optional().describe('Of the built-in rules. Absent means 1.'),
    }),
    summary,
    debt_density: score.describe('As in the summary.'),
    items: z.array(item).describe('Highest score first.'),
    grouped_items: z
      .array(item)
      .optional()
      .describe(
        'Items that are not listed, since all of their findings are grouped or minor. They count in the summary.',
      ),
    likely_bugs: z
      .array(likelyBug)
      .optional()
      .describe(
        'Gravest first. Only the filters by rule, kind and severity narrow it. Reports of the first release lack it.',
      ),
    dead_code: z.array(deadCode).describe('Surest first.'),
    dynamic_imports: z.array(dynamicImport).describe('Imports that are decided at run time, and what they keep alive.'),
    suppressions: z.array(suppressionEntry),
    suppressed: z
      .array(z.object({ location, rules: z.array(z.string()), fingerprint: fingerprint.optional() }))
      .describe('The functions and files in which findings are hidden.'),
    unranked_files: z
      .array(z.object({ file: path, reason: z.enum(['ignored', 'generated', 'vendored', 'minified']) }))
      .describe('Source that .gitignore, the settings or its kind leave out. A folder ends with "/".'),
    diagnostics: z.array(diagnostic),
    functions: z.array(functionEntry).optional().describe('Every function, with or without findings. On request.'),
    files: z.array(fileEntry).optional().describe('Every analyzed file. On request.'),
    modules: z.array(moduleEntry).optional().describe('The module graph. On request.'),
    oversized: z
      .array(designProfile)
      .optional()
      .describe('The classes and files that pass a size limit, unranked. On request.'),
  })
  .meta({ title: 'debtmap report' });
/** The result of an analysis, as its JSON holds it. */
export type Report = z.infer<typeof reportSchema>;
