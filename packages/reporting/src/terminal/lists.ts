import { number } from '../wording.js';
import type { Screen } from './screen.js';

const SHOWN = 10;

/** A heading and its entries, of which only the first few are shown unless `limit` or `-v` says otherwise. */
export function writeList<Entry>(
  screen: Screen,
  heading: string,
  entries: Entry[],
  write: (entry: Entry) => void,
  limit = SHOWN,
): void {
  if (entries.length === 0) return;
  const shown = screen.options.verbose ? entries : entries.slice(0, limit);
  screen.write();
  screen.write(screen.colors.bold(heading));
  shown.forEach((entry) => write(entry));
  if (shown.length < entries.length)
    screen.write(screen.colors.dim(`and ${number(entries.length - shown.length)} more; -v lists them all`), 2);
}
