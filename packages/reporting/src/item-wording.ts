// What every format says of an item.
import { posix } from 'node:path';
import {
  passesFilters,
  type DebtItem,
  type Filters,
  type Finding,
  type ItemLocation,
  type ScoreFactor,
} from '@debtmap/model/internal';
import { printable, shellWords } from '@debtmap/support';
import { percent } from './figures.js';

/** A function's name, or else that of its file. */
export const subjectOf = ({ qualified_name, file }: Pick<ItemLocation, 'qualified_name' | 'file'>): string =>
  qualified_name ?? posix.basename(file);

export function nameOf({ location, debt_type, god_objects: [god] = [] }: DebtItem): string {
  const subject = printable(subjectOf(location));
  if (location.qualified_name !== null) return subject;
  if (debt_type.ComplexityHotspot) return `top-level code of ${subject}`;
  return debt_type.GodObject && god?.detection_type === 'GodClass' ? printable(`class ${god.name}`) : subject;
}

/** Undefined where it is unknown or does not matter, and where the item's reason has it already. */
export function describeCoverage({
  metrics,
  debt_type,
  code_context,
  recommendation,
  score_factors,
}: DebtItem): string | undefined {
  const isSaid = score_factors.some(({ name, reason }) => name === 'coverage' && recommendation.why.includes(reason));
  if (metrics.coverage === undefined || isSaid || debt_type.TestingGap || code_context !== 'production')
    return undefined;
  return `${percent(metrics.coverage)} covered`;
}

/** Undefined if the filters ask for no kind or severity of finding. */
export function matchingFindingsOf({ findings }: DebtItem, filters: Filters): Finding[] | undefined {
  const isAsked = filters.categories ?? filters.debt_types ?? filters.rules ?? filters.min_severity;
  return isAsked && findings.filter((finding) => passesFilters(finding, filters));
}

/** The steps of the advice, without the one that is its action. */
export const stepsOf = ({ recommendation: { action, implementation_steps } }: DebtItem): string[] =>
  implementation_steps.filter((step) => step !== action);

export const termOf = ({ kind, value }: ScoreFactor): string =>
  `${kind === 'multiplier' ? 'x' : value < 0 ? '-' : '+'} ${Math.abs(value)}`;

/** The command that applies an item's diff. */
export const refactorCommandFor = (file: string, line: number): string =>
  `debtmap refactor${shellWords([`${file.replace(/^-/, './-')}:${line}`])} --write`;
