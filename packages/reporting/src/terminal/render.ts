import type { LikelyBug, Report } from '@debtmap/model';
import { isFiltered, ungrouped } from '@debtmap/model/internal';
import { printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { BUGS_SHOWN, spreadBugs } from '../likely-bugs.js';
import { describeFilters, explainEmpty, projectNameOf } from '../report-wording.js';
import { writeOversized } from './god-objects.js';
import { writeItems } from './items.js';
import { writePlanning } from './planning.js';
import { Screen, type TerminalOptions } from './screen.js';
import { writePriorityTable, writeTotals } from './totals.js';

function writeBug(screen: Screen, { file, line, rule, severity, message }: LikelyBug): void {
  const kind = `${screen.priority(severity, severity)} ${printable(rule)}`;
  screen.write(`${screen.location(file, line)}  ${kind}: ${screen.colors.dim(printable(message))}`, 2, 2);
}

/** The report for a person: its items, its likely bugs, then the totals. */
export function renderTerminal(report: Report, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { summary, items, metadata, likely_bugs: bugs = [] } = report;
  const size = [amount(summary.files_analyzed, 'file'), amount(summary.total_loc, 'line')];
  screen.headline(`Debt in ${projectNameOf(report)}`, ...size, amount(summary.total_functions, 'function'));
  screen.write();
  if (items.length === 0) screen.write(explainEmpty(report));
  else if (options.summary) writePriorityTable(screen, ungrouped(report).items, summary.planning);
  else writeItems(screen, items, metadata.filters);
  if (options.summary && items.length > 0 && isFiltered(report))
    screen.write(screen.colors.dim(`Filtered by: ${describeFilters(metadata.filters)}`));
  if (options.summary) writePlanning(screen, summary.planning);
  if (options.godObjects) writeOversized(screen, report);
  const ordered = options.verbose ? bugs : spreadBugs(bugs);
  screen.list(`Likely bugs (${number(bugs.length)})`, ordered, (bug) => writeBug(screen, bug), BUGS_SHOWN);
  screen.write();
  writeTotals(screen, report);
  return screen.toString();
}
