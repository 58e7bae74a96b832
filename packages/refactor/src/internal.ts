// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { describeFunctions, limitFor } from './details.js';
export { DEFAULT_LIMIT } from './plan.js';
export { wordsFor } from './words.js';
