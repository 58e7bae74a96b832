// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { describeRules } from './describe-rules.js';
export { cohesionByFile } from './design/file-cohesion.js';
export { asDetected, detectAll, type Detected } from './engine/detect.js';
export { select, unknownSettings, type Selection } from './engine/selection.js';
export { BUILT_IN_RULES } from './rules/index.js';
