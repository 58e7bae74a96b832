import type { FileFacts, FunctionFacts, UnitFacts } from '@debtmap/model';

const byLine = new WeakMap<FileFacts, (FunctionFacts | undefined)[]>();

/** The innermost function on a line, or else the top level. */
export function unitAt(file: FileFacts, line: number): UnitFacts | null {
  let units = byLine.get(file);
  if (!units) {
    byLine.set(file, (units = new Array<FunctionFacts | undefined>(file.lines.physical + 2)));
    for (const unit of file.functions) units.fill(unit, unit.line, unit.endLine + 1);
  }
  return units[line] ?? file.topLevel;
}
