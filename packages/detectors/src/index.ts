export {
  defineRule,
  type CallCondition,
  type Example,
  type FindingOptions,
  type ProjectRuleContext,
  type Rule,
  type RuleContext,
  type RuleDefinition,
  type Visitors,
} from './rule.js';
export { runRules, type RunRulesOptions, type RunRulesResult } from './run-rules.js';
export { detect, type ProjectFindings } from './engine/detect.js';
export { inspectFile } from './engine/inspect.js';
export { selectRules, type RuleSet, type SelectOptions } from './engine/selection.js';
