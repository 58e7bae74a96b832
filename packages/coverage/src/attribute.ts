// From a file's lines to its functions.
import type { FileFacts, FunctionFacts, UnitCoverage } from '@debtmap/model';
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

/** In these, the header runs when the function is defined, and says nothing of its being called. */
const RUNS_HEADERS = new Set(['python', 'javascript', 'typescript']);

interface Share {
  lines: number[];
  branches: number[];
  blocks: Block[];
}

/** For each line, the index of the innermost function that has it, or -1. */
function ownersOf({ functions, lines }: FileFacts, firstLineOf: (unit: FunctionFacts) => number): Int32Array {
  const owners = new Int32Array(lines.physical + 2).fill(-1);
  // Outer functions come first, so inner ones write over them. One that is all on its parent's line takes nothing.
  functions.forEach((unit, index) => {
    const parent = functions[owners[unit.line] ?? -1];
    if (parent?.line !== unit.line || unit.endLine > unit.line) owners.fill(index, firstLineOf(unit), unit.endLine + 1);
  });
  return owners;
}

function sharesOf(facts: FileFacts, { lines, branches, blocks }: FileCoverage): Share[] {
  const shares = facts.functions.map((): Share => ({ lines: [], branches: [], blocks: [] }));
  const owners = ownersOf(facts, ({ line }) => line);
  const shareAt = (line: number): Share | undefined => {
    const owner = owners[line] ?? -1;
    const isHeader = RUNS_HEADERS.has(facts.language) && line < (facts.functions[owner]?.bodyLine ?? 0);
    return isHeader ? undefined : shares[owner];
  };
  for (let line = 1; line < Math.min(lines.length, owners.length); line++)
    if (lines[line] !== UNMEASURED) shareAt(line)?.lines.push(line);
  for (const branch of branches) shareAt(lineOfBranch(branch))?.branches.push(branch);
  if (blocks) {
    // A block that ends on a closure's first line is of the function around the closure.
    const blockOwners = ownersOf(facts, ({ line, endLine }) => Math.min(line + 1, endLine));
    for (const block of blocks.values()) shares[blockOwners[block.endLine] ?? -1]?.blocks.push(block);
  }
  return shares;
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
  share: Share,
  file: FileCoverage,
  runsHeaders: boolean,
): UnitCoverage | undefined {
  const start = file.starts
    .subarray(unit.line, Math.max(unit.bodyLine, unit.line + 1))
    .find((state) => state !== UNMEASURED);
  // A line that the function shares with its definition ran when that did.
  const isShared = (line: number): boolean => runsHeaders && line === unit.line;
  const isUncalled =
    start === MISSED &&
    share.lines.every((line) => file.lines[line] === MISSED || isShared(line) || line === unit.endLine);
  const lines = share.lines.filter((line) => !isShared(line) || start !== undefined || file.lines[line] === MISSED);
  const isMissed = (line: number): boolean => isUncalled || file.lines[line] === MISSED;
  const { measured, covered } = file.blocks
    ? countStatements(share.blocks)
    : { measured: lines.length, covered: lines.filter((line) => !isMissed(line)).length };
  if (measured === 0 && start === undefined) return undefined;
  const untaken = share.branches.filter((branch) => !isTaken(branch)).map(lineOfBranch);
  return {
    share: measured > 0 ? covered / measured : Number(start === RAN),
    measured,
    covered,
    branches: share.branches.length,
    branches_taken: share.branches.length - untaken.length,
    uncovered: rangesOf(lines, isMissed),
    partialLines: [...new Set(untaken)].filter((line) => !isMissed(line)),
  };
}

/** In the order of the file's functions. Undefined for one of which the report says nothing. */
export function attributeCoverage(facts: FileFacts, file: FileCoverage): (UnitCoverage | undefined)[] {
  return sharesOf(facts, file).map((share, index) =>
    coverageOf(facts.functions[index] as FunctionFacts, share, file, RUNS_HEADERS.has(facts.language)),
  );
}
