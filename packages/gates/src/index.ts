export { writeBaseline, type BaselineOptions } from './baseline.js';
export type { CheckOptions } from './check-options.js';
export { check } from './check.js';
export { compare, type CompareOptions } from './compare.js';
export { readReport } from './stored.js';
export { validate, type ValidateOptions } from './validate.js';
