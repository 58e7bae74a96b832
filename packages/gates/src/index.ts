export { writeBaseline, type BaselineOptions } from './baseline.js';
export { hadNothingToJudge } from './changed-source.js';
export { check, type CheckOptions } from './check.js';
export { compare, type CompareOptions } from './compare.js';
export { underPreCommit } from './pre-commit.js';
export { readReport } from './stored.js';
export { validate, type ValidateOptions } from './validate.js';
