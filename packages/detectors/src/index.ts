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
export { runRules, type RunRulesOptions, type RunRulesResult } from './runner/run-rules.js';
export { detect, type ProjectFindings } from './runner/detect.js';
export { inspectFile } from './runner/inspect.js';
export { selectRules, type RuleSet, type SelectOptions } from './runner/selection.js';
