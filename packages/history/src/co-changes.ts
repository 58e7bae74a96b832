// Finds the files that change together with a file, which are called its partners.
import type { Timeline } from './timeline.js';
import type { Change, Partner } from './types.js';

const MAX_PARTNERS = 5;
const MIN_COMMITS = 3;
const MIN_SHARE = 0.3;
/** A partner must change this many times as often with the file as without it. */
const MIN_LIFT = 2;

/** A larger commit joins files that have little to do with each other. */
const MAX_FILES = 15;

export function createPartnerFinder(
  files: Map<string, { timeline: Timeline | null }>,
  all: Pick<Change, 'files'>[],
): (path: string) => Partner[] {
  const isSmall = (index: number): boolean => (all[index]?.files ?? Infinity) <= MAX_FILES;
  const commitsByFile = new Map<string, Set<number>>();
  const filesByCommit = new Map<number, string[]>();
  for (const [file, { timeline }] of files) {
    const commits = new Set(timeline?.touches.map((touch) => touch[3]).filter(isSmall));
    commitsByFile.set(file, commits);
    for (const commit of commits) filesByCommit.set(commit, [...(filesByCommit.get(commit) ?? []), file]);
  }
  return (path) => {
    const own = commitsByFile.get(path) ?? new Set();
    const together = new Map<string, number>();
    for (const commit of own) {
      for (const file of filesByCommit.get(commit) ?? []) together.set(file, (together.get(file) ?? 0) + 1);
    }
    together.delete(path);
    const shareWithout = ({ file, commits }: Partner): number =>
      ((commitsByFile.get(file)?.size ?? 0) - commits) / Math.max(1, filesByCommit.size - own.size);
    return [...together]
      .map(([file, commits]) => ({ file, commits, share: commits / own.size }))
      .filter(({ commits, share }) => commits >= MIN_COMMITS && share >= MIN_SHARE)
      .filter((partner) => partner.share >= MIN_LIFT * shareWithout(partner))
      .sort((a, b) => b.commits - a.commits || (a.file < b.file ? -1 : 1))
      .slice(0, MAX_PARTNERS);
  };
}
