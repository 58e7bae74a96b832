// How every format speaks of code that a gate did not see.
import type { CheckResult, UnparsedFile, Validation } from '@debtmap/model';
import { counted } from './wording.js';

type Verdict = CheckResult | Validation;

export const cannotJudge = ({ unparsed = [] }: Verdict): boolean => unparsed.some(({ allowed }) => !allowed);

/** Those that stop the gate come first. */
export const unparsedIn = ({ unparsed = [] }: Verdict): UnparsedFile[] =>
  unparsed.toSorted((left, right) => Number(left.allowed) - Number(right.allowed));

export const describeObstacle = ({ unparsed = [] }: Verdict): string =>
  `${counted(unparsed.filter(({ allowed }) => !allowed).length, 'file')} could not be parsed or read`;

/** Ends a headline that would otherwise claim too much. */
export const describeGap = ({ unparsed = [] }: Verdict): string =>
  unparsed.length > 0 ? `, with ${counted(unparsed.length, 'file')} not judged` : '';

export function describeWayOn(result: Verdict): string {
  const isBaseline = 'against' in result && result.against.kind === 'baseline';
  const accept = isBaseline ? ' "debtmap baseline" accepts such a file until it changes.' : '';
  return `To go on regardless, pass --allow-unparsed, or set allow_unparsed = true under [check] in .debtmap.toml.${accept}`;
}
