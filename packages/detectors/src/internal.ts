// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { describeRules } from './describe-rules.js';
export { cohesionByFile } from './design/file-cohesion.js';
export { detect, type Detected, type InspectedFile } from './engine/detect.js';
export { inspect } from './engine/inspect.js';
export { selectRules, unknownSettings, type Selection } from './engine/selection.js';
