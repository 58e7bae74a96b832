export { configSchema, type Config, type ConfigInput } from './config.js';
export { AbortError, ConfigError, DebtmapError, FileError, InputError, type ConfigProblem } from './errors.js';
export type { AnalyzedFile, Complexity, FileFacts, FunctionFacts, UnitFacts } from './facts.js';
export type {
  CodeLocation,
  Explanation,
  GraphProblem,
  GraphStatistics,
  GraphValidation,
  Impact,
  Link,
  Resolution,
} from './graph.js';
export { LANGUAGE_ALIASES, LANGUAGES, type Language } from './languages/index.js';
export type {
  CoverageDiagnosis,
  CoverageExplanation,
  CoverageFormat,
  CoverageMatch,
  CoverageMatchMethod,
  CoverageSource,
  CoverageSummary,
  CoverageTotals,
} from './reports/coverage.js';
export type { Backtest, BacktestRow } from './reports/backtest.js';
export type * from './reports/comparison.js';
export {
  baselineSchema,
  type AddedDebt,
  type CheckResult,
  type DepartedCode,
  type LimitResult,
  type UnparsedFile,
  type Validation,
} from './reports/gates.js';
export type { GitHistory, RiskContext } from './reports/context.js';
export type { Increment, Source } from './reports/source.js';
export type { Planning } from './reports/planning.js';
export type { DeadCode, DeadCodeSummary, DynamicImport } from './reports/dead-code.js';
export type { Dependencies, ModificationImpact, ModuleEntry } from './reports/dependencies.js';
export type {
  DataFlow,
  Extraction,
  GuardClause,
  Pattern,
  Purity,
  Range,
  Refactoring,
  Simplification,
  ReadingContext,
  Role,
} from './reports/design.js';
export type { Filters } from './reports/filters.js';
export type { CohesionSummary, DesignProfile, GodObject, Split } from './reports/god-objects.js';
export { isAnalysisGap, reportSchema } from './reports/report.js';
export type {
  Breakdown,
  DebtItem,
  Diagnostic,
  FileEntry,
  Finding,
  FunctionEntry,
  ItemLocation,
  LikelyBug,
  LineCounts,
  Metrics,
  Recommendation,
  Report,
  ScoreFactor,
  Summary,
} from './reports/report.js';
export type { RuleDescription, SuppressionEntry } from './reports/rules.js';
export type * from './syntax/nodes.js';
export type * from './syntax/semantics.js';
export type { Comment, NodeKind, ParseProblem, SourceTree } from './syntax/tree.js';
export {
  CATEGORIES,
  CONTEXT_PROVIDERS,
  DEAD_CODE_LAYERS,
  DEBT_TYPES,
  PRIORITIES,
  PRIORITY_FLOORS,
} from './vocabulary.js';
export type { Category, CodeContext, DeadCodeLayer, DebtType, EffectKind, Priority } from './vocabulary.js';
export type { FixTask, FixVerdict } from './reports/fixes.js';
export type { RefactoredFile, RefactoredFunction, RefactorResult } from './reports/refactor.js';
