import { daysBetween, isoDate, SECONDS_A_DAY } from '../dates.js';
import { HistoryError } from '../error.js';
import { listMainline } from '../git/mainline.js';
import { UNSHALLOW, withRepository } from '../git/repository.js';

interface Cut {
  commit: string;
  date: string;
  head: string;
  headDate: string;
}

/** The last first-parent commit that is at least `days` older than HEAD. */
export function commitBefore(root: string, days: number): Promise<Cut> {
  return withRepository({ root }, async (repository) => {
    if (!(days >= 0)) throw new HistoryError(`the number of days must be 0 or more, not ${days}`);
    const mainline = await listMainline(repository);
    const headTime = mainline[0]?.time ?? 0;
    const cut = mainline.find(({ time }) => time <= headTime - days * SECONDS_A_DAY);
    if (cut) return { commit: cut.id, date: isoDate(cut.time), head: repository.head, headDate: isoDate(headTime) };

    const oldest = mainline.at(-1);
    const reach = `goes back only ${daysBetween(oldest?.time ?? headTime, headTime)} of the ${days} days needed`;
    const isShallow = oldest !== undefined && repository.shallow.includes(oldest.id);
    throw new HistoryError(isShallow ? `the clone is shallow and ${reach}; ${UNSHALLOW}` : `the history ${reach}`);
  });
}
