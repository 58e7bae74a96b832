// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { costsIn, incrementsIn, measureComplexity, type Cost } from './complexity.js';
export { contextOfNode, isTestBlock } from './context/markers.js';
export { contextOfPath } from './context/paths.js';
export { compileGitignore, compilePatterns, pathMatcherIn } from './context/path-matcher.js';
export { describeFunctions, isComplex, type DetailConfig, type DetailLevel } from './details.js';
export { rootOf } from './effects/origins.js';
export { flowGraphOf, isConstant } from './flow/build-graph.js';
export {
  isWrite,
  type Access,
  type FlowGraph,
  type Jump,
  type Point,
  type Stretch,
  type Variable,
} from './flow/points.js';
export { assignmentOf, destinationOf, livenessOf, reachablePoints, type Fact } from './flow/solve.js';
export { withEffects } from './effects/find-effects.js';
export { findFunctions } from './find-functions.js';
