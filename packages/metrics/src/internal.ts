// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { incrementsIn } from './complexity.js';
export { contextOfNode, isTestBlock } from './context/markers.js';
export { contextOfPath } from './context/paths.js';
export { compileGitignore, compilePatterns, pathMatcherIn } from './context/path-matcher.js';
export { describeFunctions, type DetailLevel } from './details.js';
export { withEffects } from './effects/find-effects.js';
export { findFunctions } from './find-functions.js';
