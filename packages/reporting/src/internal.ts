// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { csvLine } from './csv.js';
export { renderDiagnostics } from './diagnostics.js';
export { renderFixSummary } from './markdown/fixes.js';
export { printable, printableJson } from './printable.js';
export { renderBacktest } from './terminal/backtest.js';
export { renderBreakdown } from './terminal/breakdown.js';
export { renderUpdate } from './terminal/check.js';
export { renderCoverageDiagnosis, renderCoverageExplanations, renderCoverageSources } from './terminal/coverage.js';
export { renderGraphStatistics, renderGraphValidation } from './terminal/graph-health.js';
export { renderExplanations, renderImpacts } from './terminal/graph-queries.js';
export { renderRules, renderSuppressions } from './terminal/rules.js';
export { cannotJudge, describeWayOn } from './unseen.js';
