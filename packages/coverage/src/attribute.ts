// From a file's lines to its functions.
import type { FileFacts, FunctionFacts, UnitCoverage } from '@debtmap/model/internal';
import {
  countStatements,
  isTaken,
  lineOfBranch,
  MISSED,
  RAN,
  UNMEASURED,
  type Block,
  type FileCoverage,
} from './file-coverage.js';
import { CONVENTIONS } from './languages/index.js';

/** What a report measures inside one function. */
interface Measured {
  lines: number[];
  branches: number[];
  blocks: Block[];
}

/** The innermost function at each line, and the one around each function, by their indices. -1 is none. */
function nestingOf({ functions, lines }: FileFacts): { owners: Int32Array; parents: number[] } {
  const owners = new Int32Array(lines.physical + 2).fill(-1);
  // Outer functions come first, so inner ones write over them. One that is all on its parent's first line takes nothing.
  const parents = functions.map((unit, index) => {
    const parent = owners[unit.line] ?? -1;
    if (functions[parent]?.line !== unit.line || unit.endLine > unit.line)
      owners.fill(index, unit.line, unit.endLine + 1);
    return parent;
  });
  return { owners, parents };
}

function splitByFunction(facts: FileFacts, { lines, branches, blocks }: FileCoverage): Measured[] {
  const { functions } = facts;
  const { runsHeaders } = CONVENTIONS[facts.language];
  const parts = functions.map((): Measured => ({ lines: [], branches: [], blocks: [] }));
  const { owners, parents } = nestingOf(facts);
  const inBody = (index: number, line: number): Measured | undefined =>
    runsHeaders && line < (functions[index]?.bodyLine ?? 0) ? undefined : parts[index];
  for (let line = 1; line < Math.min(lines.length, owners.length); line++) {
    const owner = owners[line] ?? -1;
    if (lines[line] !== UNMEASURED) inBody(owner, line)?.lines.push(line);
    // Defining a function is a statement of the one around it.
    if (runsHeaders && lines[line] === RAN && functions[owner]?.line === line)
      inBody(parents[owner] ?? -1, line)?.lines.push(line);
  }
  for (const branch of branches)
    inBody(owners[lineOfBranch(branch)] ?? -1, lineOfBranch(branch))?.branches.push(branch);
  for (const block of blocks?.values() ?? []) {
    const owner = owners[block.endLine] ?? -1;
    const [unit, parent = -1] = [functions[owner], parents[owner]];
    // A block that ends on a closure's first line leads up to the closure, unless that is all on the line.
    const leadsUp = parent >= 0 && unit?.line === block.endLine && !(unit.endLine === block.line && block.isBody);
    parts[leadsUp ? parent : owner]?.blocks.push(block);
  }
  return parts;
}

function rangesOf(lines: number[], isMissed: (line: number) => boolean): UnitCoverage['uncovered'] {
  const ranges: UnitCoverage['uncovered'] = [];
  let open: number[] | null = null;
  for (const line of lines) {
    if (!isMissed(line)) open = null;
    else if (open) open.push(line);
    else ranges.push((open = [line]));
  }
  return ranges;
}

function coverageOf(
  unit: FunctionFacts,
  own: Measured,
  file: FileCoverage,
  runsHeaders = false,
): UnitCoverage | undefined {
  const start = file.starts
    .subarray(unit.line, Math.max(unit.bodyLine, unit.line + 1))
    .find((state) => state !== UNMEASURED);
  // A line that the function shares with its definition ran when that did.
  const isShared = (line: number): boolean => runsHeaders && line === unit.line;
  const isUncalled =
    start === MISSED &&
    own.lines.every((line) => file.lines[line] === MISSED || line === unit.line || line === unit.endLine);
  const lines = own.lines.filter((line) => !isShared(line) || start !== undefined || file.lines[line] === MISSED);
  const isMissed = (line: number): boolean => isUncalled || file.lines[line] === MISSED;
  const { measured, covered } = file.blocks
    ? countStatements(own.blocks)
    : { measured: lines.length, covered: lines.filter((line) => !isMissed(line)).length };
  if (measured === 0 && start === undefined) return undefined;
  const skipped = own.blocks
    .filter(({ ran, statements, line, endLine }) => !ran && statements > 0 && line === endLine)
    .map(({ line }) => line);
  const untaken = own.branches.filter((branch) => !isTaken(branch)).map(lineOfBranch);
  return {
    share: measured > 0 ? covered / measured : Number(start === RAN),
    measured,
    covered,
    branches: own.branches.length,
    branches_taken: own.branches.length - untaken.length,
    uncovered: rangesOf(lines, isMissed),
    partialLines: [...new Set([...untaken, ...skipped])].filter((line) => !isMissed(line)),
  };
}

/** In the order of the file's functions. Undefined for one of which the report says nothing. */
export function attributeCoverage(facts: FileFacts, file: FileCoverage): (UnitCoverage | undefined)[] {
  const { functions, language } = facts;
  return splitByFunction(facts, file).map((own, index) => {
    const unit = functions[index] as FunctionFacts;
    const found = coverageOf(unit, own, file, CONVENTIONS[language].runsHeaders);
    // Of two functions on one line, a report shows only that one of them ran.
    const isCrowded =
      unit.endLine === unit.line && [index - 1, index + 1].some((next) => functions[next]?.line === unit.line);
    return isCrowded && found?.share ? undefined : found;
  });
}
