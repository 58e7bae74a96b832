import type { CheckResult, Validation } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { cannotJudge, describeWayOn, unparsedIn } from '../unseen.js';
import { writeList } from './lists.js';
import type { Screen } from './screen.js';

export function writeUnparsed(screen: Screen, result: CheckResult | Validation): void {
  const files = unparsedIn(result);
  writeList(
    screen,
    'Not judged',
    files,
    ({ file, line = 1, message }) => screen.write(`${screen.location(file, line)}  ${printable(message)}`, 2, 2),
    Math.max(files.filter(({ allowed }) => !allowed).length, 5),
  );
  if (cannotJudge(result)) screen.write(describeWayOn(result), 2);
}
