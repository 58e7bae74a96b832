// Applies edits to a text as it was saved, and follows offsets through them.
import type { SourceTree, Span } from '@debtmap/model';
import type { Edit } from '../steps.js';

export const inOrder = (edits: Edit[]): Edit[] =>
  edits.toSorted((left, right) => left.start - right.start || left.end - right.end);

const growthOf = ({ start, end, text }: Edit): number => text.length - (end - start);

function lineEndOf(saved: string): string {
  const counts = ['\n', '\r\n', '\r'].map((end) => ({
    end,
    count: saved.match(/\r\n?|\n/g)?.filter((each) => each === end).length ?? 0,
  }));
  return counts.reduce((most, each) => (each.count > most.count ? each : most)).end;
}

/** The edits are of the tree's text, which has lost the byte order mark and the `\r`s that `saved` may have. */
export function applyEdits(saved: string, { text }: Pick<SourceTree, 'text'>, edits: Edit[]): string {
  const lineEnd = saved.includes('\r') ? lineEndOf(saved) : '\n';
  let [offset, savedOffset] = [0, Number(saved.startsWith('\uFEFF'))];
  const advanceTo = (target: number): number => {
    if (target < offset) throw new RangeError('Two edits overlap');
    for (; offset < target; offset++)
      savedOffset += text[offset] === '\n' && saved.startsWith('\r\n', savedOffset) ? 2 : 1;
    return savedOffset;
  };
  let [result, copied] = ['', 0];
  for (const edit of inOrder(edits)) {
    result += saved.slice(copied, advanceTo(edit.start)) + edit.text.replaceAll('\n', lineEnd);
    copied = advanceTo(edit.end);
  }
  return result + saved.slice(copied);
}

/** Where a span is after the edits. It grows to hold each edit that it overlaps, and each insertion at its ends. */
export function spanAfter(span: Span, edits: Edit[]): Span {
  let { start, end } = span;
  for (const edit of edits) {
    if (edit.start < span.start) start += edit.end > span.start ? edit.start - span.start : growthOf(edit);
    const isInsertion = edit.start === edit.end;
    if (edit.start < span.end || (isInsertion && edit.start === span.end))
      end += growthOf(edit) + Math.max(edit.end - span.end, 0);
  }
  return { start, end };
}

/** Where the character at an offset is after the edits. If it is replaced, that is where the replacement starts. */
export const offsetAfter = (offset: number, edits: Edit[]): number =>
  edits.reduce(
    (moved, edit) => moved + (edit.end <= offset ? growthOf(edit) : Math.min(edit.start - offset, 0)),
    offset,
  );

/** The edits that undo these, as far as offsets go. */
export function undoing(edits: Edit[], { text }: Pick<SourceTree, 'text'>): Edit[] {
  let shift = 0;
  return inOrder(edits).map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}
