import { LANGUAGES, type Report, type RuleDescription, type SuppressionEntry } from '@debtmap/model';
import { groupBy, printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { projectNameOf } from '../report-wording.js';
import { Screen, type TerminalOptions } from './screen.js';

function writeRule(screen: Screen, rule: RuleDescription, idWidth: number): void {
  const { bold, dim } = screen.colors;
  const state = rule.enabled ? screen.priority(rule.severity, rule.severity.padEnd(8)) : dim('off'.padEnd(8));
  const languages = rule.languages.length < LANGUAGES.length ? dim(` (${rule.languages.join(', ')})`) : '';
  screen.write(`${bold(printable(rule.id).padEnd(idWidth))}  ${state}  ${printable(rule.summary)}${languages}`, 2, 4);
  const details = [rule.reason, `Fix: ${rule.fix}`, ...rule.exemptions.map((exemption) => `Not for: ${exemption}`)];
  const lines = [
    ...(screen.options.verbose ? details : []),
    ...(rule.off_by_default ? [`Off by default: ${rule.off_by_default}`] : []),
  ];
  for (const line of lines.filter(Boolean)) screen.write(dim(printable(line)), 6);
}

/** By debt type. With `verbose`, each rule's reason, fix and exemptions too. */
export function renderRules(rules: RuleDescription[], options: TerminalOptions): string {
  const screen = new Screen(options);
  const idWidth = Math.max(...rules.map(({ id }) => id.length));
  screen.headline(amount(rules.length, 'rule'), `${rules.filter(({ enabled }) => enabled).length} on`);
  for (const [type, ofType] of groupBy(rules, ({ debt_type }) => debt_type))
    screen.list(type, ofType, (rule) => writeRule(screen, rule, idWidth), Infinity);
  return screen.toString();
}

function writeSuppression(screen: Screen, entry: SuppressionEntry): void {
  const { file, line, pattern, form, types, reason, hidden } = entry;
  const { dim, yellow } = screen.colors;
  const place =
    file === undefined
      ? `[ignore.functions] ${printable(pattern ?? '')}`
      : `${screen.location(file, line ?? 1)}  ${form} [${printable(types.join(', ') || '*')}]`;
  screen.verbatim(`  ${place}  ${hidden > 0 ? `hides ${number(hidden)}` : yellow('unused')}`);
  if (file !== undefined) screen.write(dim(printable(reason ?? 'No reason given')), 4);
}

/** The text of `debtmap suppressions`. */
export function renderSuppressions(report: Report, options: TerminalOptions): string {
  const screen = new Screen(options);
  const { suppressions } = report;
  const used = suppressions.filter(({ hidden }) => hidden > 0);
  const unused = suppressions.filter(({ hidden }) => hidden === 0);
  const hidden = used.reduce((total, entry) => total + entry.hidden, 0);
  screen.headline(
    `${amount(suppressions.length, 'suppression')} in ${projectNameOf(report)}`,
    `${amount(hidden, 'finding')} hidden`,
    `${number(unused.length)} unused`,
  );
  const write = (entry: SuppressionEntry): void => writeSuppression(screen, entry);
  screen.list('In use', used, write, Infinity);
  screen.list('Hiding nothing, with these paths and the rules that are on', unused, write, Infinity);
  return screen.toString();
}
