// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { countsOf, diagnoseCoverageOf, summarizeCoverage } from './apply.js';
export { addCoverage } from './file-coverage.js';
export { MODULE_NAMES } from './languages/index.js';
export { Layout, type Match } from './paths/layout.js';
export { matchEntries } from './paths/match.js';
export { modulesIn } from './paths/modules.js';
