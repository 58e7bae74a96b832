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
