import type { Planning } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, effort, number } from '../figures.js';
import { orderOf } from '../report-wording.js';
import type { Screen } from './screen.js';

const SWEEPS_SHOWN = 5;

/** Of the whole project, whatever the filters. */
export function writePlanning(screen: Screen, { categories, blockers, groups }: Planning): void {
  screen.list('By category', categories, ({ category, item_count, total_score, estimated_effort_hours }) =>
    screen.write(
      `${category}: ${amount(item_count, 'item')}, base score ${number(total_score)}, ${effort(estimated_effort_hours)}`,
      2,
      2,
    ),
  );
  screen.list('In this order', blockers, (each) => screen.write(`${orderOf(each)}: ${each.recommendation}`, 2, 2));
  screen.list(
    'In one sweep',
    groups,
    ({ rule, item_count, file_count, action }) =>
      screen.write(printable(`${number(item_count)} ${rule} in ${amount(file_count, 'file')}: ${action}`), 2, 2),
    SWEEPS_SHOWN,
  );
}
