import { PRIORITIES, PRIORITY_FLOORS, type DebtItem, type Planning, type Report, type Summary } from '@debtmap/model';
import { isFiltered } from '@debtmap/model/internal';
import { printable } from '@debtmap/support';
import { amount, effort, number, percent } from '../figures.js';
import { nameOf } from '../item-wording.js';
import { densitiesOf, UNRANKED } from '../report-wording.js';
import type { Screen } from './screen.js';

/** One row a priority, with its worst item. */
export function writePriorityTable(screen: Screen, items: DebtItem[], { tiers }: Planning): void {
  for (const { priority, item_count, estimated_effort_hours: hours } of tiers) {
    const members = items.filter((item) => item.priority === priority);
    const floor = PRIORITY_FLOORS[priority];
    const band = floor > 0 ? `${floor}+` : `<${PRIORITY_FLOORS.medium}`;
    const score = number(members.reduce((total, item) => total + item.base_score, 0));
    const label = screen.priority(priority, `${priority} (${band})`.padEnd(16));
    screen.verbatim(
      `${label}${amount(members.length, 'item').padEnd(13)}${members.length > 0 ? `base score ${score}${members.length === item_count ? `, ${effort(hours)}` : ''}` : ''}`.trimEnd(),
    );
    const [worst] = members;
    if (worst)
      screen.write(
        screen.colors.dim(`first: ${nameOf(worst)}  ${screen.location(worst.location.file, worst.location.line)}`),
        2,
      );
  }
}

function writeDensity(screen: Screen, summary: Summary): void {
  const { headline, whole } = densitiesOf(summary);
  const density = `${screen.colors.bold(`Debt density ${headline.value.toFixed(1)}`)} per 1,000 lines (${headline.band})`;
  const total = `${screen.separator}total score ${number(summary.total_debt_score)}`;
  screen.write(density + (whole ? ' in production code' : total));
  if (whole)
    screen.write(`Whole project, as validate checks it: density ${whole.value.toFixed(1)} (${whole.band})${total}`);
}

export function writeTotals(screen: Screen, report: Report): void {
  const { summary, items } = report;
  const { bold, dim } = screen.colors;
  if (summary.total_items > 0) {
    const bands = PRIORITIES.map((priority) =>
      screen.priority(priority, `${number(summary.score_distribution[priority])} ${priority}`),
    );
    screen.write(`${bold(amount(summary.total_items, 'item'))}: ${bands.join(screen.separator)}`);
  }
  writeDensity(screen, summary);

  if (summary.coverage) {
    const { covered, measured, files_matched, files_unknown } = summary.coverage;
    const share = measured > 0 ? `${percent(covered / measured)} ` : '';
    const unknown =
      files_unknown > 0
        ? `${screen.separator}unknown for ${number(files_unknown)}. See: debtmap diagnose-coverage`
        : '';
    screen.write(`${bold('Coverage')}: ${share}in ${amount(files_matched, 'matched file')}${unknown}`);
  }

  if (summary.history) {
    const { commits, days, head_date } = summary.history;
    screen.write(
      `${bold('History')}: ${amount(commits, 'commit')} in the ${amount(days, 'day')} to ${head_date.slice(0, 10)}. Without it: --no-context`,
    );
  }

  const dead = summary.dead_code;
  if (dead && dead.high + dead.medium > 0) {
    const safe = `${number(dead.high)} safe to delete (${amount(dead.lines_safe_to_delete, 'line')})`;
    screen.write(
      `${bold('Dead code')}: ${safe}${screen.separator}${number(dead.medium)} to review. See: debtmap dead-code`,
    );
    for (const note of dead.notes.slice(0, 1)) screen.write(dim(printable(note)));
  }

  const unranked = UNRANKED.flatMap((context) => {
    const count = summary.files_by_context[context];
    return count ? `${number(count)} ${context}` : [];
  });
  if (unranked.length > 0) screen.write(dim(`Files not ranked: ${unranked.join(', ')}`));
  if (summary.files_failed > 0) screen.write(dim(`${amount(summary.files_failed, 'file')} could not be analyzed`));
  if (summary.files_partly_parsed > 0)
    screen.write(dim(`${amount(summary.files_partly_parsed, 'file')} parsed only in part`));
  if (items.length > 0 && isFiltered(report) && !screen.options.summary) {
    const end = report.metadata.filters.tail === undefined ? '' : 'the last ';
    screen.write(dim(`Showing ${end}${number(items.length)}. More: --top N. Score details: -v.`));
  }
  const isShortened = report.grouped_items ?? items.some(({ grouped_findings }) => grouped_findings);
  if (isShortened && !report.metadata.filters.min_severity && !screen.options.summary)
    screen.write(dim('Minor and repeated findings are left out. --filter RULE lists each one.'));
}
