export { configSchema, type Config, type ConfigInput } from './config.js';
export type * from './detection.js';
export type * from './effects.js';
export type * from './facts.js';
export type * from './graph.js';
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
export * from './reports/gates.js';
export type { GitHistory, RiskContext } from './reports/context.js';
export type * from './reports/page.js';
export type { Increment, Source } from './reports/source.js';
export type { Planning } from './reports/planning.js';
export type { DeadCode, DeadCodeSummary, DynamicImport } from './reports/dead-code.js';
export type { Connections, Dependencies, ModificationImpact, ModuleEntry } from './reports/dependencies.js';
export type {
  Behaviour,
  CohesionSummary,
  DataFlow,
  Extraction,
  FunctionDetails,
  GodObject,
  GuardClause,
  Pattern,
  Purity,
  Range,
  ReadingContext,
  Role,
  Split,
} from './reports/design.js';
export { ROLE_KEYS } from './reports/design.js';
export { filtersSchema, type Filters } from './reports/filters.js';
export * from './reports/report.js';
export type { RuleDescription, SuppressionEntry } from './reports/rules.js';
export type * from './symbols.js';
export type * from './syntax/declarations.js';
export type * from './syntax/expressions.js';
export type * from './syntax/statements.js';
export * from './syntax/tree.js';
export * from './vocabulary.js';
export type { FixSummary, FixTask, FixVerdict } from './reports/fixes.js';
