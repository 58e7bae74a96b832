export { finishItem } from './advice/finish-item.js';
export { filterDeadCode, summarizeDeadCode } from './dead-code.js';
export { filterItems } from './filter.js';
export { listFunctions, rankItems, type DetectedFile, type Ranked } from './items.js';
export { summarize, summarizeCohesion } from './summary.js';
export { untestedBranchesOf } from './advice/untested.js';
export { uncoveredRangesOf } from './coverage.js';
