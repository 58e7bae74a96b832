export const LANGUAGES = ['rust', 'python', 'javascript', 'typescript', 'go'] as const;
export type Language = (typeof LANGUAGES)[number];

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
export type Priority = (typeof PRIORITIES)[number];

/** The lowest score of each priority. */
export const PRIORITY_FLOORS: Readonly<Record<Priority, number>> = { critical: 100, high: 50, medium: 20, low: 0 };

export const CATEGORIES = ['Architecture', 'Testing', 'Performance', 'CodeQuality'] as const;
export type Category = (typeof CATEGORIES)[number];

export const DEBT_TYPES = ['ComplexityHotspot', 'DeadCode'] as const;
export type DebtType = (typeof DEBT_TYPES)[number];
