import { printable } from '@debtmap/support';
import { toJson, writeOutput } from '../output.js';

/** As JSON, or as lines in columns. */
export function writeList<Entry>(
  entries: Entry[],
  format: string | undefined,
  empty: string,
  cellsOf: (entry: Entry) => string[],
): Promise<void> {
  if (format === 'json') return writeOutput([toJson(entries)]);
  const rows = entries.map((entry) => cellsOf(entry).map(printable));
  const widths = rows.reduce<number[]>(
    (known, row) => row.map((cell, column) => Math.max(cell.length, known[column] ?? 0)),
    [],
  );
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return writeOutput((lines.length > 0 ? lines : [empty]).map((line) => `${line}\n`));
}

export const writeCount = (verb: string, { length }: unknown[], noun: string): Promise<void> =>
  writeOutput([`${verb} ${length} ${noun}${length === 1 ? '' : 's'}\n`]);
