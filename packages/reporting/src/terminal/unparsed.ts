import type { CheckResult, Validation } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { cannotJudge, describeOverride, unparsedIn } from '../unseen.js';
import { Screen, type TerminalOptions } from './screen.js';

export function writeUnparsed(screen: Screen, result: CheckResult | Validation): void {
  const files = unparsedIn(result);
  screen.list(
    'Not judged',
    files,
    ({ file, line = 1, message }) => screen.write(`${screen.location(file, line)}  ${printable(message)}`, 2, 2),
    Math.max(files.filter(({ allowed }) => !allowed).length, 5),
  );
  if (cannotJudge(result)) screen.write(describeOverride(result), 2);
}

/** For a log: the files that keep a gate from judging, and how to go on. Empty if it could judge. */
export function renderObstacles(result: CheckResult | Validation, options: TerminalOptions): string {
  const screen = new Screen(options);
  const errors = unparsedIn(result)
    .filter(({ allowed }) => !allowed)
    .map(
      ({ file, line = 1, message }) => `error: Cannot judge ${screen.location(file, line)}: ${printable(message)}\n`,
    );
  return errors.length > 0 ? `${errors.join('')}${describeOverride(result)}\n` : '';
}
