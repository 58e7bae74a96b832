export { configSchema, type Config, type ConfigInput } from './config.js';
export type * from './detection.js';
export type * from './facts.js';
export * from './report.js';
export type * from './syntax/declarations.js';
export type * from './syntax/expressions.js';
export type * from './syntax/statements.js';
export type * from './syntax/tree.js';
export * from './vocabulary.js';
