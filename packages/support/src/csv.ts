import { printable } from './printable.js';

export type Cell = string | number | null | undefined;

/** A spreadsheet runs a cell that starts with one of these, and where `;` parts the cells, what follows it too. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function cellOf(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = printable(value).replace(FORMULA_START, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line, in which no cell is a formula. */
export const csvLine = (cells: Cell[]): string => `${cells.map(cellOf).join(',')}\r\n`;
