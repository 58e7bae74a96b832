export { configSchema, type Config, type ConfigInput } from './config.js';
export type * from './detection.js';
export type * from './facts.js';
export type * from './graph.js';
export {
  DEAD_CODE_LAYERS,
  type DeadCode,
  type DeadCodeLayer,
  type DeadCodeSummary,
  type DynamicImport,
} from './reports/dead-code.js';
export type { Connections, Dependencies, ModificationImpact, ModuleEntry } from './reports/dependencies.js';
export * from './reports/report.js';
export type { RuleDescription, SuppressionEntry } from './reports/rules.js';
export type * from './symbols.js';
export type * from './syntax/declarations.js';
export type * from './syntax/expressions.js';
export type * from './syntax/statements.js';
export * from './syntax/tree.js';
export * from './vocabulary.js';
