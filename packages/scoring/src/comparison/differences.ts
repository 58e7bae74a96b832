// How two reports were made differently.
import type { Report } from '@debtmap/model';
import { isComplete } from './sides.js';

export function differingKeys(before: Record<string, unknown>, after: Record<string, unknown>): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
}

/** They lower the confidence in dead code, which may then go unranked. */
export const newDoubtsOf = (before: Report, after: Report): string[] =>
  before.summary.dead_code?.notes.length === 0 ? (after.summary.dead_code?.notes ?? []) : [];

export function warningsFor(before: Report, after: Report): string[] {
  const differences = (what: string, unset: string, pick: (report: Report) => Record<string, unknown>): string[] => {
    const show = (report: Report, key: string): string =>
      pick(report)[key] === undefined ? unset : JSON.stringify(pick(report)[key]);
    return differingKeys(pick(before), pick(after)).map(
      (key) => `The reports differ in ${what}${key}: ${show(before, key)} before, ${show(after, key)} after`,
    );
  };
  const sides = Object.entries({ before, after });
  const covered = sides.filter(([, { summary }]) => summary.coverage);
  const unfiltered = sides.every(([, report]) => isComplete(report));
  return [
    ...differences('the filter ', 'none', ({ metadata }) => metadata.filters),
    ...differences('the setting ', 'the default', ({ metadata }) => metadata.settings),
    ...differences('', 'none', ({ metadata: { debtmap_version, paths } }) => ({ debtmap_version, paths })),
    ...(sides.every(([, { metadata }]) => metadata.path_in_repository !== undefined)
      ? differences('', 'none', ({ metadata: { path_in_repository } }) => ({ path_in_repository }))
      : []),
    ...sides.flatMap(([side, report]) =>
      isComplete(report)
        ? []
        : `The ${side} report lists ${report.items.length} of its ${report.summary.total_items} items, so an item may be missing from it and yet exist`,
    ),
    ...newDoubtsOf(before, after).map((note) => `Dead code is less sure in the after report: ${note}`),
    ...(covered.length === 1 ? covered : []).map(
      ([side]) =>
        `Only the ${side} report has coverage, so it is left out of ${unfiltered ? 'the scores' : "the items' scores, but not of the totals"}`,
    ),
  ];
}
