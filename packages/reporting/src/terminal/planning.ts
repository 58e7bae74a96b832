import type { Planning } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, number } from '../wording.js';
import { writeList } from './lists.js';
import type { Screen } from './screen.js';

const SWEEPS_SHOWN = 5;

export const effort = (hours: number): string =>
  hours < 16 ? `about ${Math.max(1, Math.round(hours))} h` : `about ${number(hours / 8)} days`;

/** Of the whole project, whatever the filters. */
export function writePlanning(screen: Screen, { categories, blockers, groups }: Planning): void {
  writeList(screen, 'By category', categories, ({ category, item_count, total_score, estimated_effort_hours }) =>
    screen.write(
      `${category}: ${counted(item_count, 'item')}, base score ${number(total_score)}, ${effort(estimated_effort_hours)}`,
      2,
      2,
    ),
  );
  writeList(screen, 'In this order', blockers, ({ from_category, to_category, item_count, recommendation }) =>
    screen.write(`${from_category} before ${to_category}, for ${counted(item_count, 'item')}: ${recommendation}`, 2, 2),
  );
  writeList(
    screen,
    'In one sweep',
    groups,
    ({ rule, item_count, file_count, action }) =>
      screen.write(printable(`${number(item_count)} ${rule} in ${counted(file_count, 'file')}: ${action}`), 2, 2),
    SWEEPS_SHOWN,
  );
}
