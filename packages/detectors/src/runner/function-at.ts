import type { FileFacts, FunctionFacts, UnitFacts } from '@debtmap/model';
import { oncePer } from '@debtmap/support';

const functionsByLine = oncePer((file: FileFacts) => {
  const table = new Array<FunctionFacts | undefined>(file.lines.physical + 2);
  for (const fn of file.functions) table.fill(fn, fn.line, fn.endLine + 1);
  return table;
});

/** The innermost function on a line, or else the top level, which also stands for the file as a whole (null). */
export const functionAt = (file: FileFacts, line: number | null): UnitFacts | null =>
  (line === null ? undefined : functionsByLine(file)[line]) ?? file.topLevel;
