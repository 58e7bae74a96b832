// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export type * from './detection.js';
export type * from './effects.js';
export type * from './symbols.js';
export type * from './facts.js';
export type * from './graph.js';
export * from './editions.js';
export * from './reports/gates.js';
export * from './reports/report.js';
export * from './vocabulary.js';
export { completeConfig, defaultConfig, PARSE_ONCE } from './config.js';
export { NoSourceError } from './errors.js';
export { TEST_PATTERN_KEYS } from './languages/index.js';
export type { Connections } from './reports/dependencies.js';
export { ROLE_KEYS, type Behaviour, type FunctionDetails } from './reports/design.js';
export { filtersSchema } from './reports/filters.js';
export { NODE_KINDS } from './syntax/tree.js';
export type { FixSummary } from './reports/fixes.js';
