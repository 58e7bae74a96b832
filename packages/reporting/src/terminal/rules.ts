import type { Report, RuleDescription, SuppressionEntry } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, number } from '../wording.js';
import { writeList } from './lists.js';
import { projectNameOf, Screen, type TerminalOptions } from './screen.js';

function writeRule(screen: Screen, rule: RuleDescription, idWidth: number): void {
  const { bold, dim } = screen.colors;
  const state = rule.enabled ? screen.priority(rule.severity, rule.severity.padEnd(8)) : dim('off'.padEnd(8));
  const languages = rule.languages.length < 5 ? dim(` (${rule.languages.join(', ')})`) : '';
  screen.write(`${bold(printable(rule.id).padEnd(idWidth))}  ${state}  ${printable(rule.summary)}${languages}`, 2, 4);
  const details = [rule.reason, `Fix: ${rule.fix}`, ...rule.exemptions.map((exemption) => `Not for: ${exemption}`)];
  const lines = [
    ...(screen.options.verbose ? details : []),
    ...(rule.off_by_default ? [`Off by default: ${rule.off_by_default}`] : []),
  ];
  for (const line of lines.filter(Boolean)) screen.write(dim(printable(line)), 6);
}

/** By debt type. With `verbose`, each rule's reason, fix and exemptions too. */
export function renderRules(rules: RuleDescription[], options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const idWidth = Math.max(...rules.map(({ id }) => id.length));
  screen.write(
    `${screen.colors.bold(counted(rules.length, 'rule'))}${screen.separator}${rules.filter(({ enabled }) => enabled).length} on`,
  );
  for (const type of new Set(rules.map(({ debt_type }) => debt_type))) {
    writeList(
      screen,
      type,
      rules.filter(({ debt_type }) => debt_type === type),
      (rule) => writeRule(screen, rule, idWidth),
      Infinity,
    );
  }
  return screen.toString();
}

function writeSuppression(
  screen: Screen,
  { file, line, pattern, form, types, reason, hidden }: SuppressionEntry,
): void {
  const { dim, yellow } = screen.colors;
  const place =
    file === undefined
      ? `[ignore.functions] ${printable(pattern ?? '')}`
      : `${screen.location(file, line ?? 1)}  ${form} [${printable(types.join(', ') || '*')}]`;
  screen.verbatim(`  ${place}  ${hidden > 0 ? `hides ${number(hidden)}` : yellow('unused')}`);
  if (file !== undefined) screen.write(dim(printable(reason ?? 'No reason given')), 4);
}

/** The text of `debtmap suppressions`. */
export function renderSuppressions(report: Report, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { suppressions } = report;
  const [used, unused] = [
    suppressions.filter(({ hidden }) => hidden > 0),
    suppressions.filter(({ hidden }) => hidden === 0),
  ];
  const hidden = used.reduce((total, entry) => total + entry.hidden, 0);
  screen.write(
    [
      screen.colors.bold(`${counted(suppressions.length, 'suppression')} in ${projectNameOf(report)}`),
      `${counted(hidden, 'finding')} hidden`,
      `${number(unused.length)} unused`,
    ].join(screen.separator),
  );
  writeList(screen, 'In use', used, (entry) => writeSuppression(screen, entry), Infinity);
  writeList(
    screen,
    'Hiding nothing, with these paths and the rules that are on',
    unused,
    (entry) => writeSuppression(screen, entry),
    Infinity,
  );
  return screen.toString();
}
