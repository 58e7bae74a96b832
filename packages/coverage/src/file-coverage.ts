// What ran of one file, in typed arrays, since a report may hold tens of millions of lines.
import type { CoverageFormat, CoverageTotals } from '@debtmap/model';

export const [UNMEASURED, MISSED, RAN] = [0, 1, 2];

/** Some formats, such as Go's, count statements in blocks, and not lines. */
export interface Block {
  line: number;
  endLine: number;
  /** It starts where another block ends, as a body does at its brace. */
  isBody?: boolean;
  statements: number;
  ran: boolean;
}

/** What ran in one file. */
export interface FileCoverage {
  format: CoverageFormat;
  /** By line: 0 unmeasured, 1 missed, 2 ran. */
  lines: Uint8Array;
  /** The same, for the functions that start on each line. */
  starts: Uint8Array;
  /** Sorted. Each packs a line, an id within that line, and whether it was taken. */
  branches: Float64Array;
  /** By their positions. */
  blocks?: Map<string, Block>;
}

const IDS = 2 ** 24;

export const packBranch = (line: number, id: number, taken: boolean): number =>
  (line * IDS + (id & (IDS - 1))) * 2 + Number(taken);
export const lineOfBranch = (branch: number): number => Math.floor(branch / (2 * IDS));
export const isTaken = (branch: number): boolean => branch % 2 === 1;

/** Of the records of one branch, keeps the last, which is taken if any is. */
export const distinct = (branches: Float64Array): Float64Array =>
  branches.sort().filter((branch, index) => Math.floor((branches[index + 1] ?? -1) / 2) !== Math.floor(branch / 2));

function mergeMarks(left: Uint8Array, right: Uint8Array): Uint8Array {
  const [merged, shorter] = left.length >= right.length ? [left.slice(), right] : [right.slice(), left];
  for (let line = 0; line < shorter.length; line++) merged[line] = Math.max(merged[line] ?? 0, shorter[line] ?? 0);
  return merged;
}

/** Two formats number their branches differently, so there the side that took more speaks for the file. */
function mergeBranches(left: FileCoverage, right: FileCoverage): Float64Array {
  if (left.format !== right.format) {
    const lead = left.branches.filter(isTaken).length - right.branches.filter(isTaken).length;
    return (lead || left.branches.length - right.branches.length) >= 0 ? left.branches : right.branches;
  }
  const all = new Float64Array(left.branches.length + right.branches.length);
  all.set(left.branches);
  all.set(right.branches, left.branches.length);
  return distinct(all);
}

/** What ran in either ran. */
export function mergeCoverage(left: FileCoverage, right: FileCoverage): FileCoverage {
  const blocks = left.blocks && right.blocks && new Map(left.blocks);
  for (const [place, block] of right.blocks ?? []) if (!blocks?.get(place)?.ran) blocks?.set(place, block);
  return {
    format: left.format,
    lines: mergeMarks(left.lines, right.lines),
    starts: mergeMarks(left.starts, right.starts),
    branches: mergeBranches(left, right),
    ...(blocks && { blocks }),
  };
}

/** Merges it with what is known of that path already. */
export function addCoverage(files: Map<string, FileCoverage>, path: string, coverage: FileCoverage): void {
  const earlier = files.get(path);
  files.set(path, earlier ? mergeCoverage(earlier, coverage) : coverage);
}

export const countStatements = (blocks: Block[]): Pick<CoverageTotals, 'measured' | 'covered'> => ({
  measured: blocks.reduce((total, { statements }) => total + statements, 0),
  covered: blocks.reduce((total, { statements, ran }) => total + (ran ? statements : 0), 0),
});

/** Counts a file's lines, branches and functions, and those that ran. */
export function totalsOf({ lines, branches, blocks }: FileCoverage): CoverageTotals {
  const totals = {
    measured: 0,
    covered: 0,
    branches: branches.length,
    branches_taken: branches.filter(isTaken).length,
  };
  if (blocks) return { ...totals, ...countStatements([...blocks.values()]) };
  for (const state of lines) {
    if (state !== UNMEASURED) totals.measured++;
    if (state === RAN) totals.covered++;
  }
  return totals;
}
