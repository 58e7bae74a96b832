// The SDK: one import for all that a program needs.
export * from '@debtmap/engine';
export * from '@debtmap/fix';
export * from '@debtmap/gates';
export type { FunctionGraph, ModuleGraph } from '@debtmap/call-graph';
export {
  defineRule,
  runRules,
  type CallCondition,
  type Example,
  type FindingOptions,
  type ProjectRuleContext,
  type Rule,
  type RuleContext,
  type RuleDefinition,
  type RunRulesOptions,
  type RunRulesResult,
  type Visitors,
} from '@debtmap/detectors';
export { languagesOf, parse, type ParseOptions } from '@debtmap/parser';
export {
  CATEGORIES,
  CONTEXT_PROVIDERS,
  DEAD_CODE_LAYERS,
  DEBT_TYPES,
  LANGUAGES,
  PRIORITIES,
  PRIORITY_FLOORS,
  UNREAD_KINDS,
} from '@debtmap/model';
export type {
  AddedDebt,
  Backtest,
  Breakdown,
  Category,
  CheckResult,
  CodeContext,
  CodeLocation,
  Comparison,
  Config,
  ConfigInput,
  CoverageDiagnosis,
  CoverageExplanation,
  DeadCode,
  DebtItem,
  DebtType,
  DepartedCode,
  Diagnostic,
  Explanation,
  FileEntry,
  Filters,
  Finding,
  FixSummary,
  FixTask,
  FixVerdict,
  FunctionEntry,
  GitHistory,
  GodObject,
  GraphStatistics,
  GraphValidation,
  Impact,
  ItemLocation,
  Language,
  Metrics,
  NodeKind,
  Priority,
  Purity,
  Recommendation,
  Report,
  Resolution,
  RuleDescription,
  ScoreFactor,
  SourceTree,
  Span,
  Summary,
  SuppressionEntry,
  SyntaxNode,
  UnparsedFile,
  Validation,
} from '@debtmap/model';
export * from '@debtmap/reporting';
export type { ContextProvider, ContextResult, ContextTarget } from '@debtmap/scoring';
export { AbortError, ConfigError, DebtmapError, FileError, InputError, type ConfigProblem } from '@debtmap/model';
export { version } from '@debtmap/scoring/internal';
