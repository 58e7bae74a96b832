// What every format says of an item.
import type { DebtItem, GitHistory, ItemLocation, ScoreFactor } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount } from './figures.js';

export const subjectOf = ({ qualified_name }: ItemLocation): string => qualified_name ?? 'file';

export const nameOf = ({ location, debt_type, god_objects: [god] = [] }: DebtItem): string =>
  printable(
    location.qualified_name ??
      (debt_type.ComplexityHotspot
        ? 'top-level code'
        : debt_type.GodObject && god?.detection_type === 'GodClass'
          ? `class ${god.name}`
          : 'file'),
  );

const fixesIn = ({ bug_fix_count: fixes }: GitHistory['file']): string =>
  fixes > 0 ? ` (${fixes} ${fixes === 1 ? 'fix' : 'fixes'})` : '';

/** A few words for the list. Undefined where history has no part in the score. */
export function describeActivity({ git_history: history, contextual_risk }: DebtItem): string | undefined {
  if (!history || !contextual_risk?.contexts.some(({ provider }) => provider === 'git_history')) return undefined;
  if (history.total_commits > 0) return `${amount(history.total_commits, 'change')}${fixesIn(history)}`;
  return history.is_uncommitted ? 'being edited' : 'unchanged';
}

/** The steps of the advice, without the one that is its action. */
export const stepsOf = ({ recommendation: { action, implementation_steps } }: DebtItem): string[] =>
  implementation_steps.filter((step) => step !== action);

export const termOf = ({ kind, value }: ScoreFactor): string =>
  `${kind === 'multiplier' ? 'x' : value < 0 ? '-' : '+'} ${Math.abs(value)}`;
