import type { Patch } from './git/patch-parser.js';
import { FileTracker } from './lines/file-tracker.js';
import { lineMapFor } from './lines/line-map.js';
import { countLines, type Mark } from './lines/slots.js';

/** The age of what was there before the oldest commit that was read. */
export const FROM_THE_START = -1;

/** A span, the lines added plus deleted there, and the index of the commit. */
export type Touch = [first: number, last: number, lines: number, commit: number];

/** What happened to a file, in the slots of the head commit. */
export interface Timeline {
  age: number;
  /** Newest first. */
  touches: Touch[];
  /** Spans with the age of the lines that they descend from. */
  origins: Mark[];
}

export interface DatedPatch {
  patch: Patch;
  daysAgo: number;
  isMechanical: boolean;
}

/** The timeline of each file that the patches, newest first, touched. Paths are from the top of the repository. */
export function traceTimelines(patches: DatedPatch[]): Map<string, Timeline> {
  const timelines = new Map<string, Timeline>();
  const tracker = new FileTracker(lineMapFor);
  patches.forEach(({ patch, daysAgo, isMechanical }, commit) => {
    tracker.undo(patch.diffs, ({ path, lines }, { oldPath, edits }) => {
      const timeline = timelines.get(path) ?? { age: FROM_THE_START, touches: [], origins: [] };
      timelines.set(path, timeline);
      if (oldPath === null) timeline.age = daysAgo;
      for (const edit of edits) {
        for (const [first, last, count] of lines.locate(edit)) {
          if (!isMechanical && !edit.isWhitespace) timeline.touches.push([first, last, count, commit]);
          if (edit.removed === 0 && countLines(first, last) > 0) timeline.origins.push([first, last, daysAgo]);
        }
      }
    });
  });
  for (const { path, lines } of tracker.survivors()) {
    for (const [first, last] of lines.descendants()) {
      if (countLines(first, last) > 0) timelines.get(path)?.origins.push([first, last, FROM_THE_START]);
    }
  }
  return timelines;
}
