// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { renderFixSummary } from './markdown/fixes.js';
export { renderFixPrompt } from './markdown/prompt.js';
