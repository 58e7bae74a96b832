export { readHistory, type HistoryReading } from './read-history.js';
export { summarizeHistory, type HistorySummary } from './summary.js';
export type { Change, History, HistoryOptions, RangeHistory } from './types.js';
