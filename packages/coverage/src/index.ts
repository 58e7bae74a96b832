export { attributeCoverage } from './attribute.js';
export { CoverageError } from './coverage-error.js';
export { mergeCoverage, totalsOf, type FileCoverage } from './file-coverage.js';
export { Layout, type Match } from './paths/layout.js';
export { matchEntries } from './paths/match.js';
export { readCoverage } from './read.js';
export type { CoverageReport, Entry } from './report.js';
