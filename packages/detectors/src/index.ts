export {
  defineRule,
  type CallCondition,
  type Example,
  type FindingOptions,
  type Rule,
  type RuleContext,
  type RuleDefinition,
  type Visitors,
} from './rule.js';
export { runRules, type RunRulesOptions, type RunRulesResult } from './run-rules.js';
