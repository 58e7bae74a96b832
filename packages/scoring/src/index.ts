export { finishItem } from './advice/finish-item.js';
export { filterDeadCode, summarizeDeadCode } from './dead-code.js';
export { filterItems } from './filter.js';
export { listFunctions, rankItems, type DetectedFile, type Ranked } from './items.js';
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
