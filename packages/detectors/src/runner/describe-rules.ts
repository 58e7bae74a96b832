import type { Config, RuleDescription } from '@debtmap/model/internal';
import { configuredSeverityOf, type Selection } from './selection.js';

/** Every rule as plain data, as a config leaves it. */
export function describeRules(config: Config, { known, rules }: Selection): RuleDescription[] {
  return known.map((rule) => ({
    id: rule.id,
    enabled: rules.includes(rule),
    severity: configuredSeverityOf(rule, config) ?? rule.severity,
    debt_type: rule.debtType,
    category: rule.category,
    languages: [...rule.languages],
    summary: rule.summary,
    reason: rule.reason,
    fix: rule.fix,
    exemptions: rule.exemptions,
    ...(rule.offByDefault !== undefined && { off_by_default: rule.offByDefault }),
  }));
}
