// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export type { Config } from './config.js';
export type * from './detection.js';
export type * from './effects.js';
export type * from './reports/page.js';
export type { Connections } from './reports/dependencies.js';
export type { Behaviour, FunctionDetails } from './reports/design.js';
export { ROLE_KEYS } from './reports/design.js';
export { filtersSchema } from './reports/filters.js';
export type * from './symbols.js';
export type { FixSummary } from './reports/fixes.js';
export type * from './facts.js';
export type * from './graph.js';
export * from './reports/gates.js';
export * from './reports/report.js';
export { NODE_KINDS } from './syntax/tree.js';
export * from './vocabulary.js';
