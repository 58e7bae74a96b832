export { CATEGORIES, LANGUAGES, PRIORITIES } from '@debtmap/model';
export type {
  Category,
  CodeContext,
  ConfigInput,
  DebtItem,
  Diagnostic,
  FileEntry,
  Filters,
  Finding,
  FunctionEntry,
  Language,
  Metrics,
  Priority,
  Report,
  ScoreFactor,
  Summary,
} from '@debtmap/model';
export { printable, renderDiagnostics, renderJson, renderTerminal, type TerminalOptions } from '@debtmap/reporting';
export { analyzeSource } from './analyze-source.js';
export { analyze } from './analyze.js';
export { initConfig } from './config/init.js';
export { AbortError, ConfigError, DebtmapError, FileError, InputError, type ConfigProblem } from './errors.js';
export type { AnalyzeOptions, Progress, ReportOptions, SourceOptions } from './options.js';
export { version } from './version.js';
