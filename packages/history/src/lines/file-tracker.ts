import type { FileDiff } from '../git/patch-parser.js';
import type { LineMap } from './line-map.js';

export interface TrackedFile {
  /** In the version that tracking began at. */
  path: string;
  lines: LineMap;
}

/** Follows files from one version to the next through renames. */
export class FileTracker {
  /** By the path in the current version. Null where that file has no descendant; absent if nothing touched it yet. */
  private readonly files = new Map<string, TrackedFile | null>();

  constructor(private readonly createMap: (path: string) => LineMap) {}

  /** Shows each diff with its file as it is after the diff, then steps to the version before them. */
  undo(diffs: FileDiff[], visit: (file: TrackedFile, diff: FileDiff) => void): void {
    const steps = diffs.map((diff) => ({ diff, file: diff.newPath === null ? null : this.take(diff.newPath) }));
    for (const { diff, file } of steps) {
      if (file) visit(file, diff);
      if (diff.oldPath === null) continue;
      file?.lines.undo(diff.edits);
      this.files.set(diff.oldPath, file);
    }
  }

  /** Files that were touched, and that exist in the current version. */
  survivors(): TrackedFile[] {
    return [...this.files.values()].filter((file) => file !== null);
  }

  private take(path: string): TrackedFile | null {
    const file = this.files.get(path);
    this.files.set(path, null);
    return file === undefined ? { path, lines: this.createMap(path) } : file;
  }
}
