import type { CodeLocation, Explanation, Impact, Link, Resolution } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { Screen, type TerminalOptions } from './screen.js';

const HOW: Record<Resolution, string> = {
  scope: 'in scope',
  import: 'imported',
  receiver: "by its receiver's type",
  override: 'as an override',
  guess: 'guessed by name',
  string: 'named in a string',
  dynamic: 'may be picked at run time',
  framework: 'called by a framework',
  structure: 'comes with it',
};

const VERDICTS: Record<Explanation['status'], string> = {
  reachable: 'is reachable',
  test_only: 'is reached only by tests',
  unreachable: 'is not reachable from any root',
};

function describe(screen: Screen, { kind, name, file, line }: CodeLocation): string {
  return kind === 'module'
    ? screen.location(file, line)
    : `${screen.colors.bold(printable(name))}  ${screen.location(file, line)}`;
}

function describeLink(screen: Screen, { resolution, at, through }: Partial<Link> & { through?: string }): string {
  const parts = [at && `line ${at}`, resolution && HOW[resolution], through && printable(through)].filter(Boolean);
  return parts.length > 0 ? screen.colors.dim(`  (${parts.join(', ')})`) : '';
}

function writeExplanation(screen: Screen, { subject, status, root, path, finding }: Explanation): void {
  screen.verbatim(`${describe(screen, subject)}  ${VERDICTS[status]}`);
  path.forEach((step, index) => {
    if (index === 0)
      screen.verbatim(`  ${describe(screen, step)}${screen.colors.dim(`  (root: ${printable(root ?? '')})`)}`);
    else screen.verbatim(`  ${screen.arrow} ${describe(screen, step)}${describeLink(screen, step)}`);
  });
  if (!finding || status !== 'unreachable') return;
  if (finding.kind === 'module' && subject.kind !== 'module') screen.write('Its whole file is dead', 2);
  for (const reason of finding.reasons) screen.write(printable(reason), 2);
  const advice = finding.level === 'high' ? 'safe to delete' : 'check before deleting';
  screen.write(`Confidence ${finding.confidence}: ${advice}, which frees ${amount(finding.lines, 'line')}`, 2);
}

function writeImpact(screen: Screen, impact: Impact): void {
  const { subject, callers, possible_callers, callees, affected, affected_files, tests, risk_level } = impact;
  const writeLink = (link: Link): void => screen.verbatim(`  ${describe(screen, link)}${describeLink(screen, link)}`);
  const writePlace = (place: CodeLocation): void => screen.verbatim(`  ${describe(screen, place)}`);
  screen.verbatim(describe(screen, subject));
  const radius = `blast radius ${number(affected.length)} in ${amount(affected_files, 'file')}`;
  const figures = [amount(callers.length, 'caller'), radius, `reached by ${amount(tests.length, 'test')}`];
  screen.write([`${risk_level} risk`, ...figures].join(screen.separator));
  screen.list('Callers', callers, writeLink);
  screen.list('Possible callers, which the figures leave out', possible_callers, writeLink);
  const indirect = affected.filter(({ depth }) => depth > 1);
  screen.list('Affected through them', indirect, writePlace);
  screen.list('Tests that reach it', tests, writePlace);
  screen.list('It calls', callees, writeLink);
}

/** The text of `debtmap why`. */
export const renderExplanations = (explanations: Explanation[], options: TerminalOptions): string =>
  new Screen(options).paragraphs(explanations, writeExplanation).toString();

/** The text of `debtmap impact`. */
export const renderImpacts = (impacts: Impact[], options: TerminalOptions): string =>
  new Screen(options).paragraphs(impacts, writeImpact).toString();
