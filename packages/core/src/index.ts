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
export { parse, type ParseOptions } from '@debtmap/parser';
export { CATEGORIES, DEBT_TYPES, LANGUAGES, PRIORITIES, PRIORITY_FLOORS } from '@debtmap/model';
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
export {
  renderCheck,
  renderComparison,
  renderCsv,
  renderDeadCode,
  renderDot,
  renderGitHub,
  renderGitLab,
  renderHtml,
  renderJson,
  renderMarkdown,
  renderPrompt,
  renderSarif,
  renderTerminal,
  renderValidation,
  type TerminalOptions,
} from '@debtmap/reporting';
export type { ContextProvider, ContextResult, ContextTarget } from '@debtmap/scoring';
export { analyzeGraph, type ProjectGraph } from './analyze-graph.js';
export { analyzeSource } from './analyze-source.js';
export { analyze } from './analyze.js';
export { backtest, type BacktestOptions } from './backtest.js';
export { cacheStats, clearCache, type CacheOptions, type CacheStats } from './cache/manage.js';
export { initConfig } from './config/init.js';
export { diagnoseCoverage } from './coverage/explain.js';
export { AbortError, ConfigError, DebtmapError, FileError, InputError, type ConfigProblem } from '@debtmap/model';
export { listFixes, type FixOptions } from './fix/tasks.js';
export { validateImprovement, type ImprovementOptions } from './fix/validate-improvement.js';
export { fixWorkflow, type FixWorkflowOptions } from './fix/workflow.js';
export { writeBaseline, type BaselineOptions } from './gates/baseline.js';
export { check, type CheckOptions } from './gates/check.js';
export { compare, type CompareOptions } from './gates/compare.js';
export { readReport } from './gates/stored.js';
export { validate, type ValidateOptions } from './gates/validate.js';
export type { AnalyzeOptions, Progress, ReportOptions, SourceOptions } from './options.js';
export { loadConfig } from './project.js';
export { listRules } from './rules.js';
export { loadPlugin } from './plugins.js';
export { openSession, type ProjectSession, type Update } from './session/session.js';
export { version } from '@debtmap/scoring/internal';
