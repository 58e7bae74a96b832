export {
  defineRule,
  type CallCondition,
  type Example,
  type ReportOptions,
  type Rule,
  type RuleContext,
  type RuleDefinition,
  type Visitors,
} from './rule.js';
export { runRules, type RunOptions, type RunResult } from './run-rules.js';

// The two halves of runRules, for a driver that spreads files over threads as @debtmap/core does.
export { describeRules } from './describe-rules.js';
export { cohesionByFile } from './design/file-cohesion.js';
export { detect, type Detected, type InspectedFile } from './engine/detect.js';
export { inspect } from './engine/inspect.js';
export { selectRules, type Selection } from './engine/selection.js';
