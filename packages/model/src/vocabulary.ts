export const CODE_CONTEXTS = [
  'production',
  'test',
  'example',
  'benchmark',
  'generated',
  'vendored',
  'minified',
] as const;
/** What a piece of code is for. Tests, examples and benchmarks weigh less; the last three yield no findings. */
export type CodeContext = (typeof CODE_CONTEXTS)[number];

/** From most to least urgent. Findings use the same words for their severity. */
export const PRIORITIES = ['critical', 'high', 'medium', 'low'] as const;
/** One of `PRIORITIES`. */
export type Priority = (typeof PRIORITIES)[number];

/** The lowest score of each priority. */
export const PRIORITY_FLOORS: Readonly<Record<Priority, number>> = { critical: 100, high: 50, medium: 20, low: 0 };

/** The words that settings may use for a severity, in any letter case. */
const SEVERITY_WORDS: Readonly<Record<string, Priority>> = {
  critical: 'critical',
  high: 'high',
  major: 'high',
  medium: 'medium',
  moderate: 'medium',
  low: 'low',
  warning: 'low',
  minor: 'low',
};
export const SEVERITY_PATTERN = new RegExp(
  `^(?:${Object.keys(SEVERITY_WORDS)
    .map((word) => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`))
    .join('|')})$`,
);
export const severityOf = (word: string): Priority | undefined => SEVERITY_WORDS[word.toLowerCase()];

/** The categories that every finding falls into. */
export const CATEGORIES = ['Architecture', 'Testing', 'Performance', 'CodeQuality'] as const;
/** One of `CATEGORIES`. */
export type Category = (typeof CATEGORIES)[number];

/** The kinds of debt, which are finer than categories. */
export const DEBT_TYPES = [
  'ComplexityHotspot',
  'GodObject',
  'DeadCode',
  'ErrorSwallowing',
  'Todo',
  'Fixme',
  'CodeSmell',
  'Duplication',
  'Dependency',
  'ResourceManagement',
  'BlockingIO',
  'NestedLoops',
  'TestQuality',
  'TestingGap',
] as const;
/** One of `DEBT_TYPES`. */
export type DebtType = (typeof DEBT_TYPES)[number];

export const IO_KINDS = ['file_io', 'network', 'database', 'process', 'console', 'clock', 'randomness'] as const;

/** A receiver counts as an argument, and a captured variable as a global. */
export const EFFECT_KINDS = [...IO_KINDS, 'concurrency', 'argument_mutation', 'global_mutation'] as const;
/** A kind of side effect. */
export type EffectKind = (typeof EFFECT_KINDS)[number];

/** The kinds of dead code that a filter can choose. */
export const DEAD_CODE_LAYERS = ['modules', 'symbols', 'dynamic', 'tests'] as const;
/** A part of the list of dead code. */
export type DeadCodeLayer = (typeof DEAD_CODE_LAYERS)[number];

export const REPORT_FORMAT_VERSION = '1.0';

/** The names of the built-in context providers. */
export const CONTEXT_PROVIDERS = ['git_history', 'critical_path', 'dependency', 'business'] as const;

/** Code that the team did not write. Nobody fixes debt in it. */
export const FOREIGN_CONTEXTS = new Set<CodeContext>(['generated', 'vendored', 'minified']);
