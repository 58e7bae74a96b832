export { applyCoverage, matchCoverage, type ProjectCoverage } from './apply.js';
export { CoverageError } from './coverage-error.js';
export { mergeCoverage, totalsOf, type FileCoverage } from './file-coverage.js';
export { readCoverage } from './read.js';
export type { CoverageReport, Entry } from './report.js';
