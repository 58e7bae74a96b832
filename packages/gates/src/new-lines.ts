// Which lines are known to have been written after a baseline.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readLines, withScratch } from '@debtmap/engine/internal';
import { exportTree, findChanges, findLastChange, HistoryError } from '@debtmap/history/internal';
import { languagesOf } from '@debtmap/parser';
import { withoutLayout } from '@debtmap/scoring/internal';
import { findUpwards, groupBy, relativePath } from '@debtmap/support';
import { COPYING_MS, isOlderOnDisk } from './baseline-age.js';

/** `file` is relative to the analyzed root. */
export type LineTest = (file: string, line: number) => boolean;

/** How many lines on each side are compared, in turn, until they tell a line from others that read the same. */
const REACHES = [0, 1, 2, 4, 8];

const wordsOf = (lines: string[]): string[] => lines.map(withoutLayout).filter(Boolean);

const passageAt = (words: string[], index: number, reach: number): string =>
  words.slice(Math.max(index - reach, 0), index + reach + 1).join('\n');

function counterFor(texts: string[][]): (passage: string, reach: number) => number {
  const files = texts.map(wordsOf);
  const byReach = new Map<number, Map<string, string[]>>();
  return (passage, reach) => {
    const passages = (): string[] => files.flatMap((words) => words.map((_, index) => passageAt(words, index, reach)));
    if (!byReach.has(reach)) byReach.set(reach, groupBy(passages(), String));
    return byReach.get(reach)?.get(passage)?.length ?? 0;
  };
}

/** Lines are counted over all changed files together, so that one which only moved is not new. */
function gainedLines(before: string[][], after: Map<string, string[]>): LineTest {
  const [countBefore, countAfter] = [counterFor(before), counterFor([...after.values()])];
  return (file, line) => {
    const lines = after.get(file);
    if (!lines) return false;
    const [words, index] = [wordsOf(lines), wordsOf(lines.slice(0, line - 1)).length];
    for (const reach of REACHES) {
      const passage = passageAt(words, index, reach);
      const old = countBefore(passage, reach);
      if (countAfter(passage, reach) <= old) return false;
      if (old === 0) break;
    }
    return true;
  };
}

type Changes = Awaited<ReturnType<typeof findChanges>>;

async function changesBeyondDefaultBranch(top: string): Promise<Changes | undefined> {
  for (const since of ['origin/HEAD', 'origin/main', 'origin/master']) {
    try {
      return await findChanges(top, { since, staged: false });
    } catch (error) {
      if (!(error instanceof HistoryError)) throw error;
    }
  }
  return undefined;
}

/** What came after the baseline and is not merged yet. Merged code passed the gate of its day, perhaps before the upgrade. */
async function changesAfter(top: string, baseline: string): Promise<Changes> {
  const inside = relativePath(top, baseline);
  const uncommitted = await findChanges(top, { since: 'HEAD', staged: false });
  if (!uncommitted.base || inside.startsWith('../') || uncommitted.files.includes(inside)) return uncommitted;
  const unmerged = await changesBeyondDefaultBranch(top);
  const last = await findLastChange(top, inside);
  if (last && unmerged && !unmerged.files.includes(inside)) return unmerged;
  return last ? findChanges(top, { since: last.commit, staged: false }) : uncommitted;
}

function readAll(folder: string, files: string[]): Map<string, string[]> {
  const isFile = (file: string): boolean => !!statSync(join(folder, file), { throwIfNoEntry: false })?.isFile();
  return new Map(files.filter(isFile).map((file) => [file, readLines(join(folder, file))]));
}

async function askGit(top: string, baseline: string, root: string): Promise<LineTest | undefined> {
  const { base, files } = await changesAfter(top, baseline);
  if (!base) return undefined;
  const source = new Set(files.filter((file) => languagesOf(file).length > 0));
  const before = await withScratch('Cannot date the baseline', async (scratch) => {
    await exportTree(top, base, scratch, (path) => source.has(path));
    return readAll(scratch, [...source]);
  });
  const isGained = gainedLines([...before.values()], readAll(top, [...source]));
  // The baseline may have been written from a work tree with uncommitted changes.
  return (file, line) =>
    isGained(relativePath(top, join(root, file)), line) && !isOlderOnDisk(join(root, file), baseline);
}

/** The disk tells only of whole files, and only if those that the baseline knows were not copied or unpacked since. */
function askDisk(baseline: string, root: string, known: string[]): LineTest {
  const written = statSync(baseline).mtimeMs;
  const createdAt = (file: string): number => statSync(join(root, file)).birthtimeMs;
  const present = known.filter((file) => existsSync(join(root, file)));
  const isInPlace = present.length > 0 && present.every((file) => createdAt(file) < written - COPYING_MS);
  return (file) => isInPlace && createdAt(file) >= written;
}

/** `known` has the files for which the baseline has entries. Where nothing can be known, no line is new. */
export async function findNewLines(baseline: string, root: string, known: string[]): Promise<LineTest> {
  const [realBaseline, realRoot] = [realpathSync(baseline), realpathSync(root)];
  const top = findUpwards(realRoot, '.git');
  try {
    return (top ? await askGit(top, realBaseline, realRoot) : undefined) ?? askDisk(realBaseline, realRoot, known);
  } catch (error) {
    // A baseline needs no git.
    if (error instanceof HistoryError) return () => false;
    throw error;
  }
}
