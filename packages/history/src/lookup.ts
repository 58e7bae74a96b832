import { createPartnerFinder } from './co-changes.js';
import type { Committed } from './committed.js';
import { lineMapFor, type LineMap } from './lines/line-map.js';
import { countLines, LAST_SLOT, slotOfLine, type Mark, type Span } from './lines/slots.js';
import { FROM_THE_START, type Timeline } from './timeline.js';
import type { Change, History, RangeHistory } from './types.js';
import type { Uncommitted } from './uncommitted.js';

interface CurrentFile {
  /** Null if the file is not in the head commit. */
  timeline: Timeline | null;
  /** Present if the file differs from the head commit. */
  edited?: { lines: LineMap; marks: Mark[]; isRenamed: boolean };
}

const UNTOUCHED: Timeline = { age: FROM_THE_START, touches: [], origins: [[0, LAST_SLOT, FROM_THE_START]] };
const WHOLE_FILE: Span = [0, LAST_SLOT];

const brandNew = (): RangeHistory => ({ changes: [], ageDays: 0, isOlderThanWindow: false, isUncommitted: true });

function listCurrentFiles(committed: Committed, { diffs, untracked }: Uncommitted): Map<string, CurrentFile> {
  const atHead = new Map(committed.files.map(([path, timeline]) => [path, { timeline: timeline ?? UNTOUCHED }]));
  const files = new Map<string, CurrentFile>(atHead);
  for (const { oldPath } of diffs) if (oldPath !== null) files.delete(oldPath);
  for (const { oldPath, newPath, edits } of diffs) {
    if (newPath === null) continue;
    const timeline = oldPath === null ? null : atHead.get(oldPath)?.timeline;
    if (timeline === undefined) continue;
    const lines = lineMapFor(newPath);
    const marks = edits.filter(({ isWhitespace }) => !isWhitespace).flatMap((edit) => lines.locate(edit));
    lines.undo(edits);
    files.set(newPath, { timeline, edited: { lines, marks, isRenamed: oldPath !== newPath } });
  }
  for (const path of untracked) files.set(path, { timeline: null });
  return files;
}

function changesIn({ touches }: Timeline, [from, to]: Span, commits: Committed['commits']): Change[] {
  const linesByCommit = new Map<number, number>();
  for (const touch of touches) {
    // Most touches miss, and unpacking each one first would be the main cost of a lookup.
    if (touch[1] < from || touch[0] > to) continue;
    const [first, last, lines, commit] = touch;
    const share = first === last ? 1 : countLines(Math.max(first, from), Math.min(last, to)) / countLines(first, last);
    linesByCommit.set(commit, (linesByCommit.get(commit) ?? 0) + lines * share);
  }
  return [...linesByCommit].flatMap(([index, lines]) => {
    const commit = commits[index];
    return commit ? [{ ...commit, lines: Math.max(1, Math.round(lines)) }] : [];
  });
}

function ageOf({ origins }: Timeline, [from, to]: Span): number {
  let oldest = 0;
  for (const origin of origins) {
    if (origin[1] < from || origin[0] > to) continue;
    if (origin[2] === FROM_THE_START) return FROM_THE_START;
    oldest = Math.max(oldest, origin[2]);
  }
  return oldest;
}

function historyOf(committed: Committed, { timeline, edited }: CurrentFile, span: Span): RangeHistory {
  const isWholeFile = span === WHOLE_FILE;
  const atHead = edited && !isWholeFile ? edited.lines.ancestorsOf(span) : span;
  if (!timeline || !atHead) return brandNew();
  const age = isWholeFile ? timeline.age : ageOf(timeline, atHead);
  const isEdited = edited?.marks.some(([first, last]) => last >= span[0] && first <= span[1]) ?? false;
  return {
    changes: changesIn(timeline, atHead, committed.commits),
    ageDays: age === FROM_THE_START ? committed.days : age,
    isOlderThanWindow: age === FROM_THE_START && !committed.reachesRoot,
    isUncommitted: isEdited || (isWholeFile && edited?.isRenamed === true),
  };
}

export function createHistory(head: string, state: string, committed: Committed, uncommitted: Uncommitted): History {
  let known: Map<string, CurrentFile> | undefined;
  const files = (): Map<string, CurrentFile> => (known ??= listCurrentFiles(committed, uncommitted));
  let findPartners: History['partnersOf'] | undefined;
  return {
    state,
    head,
    headDate: committed.headDate,
    commits: committed.commitCount,
    days: committed.days,
    isComplete: committed.shortfall === null,
    of(path, line, endLine) {
      const file = files().get(path);
      const span: Span = line === undefined ? WHOLE_FILE : [slotOfLine(line), slotOfLine(endLine ?? line)];
      return file && historyOf(committed, file, span);
    },
    partnersOf(path) {
      findPartners ??= createPartnerFinder(files(), committed.commits);
      return findPartners(path);
    },
  };
}
