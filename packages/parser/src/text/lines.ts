import type { SourceTree } from '@debtmap/model';

/** Drops a BOM and ends every line with `\n`. In Go and Rust, a stray CR in a file of LF lines is content. */
export function normalizeText(source: string, allowsStrayCr: boolean): string {
  const text = source.startsWith('\uFEFF') ? source.slice(1) : source;
  if (!text.includes('\r')) return text;
  const occurrences = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const endsLinesWithCr = !allowsStrayCr || occurrences(/\r(?!\n)/g) > occurrences(/\n/g);
  return text.replace(endsLinesWithCr ? /\r\n?/g : /\r\n/g, '\n');
}

export function findLineStarts(text: string): number[] {
  const starts: number[] = [];
  for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1 || text.length) starts.push(start);
  return starts;
}

/** The line, counted from 1, that holds an offset. */
export function lineAt({ lineStarts }: Pick<SourceTree, 'lineStarts'>, offset: number): number {
  let low = 1;
  let high = lineStarts.length;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((lineStarts[middle - 1] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A file's lines as an editor shows them. None for a file that cannot be read. */
export const splitLines = (text: string | undefined): string[] => text?.split(/\r\n?|\n/) ?? [];
