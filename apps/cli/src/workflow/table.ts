import { counted, printable } from '@debtmap/support';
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
  const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return writeOutput(rows.length > 0 ? padded.map((row) => `${row.join('  ').trimEnd()}\n`) : [`${empty}\n`]);
}

export const writeCount = (verb: string, { length }: unknown[], noun: string): Promise<void> =>
  writeOutput([`${verb} ${counted(length, noun)}\n`]);
