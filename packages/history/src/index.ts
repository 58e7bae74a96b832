export { commitBefore } from './backtest/commit-before.js';
export { fixesSince } from './backtest/fixes-since.js';
export { historyEntriesIn } from './cache.js';
export { HistoryError } from './error.js';
export { readHistory } from './read-history.js';
export { findChanges, type ChangeSet } from './revisions/change-set.js';
export { exportStaged, exportTree } from './revisions/export-tree.js';
export { summarizeHistory, type HistorySummary } from './summary.js';
export type { Change, History, HistoryOptions, RangeHistory } from './types.js';
