// Across files: runs with one hash are copies, and overlapping runs with the same copies are one longer clone.
import { RUN_CELLS } from './fingerprint.js';

export interface Copy {
  /** Its index among the fingerprints. */
  file: number;
  line: number;
  endLine: number;
  first: number;
  last: number;
}

const lengthOf = ({ line, endLine }: Copy): number => endLine - line + 1;

/** The hashes that occur more than once. Sorting finds them without an object for each run. */
function repeatedIn(fingerprints: Float64Array[]): Set<number> {
  const hashes = new Float64Array(fingerprints.reduce((total, { length }) => total + length / RUN_CELLS, 0));
  let count = 0;
  for (const runs of fingerprints)
    for (let cell = 0; cell < runs.length; cell += RUN_CELLS) hashes[count++] = runs[cell] ?? 0;
  return new Set(hashes.sort().filter((hash, index) => hash === hashes[index - 1]));
}

function groupsIn(fingerprints: Float64Array[]): Copy[][] {
  const groups = new Map([...repeatedIn(fingerprints)].map((hash): [number, Copy[]] => [hash, []]));
  fingerprints.forEach((runs, file) => {
    for (let cell = 0; cell < runs.length; cell += RUN_CELLS) {
      const group = groups.get(runs[cell] ?? 0);
      if (!group) continue;
      const [line = 0, endLine = 0, first = 0, last = 0] = runs.subarray(cell + 1, cell + RUN_CELLS);
      const previous = group.at(-1);
      // Code that repeats itself closely matches at every step.
      if (previous?.file !== file || previous.endLine < line) group.push({ file, line, endLine, first, last });
    }
  });
  const byPlace = ([left]: Copy[], [right]: Copy[]): number =>
    left && right ? left.file - right.file || left.first - right.first : 0;
  return [...groups.values()].filter(({ length }) => length > 1).sort(byPlace);
}

function joinOverlapping(groups: Copy[][]): Copy[][] {
  const families: Copy[][] = [];
  /** The latest family, by where its copies lie in relation to each other. */
  const open = new Map<string, Copy[]>();
  for (const group of groups) {
    const start = group[0]?.first ?? 0;
    const key = group.map(({ file, first }) => `${file}:${first - start}`).join();
    const family = open.get(key);
    const continues = family?.every(
      (copy, index) =>
        (group[index]?.first ?? 0) <= copy.last + 1 &&
        (family[index + 1]?.file !== copy.file || (group[index]?.endLine ?? 0) < (family[index + 1]?.line ?? 0)),
    );
    if (family && continues)
      family.forEach((copy, index) =>
        Object.assign(copy, { endLine: group[index]?.endLine, last: group[index]?.last }),
      );
    else families.push(open.set(key, group).get(key) ?? group);
  }
  return families;
}

export const duplicatedLines = (family: Copy[]): number =>
  family.slice(1).reduce((total, copy) => total + lengthOf(copy), 0);

/** Each family once: what lies inside a larger clone is not listed again. */
export function findFamilies(fingerprints: Float64Array[]): Copy[][] {
  const families = joinOverlapping(groupsIn(fingerprints)).sort(
    (left, right) => duplicatedLines(right) - duplicatedLines(left),
  );
  const taken = new Map<number, Set<number>>();
  const linesOf = (copy: Copy): number[] => Array.from({ length: lengthOf(copy) }, (_, index) => copy.line + index);
  const isTaken = (copy: Copy): boolean => linesOf(copy).some((line) => taken.get(copy.file)?.has(line));
  return families.flatMap((whole) => {
    const [listed, ...alsoListed] = whole.filter(isTaken);
    // Of the copies that a larger clone already holds, one is enough to point to.
    const family = listed && alsoListed.length > 0 ? [...whole.filter((copy) => !isTaken(copy)), listed] : whole;
    if (family.length < 2) return [];
    for (const copy of family) {
      const lines = taken.get(copy.file) ?? new Set<number>();
      for (const line of linesOf(copy)) lines.add(line);
      taken.set(copy.file, lines);
    }
    return [family];
  });
}
