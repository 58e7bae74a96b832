// How every format speaks of code that a gate did not see.
import type { CheckResult, DepartedCode, UnparsedFile, Validation } from '@debtmap/model';
import { andMore } from '@debtmap/support';
import { amount, scoreText } from './figures.js';

type GateResult = CheckResult | Validation;

/** Whether a gate failed because it could not parse or read source that it has to judge. */
export const cannotJudge = ({ unparsed = [] }: GateResult): boolean => unparsed.some(({ allowed }) => !allowed);

/** Those that stop the gate come first. */
export const unparsedIn = ({ unparsed = [] }: GateResult): UnparsedFile[] =>
  unparsed.toSorted((left, right) => Number(left.allowed) - Number(right.allowed));

export const describeObstacle = ({ unparsed = [] }: GateResult): string =>
  `${amount(unparsed.filter(({ allowed }) => !allowed).length, 'file')} could not be parsed or read`;

/** Ends a headline that would otherwise claim too much. */
export const describeGap = ({ unparsed = [] }: GateResult): string =>
  unparsed.length > 0 ? `, with ${amount(unparsed.length, 'file')} not judged` : '';

/** Names the flag and the setting that let such a gate go on. */
export function describeOverride(result: GateResult): string {
  const isBaseline = 'against' in result && result.against.kind === 'baseline';
  const accept = isBaseline ? ' "debtmap baseline" accepts such a file until it changes.' : '';
  return `To go on regardless, pass --allow-unparsed, or set allow_unparsed = true under [check] in .debtmap.toml.${accept}`;
}

const REASONS: Record<DepartedCode['reason'], string> = {
  test: 'counts as test code',
  example: 'counts as an example',
  benchmark: 'counts as a benchmark',
  generated: 'counts as generated code',
  vendored: 'counts as vendored code',
  minified: 'counts as minified code',
  unparsed: 'could not be parsed or read',
  unsupported: 'is not a supported type of file',
  outside: 'is outside the checked paths',
  settings: 'is left out by the settings',
  gitignore: 'is in .gitignore',
  skipped: 'is ignored, or is a link',
};

const FUNCTIONS_NAMED = 3;

/** `asPath` and `asName` put text from the project into the form that the format needs. */
export function describeDeparture(
  { file, new_file, reason, functions, before_score }: DepartedCode,
  asPath: (path: string) => string,
  asName: (name: string) => string = String,
): string {
  const place = file === new_file ? asPath(file) : `Code from ${asPath(file)} is now in ${asPath(new_file)}, which`;
  const names = andMore(functions.map(asName), FUNCTIONS_NAMED);
  const debt = before_score > 0 ? `. It had a score of ${scoreText(before_score)}${names && `, in ${names}`}` : '';
  return `${place} ${REASONS[reason]}${debt}`;
}
