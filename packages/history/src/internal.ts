// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { commitBefore } from './backtest/commit-before.js';
export { fixesSince } from './backtest/fixes-since.js';
export { historyEntriesIn } from './cache.js';
export { HistoryError, NoCommitError } from './error.js';
export { findChanges, findChangesUpTo } from './revisions/change-set.js';
export { exportStaged, exportTree } from './revisions/export-tree.js';
export { findLastChange } from './revisions/last-change.js';
export { listNotCheckedOut } from './revisions/not-checked-out.js';
