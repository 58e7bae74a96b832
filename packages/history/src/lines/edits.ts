import { isBodyCode } from './body-code.js';

/** Starts count from 0. */
export interface Hunk {
  oldStart: number;
  oldLines: string[];
  newStart: number;
  newLines: string[];
}

/** An insertion, a deletion or a replacement. Starts count from 0. */
export interface Edit {
  oldStart: number;
  removed: number;
  newStart: number;
  added: number;
  isWhitespace: boolean;
  /** It only inserts or only deletes, and those lines continue the code above rather than start a definition. */
  isInBody: boolean;
}

type Paragraph = [start: number, end: number];

const isBlank = (line: string): boolean => !/[^ \t\r\f\v]/.test(line);
const squeeze = (lines: string[]): string => lines.join('').replace(/[ \t\r\f\v]+/g, '');
const wordsOf = (lines: string[]): Set<string> => new Set(lines.join(' ').match(/\w+/g));

function toEdit({ oldStart, oldLines, newStart, newLines }: Hunk): Edit {
  const isReplacement = oldLines.length > 0 && newLines.length > 0;
  const lines = oldLines.length > 0 ? oldLines : newLines;
  return {
    oldStart,
    removed: oldLines.length,
    newStart,
    added: newLines.length,
    isWhitespace: isReplacement ? squeeze(oldLines) === squeeze(newLines) : lines.every(isBlank),
    isInBody: !isReplacement && isBodyCode(lines),
  };
}

function paragraphsOf(lines: string[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  lines.forEach((line, index) => {
    if (isBlank(line)) return;
    const last = paragraphs.at(-1);
    if (last?.[1] === index) last[1]++;
    else paragraphs.push([index, index + 1]);
  });
  return paragraphs;
}

function mostAlike(lines: string[], paragraphs: Paragraph[], others: string[]): Paragraph {
  if (paragraphs.length <= 1) return paragraphs[0] ?? [0, 0];
  const wanted = wordsOf(others);
  const scored = paragraphs.map((paragraph) => {
    const words = wordsOf(lines.slice(...paragraph));
    const shared = [...words].filter((word) => wanted.has(word)).length;
    return { paragraph, likeness: shared / (words.size + wanted.size + 1) };
  });
  return scored.reduce((best, next) => (next.likeness > best.likeness ? next : best)).paragraph;
}

/**
 * Git joins an edited line and a function added or removed right beside it into one hunk. Parting them keeps the one
 * from inheriting the history of the other.
 */
export function editsOf(hunk: Hunk): Edit[] {
  const whole = toEdit(hunk);
  if (whole.removed === 0 || whole.added === 0 || whole.isWhitespace) return [whole];
  const { oldStart, oldLines, newStart, newLines } = hunk;
  if (!oldLines.some(isBlank) && !newLines.some(isBlank)) return [whole];
  const [oldParagraphs, newParagraphs] = [paragraphsOf(oldLines), paragraphsOf(newLines)];
  if (oldParagraphs.length > 1 && newParagraphs.length > 1) return [whole];

  const [oldFrom, oldTo] = mostAlike(oldLines, oldParagraphs, newLines);
  const [newFrom, newTo] = mostAlike(newLines, newParagraphs, oldLines);
  const part = (oldPart: Paragraph, newPart: Paragraph): Edit =>
    toEdit({
      oldStart: oldStart + oldPart[0],
      oldLines: oldLines.slice(...oldPart),
      newStart: newStart + newPart[0],
      newLines: newLines.slice(...newPart),
    });
  return [
    part([0, oldFrom], [0, 0]),
    part([oldFrom, oldFrom], [0, newFrom]),
    part([oldFrom, oldTo], [newFrom, newTo]),
    part([oldTo, whole.removed], [newTo, newTo]),
    part([whole.removed, whole.removed], [newTo, whole.added]),
  ].filter(({ removed, added }) => removed + added > 0);
}

export const invert = ({ oldStart, removed, newStart, added, ...traits }: Edit): Edit => ({
  ...traits,
  oldStart: newStart,
  removed: added,
  newStart: oldStart,
  added: removed,
});
