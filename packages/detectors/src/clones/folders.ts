// A folder that was copied whole, as for another version or platform, is one decision however many clones it holds.
import { posix } from 'node:path';
import { groupBy } from '@debtmap/support';
import { PLATFORMS } from './platforms.js';

export interface PlacedCopy {
  facts: { path: string };
  line: number;
  endLine: number;
}

const NAMES_A_VARIANT = new RegExp(
  `(?:^|[_.-])(?:v\\d+\\w*|legacy|old|next|compat|deprecated|a?sync|${PLATFORMS})$`,
  'i',
);
const MIN_FILES = 2;
/** Of the smaller folder's lines. Imports, comments and short functions are in no clone, so a true copy stays well under 1. */
const MIN_SHARE = 0.4;

/** The folders in which two files have the same path: `a/v1` and `a/v2` for `a/v1/x/y.go` and `a/v2/x/y.go`. */
function foldersOfTwins(left: string, right: string): [string, string] | null {
  let [first, second] = [left, right];
  while (first !== second && first !== '.' && second !== '.' && posix.basename(first) === posix.basename(second))
    [first, second] = [posix.dirname(first), posix.dirname(second)];
  if (first === left) return null;
  return first < second ? [first, second] : [second, first];
}

const isIn = (folder: string, path: string): boolean => folder === '.' || path.startsWith(`${folder}/`);

/** Where one folder lies in another, as `v1` may lie in the package that followed it, a file is of the inner one. */
const homeOf = (folders: string[], path: string): string | undefined =>
  folders.filter((folder) => isIn(folder, path)).sort((left, right) => right.length - left.length)[0];

interface Twin {
  folders: [string, string];
  path: string;
  lines: number;
}

/** Each copy is paired with the next of its name alone, which is enough to join all of their folders. */
function twinsIn(family: PlacedCopy[]): Twin[] {
  const sorted = family.toSorted((left, right) => (left.facts.path < right.facts.path ? -1 : 1));
  return [...groupBy(sorted, ({ facts }) => posix.basename(facts.path)).values()].flatMap((copies) =>
    copies.slice(1).flatMap(({ facts: { path }, line, endLine }, index) => {
      const folders = foldersOfTwins(copies[index]?.facts.path ?? path, path);
      return folders ? { folders, path, lines: endLine - line + 1 } : [];
    }),
  );
}

function areCopies(folders: string[], twins: Twin[], sizes: Map<string, number>): boolean {
  if (twins.length < MIN_FILES) return false;
  if (folders.some((folder) => NAMES_A_VARIANT.test(posix.basename(folder)))) return true;
  if (new Set(twins.map(({ path }) => path)).size < MIN_FILES) return false;
  const sizeOf = (folder: string): number =>
    [...sizes].reduce((total, [path, lines]) => total + (homeOf(folders, path) === folder ? lines : 0), 0);
  return twins.reduce((total, { lines }) => total + lines, 0) >= MIN_SHARE * Math.min(...folders.map(sizeOf));
}

/** The sets of folders that are copies of each other. `sizes` has the lines of code of each file. */
export function findCopiedFolders(families: PlacedCopy[][], sizes: Map<string, number>): string[][] {
  let sets: string[][] = [];
  for (const twins of groupBy(families.flatMap(twinsIn), ({ folders }) => folders.join('\0')).values()) {
    const folders = twins[0]?.folders ?? [];
    if (!areCopies(folders, twins, sizes)) continue;
    const joined = sets.filter((set) => folders.some((folder) => set.includes(folder)));
    sets = [...sets.filter((set) => !joined.includes(set)), [...new Set([...joined.flat(), ...folders])].sort()];
  }
  return sets;
}

/** The set that explains a family: each of its copies lies in another of those folders. */
export const foldersBehind = (family: PlacedCopy[], sets: string[][]): string[] | undefined =>
  sets.find((folders) => {
    const homes = new Set(family.map(({ facts }) => homeOf(folders, facts.path)));
    return homes.size === family.length && !homes.has(undefined);
  });
