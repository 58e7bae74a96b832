// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { describeRules } from './runner/describe-rules.js';
export { cohesionByFile } from './design/cohesion.js';
export { listOversized, profileOf } from './design/profile.js';
export { asDetected, detectAll, type Detected } from './runner/detect.js';
export { select, unknownSettings, type Selection } from './runner/selection.js';
export { acceptsComplexity } from './suppression/accepted-complexity.js';
export { BUILT_IN_RULES } from './rules/index.js';
