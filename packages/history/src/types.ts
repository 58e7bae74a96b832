/** What `readHistory` reads. */
export interface HistoryOptions {
  /** Absolute. It may be a subfolder of the repository. */
  root: string;
  /** Exactly this commit. The default is the work tree: HEAD plus uncommitted edits. */
  revision?: string;
  /** The window, back from the commit's date. */
  days: number;
  /** Counts first-parent commits. */
  maxCommits: number;
  /** With or without the dot. Only such files are read. */
  extensions: string[];
  cacheFolder?: string;
  signal?: AbortSignal;
}

/** One commit that touched a range. */
export interface Change {
  commit: string;
  /** Whole days before the head commit's date. */
  daysAgo: number;
  author: string;
  isFix: boolean;
  /** Added plus deleted, within the range that was asked for. */
  lines: number;
  /** Source files that the commit touched. */
  files: number;
}

/** What happened to some lines, or to a file. */
export interface RangeHistory {
  /** Newest first, without bulk edits and reformatting. */
  changes: Change[];
  /** Since its oldest line, or what that line replaced, appeared. A lower bound if `isOlderThanWindow`. */
  ageDays: number;
  isOlderThanWindow: boolean;
  /** Has uncommitted edits other than to whitespace. */
  isUncommitted: boolean;
}

/** A file that changes together with another. */
export interface Partner {
  file: string;
  /** That changed both files. */
  commits: number;
  /** Of the commits that changed the file that was asked about, from 0 to 1. */
  share: number;
}

/** The commits of a window, to be asked by file and line. */
export interface History {
  /** Two histories with the same state give the same answers. */
  state: string;
  head: string;
  headDate: string;
  /** First-parent commits read. */
  commits: number;
  /** Really covered. */
  days: number;
  /** False if the clone is shallow, `maxCommits` cut the window short or objects are missing. */
  isComplete: boolean;
  /**
   * The path is relative to the root, with `/`. Lines are today's, from 1 and inclusive; none means the whole file.
   * Undefined if git knows nothing of the file, or its history cannot be read.
   */
  of(path: string, line?: number, endLine?: number): RangeHistory | undefined;
  /** Files that change together with it, strongest first. */
  partnersOf(path: string): Partner[];
}
