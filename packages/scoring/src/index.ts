export { finishItem } from './advice/finish-item.js';
export { filterDeadCode, summarizeDeadCode } from './dead-code.js';
export { filterItems } from './filter.js';
export { listFunctions, locationOf, rankItems, scoreClean, type DetectedFile, type Ranked } from './items.js';
export { summarize, summarizeCohesion } from './summary.js';
export { untestedBranchesOf } from './advice/untested.js';
export { uncoveredRangesOf } from './coverage.js';
export { judgeRankings } from './backtest.js';
export { businessProvider } from './context/business.js';
export { criticalPathProvider } from './context/critical-path.js';
export { dependencyProvider } from './context/dependency.js';
export { gitHistoryProvider, historyLinesOf } from './context/git-history.js';
export {
  gatherContexts,
  type ContextProvider,
  type ContextResult,
  type ContextTarget,
  type WeightedProvider,
} from './context/provider.js';
export { plan } from './planning.js';
export { fromBaselineEntry, pruneBaseline, toBaselineEntry } from './changes/baseline.js';
export type { Entry } from './changes/entry.js';
export { encodeFingerprint } from './changes/fingerprint.js';
export { judgeChange, type CurrentEntry, type Verdict } from './changes/gate.js';
export { fingerprintOfUnit, surveyEntries, textOf, type Surveyed } from './changes/survey.js';
export { compareReports } from './comparison/compare.js';
export type { Target } from './comparison/target.js';
export { checkLimits } from './limits.js';
export { traceChanges } from './changes/trace.js';
export { debtLeftOf, judgeFix } from './fixes/judge-fix.js';
