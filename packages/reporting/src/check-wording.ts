// What every format says of a check.
import type { AddedDebt, CheckResult } from '@debtmap/model';
import { scoreText } from './figures.js';

/** A check gives an import cycle a row of its own. */
export const isCycle = ({ findings }: AddedDebt): boolean => findings[0]?.rule === 'import-cycle';

export function describeGrowth(added: AddedDebt): string {
  const { before_score, after_score, status } = added;
  if (isCycle(added)) return status === 'new' ? 'new import cycle' : 'larger import cycle';
  const [before, after] = [before_score === null ? null : scoreText(before_score), scoreText(after_score)];
  if (before === null) return `new, score ${after}`;
  return before === after || after_score < (before_score ?? 0)
    ? `has more findings, score ${after}`
    : `worsened, score ${before} to ${after}`;
}

const RANGES_SHOWN = 6;

export function describeLines({ lines }: AddedDebt): string {
  const ranges = lines.slice(0, RANGES_SHOWN).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const isOne = ranges.length === 1 && typeof ranges[0] === 'number';
  return `${isOne ? 'line' : 'lines'} ${ranges.join(', ')}${lines.length > RANGES_SHOWN ? ' and more' : ''}`;
}

export function describeBase({ against }: CheckResult): string {
  if (against.kind === 'baseline') return against.file ? 'beyond the baseline' : 'in all files, with no baseline';
  const since =
    against.commit === null ? 'in the first commit' : `since ${against.ref} (${against.commit.slice(0, 9)})`;
  if (against.to !== undefined) return `in ${against.to} ${since}`;
  return against.staged ? `staged ${since}` : since;
}

export const describeLimits = ({ failures, limits: { min_score, min_increase, min_severity } }: CheckResult): string =>
  `The limits: a score of ${min_score} with ${min_increase} added${min_severity === 'none' ? '' : `, or a new finding of ${min_severity} severity${failures.some(isCycle) ? ', or a new import cycle' : ''}`}`;
