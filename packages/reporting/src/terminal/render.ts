import type { Report } from '@debtmap/model';
import { isFiltered } from '@debtmap/model/internal';
import { amount } from '../figures.js';
import { describeFilters, explainEmpty, projectNameOf } from '../report-wording.js';
import { writeItems } from './items.js';
import { writePlanning } from './planning.js';
import { Screen, type TerminalOptions } from './screen.js';
import { writePriorityTable, writeTotals } from './totals.js';

/** The report for a person: its items, then the totals. */
export function renderTerminal(report: Report, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { summary, items, metadata } = report;
  const size = [amount(summary.files_analyzed, 'file'), amount(summary.total_loc, 'line')];
  screen.headline(`Debt in ${projectNameOf(report)}`, ...size, amount(summary.total_functions, 'function'));
  screen.write();
  if (items.length === 0) screen.write(explainEmpty(report));
  else if (options.summary) writePriorityTable(screen, items, summary.planning);
  else writeItems(screen, items, metadata.filters);
  if (options.summary && items.length > 0 && isFiltered(report))
    screen.write(screen.colors.dim(`Filtered by: ${describeFilters(metadata.filters)}`));
  if (options.summary) writePlanning(screen, summary.planning);
  screen.write();
  writeTotals(screen, report);
  return screen.toString();
}
