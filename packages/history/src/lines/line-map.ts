import { inAnyLanguage } from '../languages/index.js';
import type { Edit } from './edits.js';
import { addMark, gapAtOrBelow, LAST_SLOT, linesOf, slotOfLine, type Mark, type Span } from './slots.js';

/** For each line of some version of a file, the slots that descend from it in the version that the map began at. */
export class LineMap {
  /** The first and last slot of each line. The file's length is unknown, so this covers only what edits reached. */
  private spans = new Int32Array(0);
  /** How far the lines below those have moved. */
  private shift = 0;
  /** Lines that were inserted later. A span may surround them, but they do not descend from it. */
  private readonly younger = new Set<number>();

  /** With `keepsBodies`, statements deleted from a body belong to the line above them, not to a gap. */
  constructor(private readonly keepsBodies: boolean) {}

  /** Where an edit that led to the current version lies. The values are lines added plus deleted. */
  locate(edit: Edit): Mark[] {
    const { newStart, added, removed } = edit;
    if (added === 0) {
      const slot = this.slotOfDeletion(edit);
      return [[slot, slot, removed]];
    }
    const marks: Mark[] = [];
    for (let offset = 0; offset < added; offset++) {
      const replaced = Math.floor(((offset + 1) * removed) / added) - Math.floor((offset * removed) / added);
      this.markLine(marks, newStart + offset, 1 + replaced);
    }
    return marks;
  }

  /** Steps to the version before the edits, which are in order. */
  undo(edits: Edit[]): void {
    const lastEdit = edits.at(-1);
    if (!lastEdit) return;
    const length = Math.max(this.spans.length / 2, lastEdit.newStart + lastEdit.added);
    const growth = edits.reduce((total, { added, removed }) => total + added - removed, 0);
    const spans = new Int32Array(2 * (length - growth));
    let kept = 0;
    for (const edit of edits) {
      this.copy(kept, edit.newStart, spans, edit.oldStart - (edit.newStart - kept));
      if (edit.removed === 0) this.noteInsertion(edit);
      else this.mapRemovedLines(edit, spans);
      kept = edit.newStart + edit.added;
    }
    this.copy(kept, length, spans, kept - growth);
    this.spans = spans;
    this.shift += growth;
  }

  /** Every slot that descends from the current version. */
  descendants(): Mark[] {
    const marks: Mark[] = [];
    const length = this.spans.length / 2;
    for (let index = 0; index < length; index++) this.markLine(marks, index, 0);
    return [...marks, [this.first(length), LAST_SLOT, 0]];
  }

  /** The lines of the current version that a span descends from, as slots, or null if it is all new. */
  ancestorsOf([first, last]: Span): Span | null {
    const start = this.findLine((index) => this.last(index) >= first);
    const end = this.findLine((index) => this.first(index) > last);
    return start < end ? [slotOfLine(start + 1), slotOfLine(end)] : null;
  }

  private first(index: number): number {
    return this.spans[2 * index] ?? slotOfLine(index + 1 + this.shift);
  }

  private last(index: number): number {
    return this.spans[2 * index + 1] ?? slotOfLine(index + 1 + this.shift);
  }

  private markLine(marks: Mark[], index: number, value: number): void {
    const first = this.first(index);
    const last = this.last(index);
    let isMarked = false;
    if (first < last) {
      for (let [line, end] = linesOf(first, last); line <= end; line++) {
        if (this.younger.has(line)) continue;
        addMark(marks, slotOfLine(line), isMarked ? 0 : value);
        isMarked = true;
      }
    }
    if (!isMarked) addMark(marks, first, value);
  }

  private noteInsertion({ newStart, added }: Edit): void {
    const above = newStart === 0 ? 0 : this.last(newStart - 1);
    const [first, last] = linesOf(above + 1, this.first(newStart + added) - 1);
    for (let line = first; line <= last; line++) this.younger.add(line);
  }

  private findLine(isReached: (index: number) => boolean): number {
    let [low, high] = [0, LAST_SLOT];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isReached(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private slotOfDeletion({ newStart, isInBody }: Edit): number {
    if (newStart === 0) return gapAtOrBelow(0);
    const above = this.last(newStart - 1);
    const isWithinRewrite = above >= this.first(newStart);
    return isWithinRewrite || (isInBody && this.keepsBodies) ? above : gapAtOrBelow(above);
  }

  /** Replaced lines share out their replacements in order. */
  private mapRemovedLines(edit: Edit, spans: Int32Array): void {
    const { oldStart, removed, newStart, added } = edit;
    if (added === 0) {
      spans.fill(this.slotOfDeletion(edit), 2 * oldStart, 2 * (oldStart + removed));
      return;
    }
    for (let offset = 0; offset < removed; offset++) {
      spans[2 * (oldStart + offset)] = this.first(newStart + Math.floor((offset * added) / removed));
      spans[2 * (oldStart + offset) + 1] = this.last(newStart + Math.ceil(((offset + 1) * added) / removed) - 1);
    }
  }

  private copy(start: number, end: number, target: Int32Array, targetStart: number): void {
    const stored = this.spans.subarray(2 * start, 2 * end);
    target.set(stored, 2 * targetStart);
    for (let offset = stored.length / 2; offset < end - start; offset++) {
      const at = 2 * (targetStart + offset);
      target[at] = target[at + 1] = this.first(start + offset);
    }
  }
}

const INDENTED_FILE = new RegExp(`\\.${inAnyLanguage('indentedExtensions')}$`);

/** Where no bracket closes a function, a deletion at its very end would otherwise fall outside it. */
export const lineMapFor = (path: string): LineMap => new LineMap(INDENTED_FILE.test(path));
