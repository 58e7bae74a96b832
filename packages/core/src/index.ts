export type { FunctionGraph, ModuleGraph } from '@debtmap/call-graph';
export { defineRule, type Rule, type RuleContext, type RuleDefinition } from '@debtmap/detectors';
export { CATEGORIES, CONTEXT_PROVIDERS, DEAD_CODE_LAYERS, DEBT_TYPES, LANGUAGES, PRIORITIES } from '@debtmap/model';
export type {
  Backtest,
  Category,
  CodeContext,
  CodeLocation,
  ConfigInput,
  CoverageDiagnosis,
  CoverageExplanation,
  DeadCode,
  DebtItem,
  DebtType,
  Diagnostic,
  Explanation,
  FileEntry,
  Filters,
  Finding,
  FunctionEntry,
  GitHistory,
  GodObject,
  GraphStatistics,
  GraphValidation,
  Impact,
  Language,
  Metrics,
  Priority,
  Purity,
  Report,
  Resolution,
  RuleDescription,
  ScoreFactor,
  Summary,
  SuppressionEntry,
  SyntaxNode,
} from '@debtmap/model';
export {
  printable,
  renderBacktest,
  renderCoverageDiagnosis,
  renderCoverageExplanations,
  renderCoverageSources,
  renderDeadCode,
  renderDiagnostics,
  renderDot,
  renderExplanations,
  renderGraphStatistics,
  renderGraphValidation,
  renderImpacts,
  renderJson,
  renderRules,
  renderSuppressions,
  renderTerminal,
  type TerminalOptions,
} from '@debtmap/reporting';
export type { ContextProvider, ContextResult, ContextTarget } from '@debtmap/scoring';
export { analyzeGraph, type ProjectGraph } from './analyze-graph.js';
export { analyzeSource } from './analyze-source.js';
export { analyze } from './analyze.js';
export { backtest, type BacktestOptions } from './backtest.js';
export { initConfig } from './config/init.js';
export { diagnoseCoverage } from './coverage/explain.js';
export { AbortError, ConfigError, DebtmapError, FileError, InputError, type ConfigProblem } from './errors.js';
export type { AnalyzeOptions, Progress, ReportOptions, SourceOptions } from './options.js';
export { listRules, loadPlugin } from './rules.js';
export { version } from './version.js';
