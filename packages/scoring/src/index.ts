export { filterDeadCode, summarizeDeadCode } from './dead-code.js';
export { filterItems } from './filter.js';
export { listFunctions, rankItems, type DetectedFile } from './items.js';
export { summarize } from './summary.js';
