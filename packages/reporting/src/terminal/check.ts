import { isAnalysisGap, type AddedDebt, type CheckResult, type DepartedCode, type Report } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { describeBase, describeGrowth, describeLimits, describeLines, isCycle } from '../check-wording.js';
import { amount, scoreText } from '../figures.js';
import { subjectOf } from '../item-wording.js';
import { cannotJudge, describeDeparture, describeGap, describeObstacle } from '../unseen.js';
import { writeFinding } from './items.js';
import { Screen, type TerminalOptions } from './screen.js';
import { writeUnparsed } from './unparsed.js';

const NOTICES_SHOWN = 5;
const MEMBERS_SHOWN = 15;

function titleOf(screen: Screen, added: AddedDebt): string {
  const { location, findings } = added;
  const place = screen.location(location.file, findings[0]?.line ?? location.line);
  return `${screen.colors.bold(printable(subjectOf(location)))}  ${place}  ${describeGrowth(added)}`;
}

function writeMembers(screen: Screen, { findings }: AddedDebt): void {
  const members = findings.flatMap(({ related = [] }) => related);
  const shown = screen.options.verbose ? members : members.slice(0, MEMBERS_SHOWN);
  screen.write('Its other files:', 2);
  for (const { file, line } of shown) screen.write(screen.location(file, line), 4);
  if (shown.length < members.length)
    screen.write(screen.colors.dim(`and ${members.length - shown.length} more; -v lists them all`), 4);
}

function writeFailure(screen: Screen, added: AddedDebt): void {
  screen.write();
  screen.write(titleOf(screen, added), 0, 2);
  if (added.status === 'worsened' && !isCycle(added)) screen.write(`Edited: ${describeLines(added)}`, 2, 2);
  for (const finding of added.findings) writeFinding(screen, finding, 2);
  if (isCycle(added)) writeMembers(screen, added);
  screen.write(`${screen.colors.green(screen.arrow)} ${printable(added.action)}`, 2, screen.arrow.length + 1);
}

function writeImprovement(screen: Screen, improvement: CheckResult['improvements'][number]): void {
  const { file, function: name, before_score, after_score } = improvement;
  const outcome = after_score === null ? 'gone' : `${scoreText(before_score)} to ${scoreText(after_score)}`;
  screen.write(`${printable(subjectOf({ file, qualified_name: name }))}  ${screen.location(file)}  ${outcome}`, 2, 2);
}

function writeDepartures(screen: Screen, all: DepartedCode[] = []): void {
  screen.list('No longer analyzed', all, (departed) =>
    screen.write(printable(describeDeparture(departed, screen.options.displayPath ?? String)), 2, 2),
  );
}

interface Update extends Pick<CheckResult, 'improvements'> {
  graph: { report: Report };
  changedFiles: string[];
  added: AddedDebt[];
  noLongerAnalyzed: DepartedCode[];
}

/** What got better or worse since the last look. */
export function renderUpdate(update: Update, options: TerminalOptions): string {
  const { graph, changedFiles, added, improvements, noLongerAnalyzed } = update;
  const screen = new Screen(options);
  const [first] = changedFiles;
  const cause = first && changedFiles.length === 1 ? screen.location(first) : amount(changedFiles.length, 'file');
  const gaps = graph.report.diagnostics.filter(isAnalysisGap);
  const unread = changedFiles.filter((path) => gaps.some(({ file }) => file === path));
  const isSame = added.length + improvements.length + noLongerAnalyzed.length === 0;
  const verdict =
    unread.length > 0 ? [`${amount(unread.length, 'file')} not judged`] : isSame ? ['no change in debt'] : [];
  screen.headline(
    first ? `${cause} changed` : 'Refreshed',
    ...verdict,
    `density ${graph.report.debt_density.toFixed(1)}`,
  );
  screen.list(screen.colors.red('Worse'), added, (each) => {
    screen.write(titleOf(screen, each), 2, 2);
    for (const finding of each.findings.slice(0, 3)) writeFinding(screen, finding, 4);
  });
  screen.list(screen.colors.green('Better'), improvements, (each) => writeImprovement(screen, each));
  writeDepartures(screen, noLongerAnalyzed);
  return screen.toString();
}

const describeAcceptance = ({ against }: CheckResult): string =>
  against.kind === 'baseline' && !against.file
    ? 'To accept the debt that is there today, run "debtmap baseline".'
    : 'To accept one, put "debtmap:ignore -- reason" in a comment above it.';

/** The terminal text for what `check` gives. */
export function renderCheck(result: CheckResult, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { bold, dim, green, red } = screen.colors;
  const { passed, failures, against } = result;
  const base = printable(describeBase(result));
  const over = `${amount(failures.length, 'item')} over the limits ${base}`;
  if (cannotJudge(result)) screen.write(`${bold(red('Cannot judge'))}: ${describeObstacle(result)}`);
  if (failures.length > 0) screen.write(`${bold(red('Failed'))}: ${over}`);
  if (passed) screen.write(`${bold(green('Passed'))}: no debt over the limits ${base}${describeGap(result)}`);
  writeUnparsed(screen, result);
  for (const added of failures) writeFailure(screen, added);
  const rulesOf = ({ findings }: AddedDebt): string =>
    printable([...new Set(findings.map(({ rule }) => rule))].join(', '));
  const writeNotice = (added: AddedDebt): void =>
    screen.write(`${titleOf(screen, added)}  ${dim(rulesOf(added))}`, 2, 2);
  screen.list('Added, under the limits', result.below_limits, writeNotice, NOTICES_SHOWN);
  screen.list('In code that was not edited', result.elsewhere, writeNotice, NOTICES_SHOWN);
  writeDepartures(screen, result.no_longer_analyzed);
  screen.list('Newly suppressed', result.suppressed, ({ location, rules }) =>
    screen.write(`${screen.location(location.file, location.line)}  ${printable(rules.join(', '))}`, 2, 2),
  );
  screen.list(
    against.kind === 'baseline' ? 'Entries that can go or be lowered, with: debtmap baseline --prune' : 'Improved',
    result.improvements,
    (each) => writeImprovement(screen, each),
    NOTICES_SHOWN,
  );
  if (failures.length > 0) {
    screen.write();
    screen.write(dim(`${describeLimits(result)}. ${describeAcceptance(result)}`));
  }
  return screen.toString();
}
