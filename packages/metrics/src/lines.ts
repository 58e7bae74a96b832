import type { LineCounts, SourceTree } from '@debtmap/model';

export interface LineTable {
  counts: LineCounts;
  /** How many lines of code lie in a range of lines, both ends included. */
  codeLinesIn: (line: number, endLine: number) => number;
}

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** A line with any code is code, else one with any comment is a comment. Whitespace alone is always blank. */
export function countLines({ text, lineStarts, comments }: SourceTree): LineTable {
  const counts: LineCounts = { physical: lineStarts.length, code: 0, comment: 0, blank: 0 };
  const codeUpTo = new Uint32Array(lineStarts.length + 1);
  let nextComment = 0;

  const classify = (start: number, end: number): 'code' | 'comment' | 'blank' => {
    let kind: 'comment' | 'blank' = 'blank';
    for (let offset = start; offset < end; offset++) {
      if (isSpace(text.charCodeAt(offset))) continue;
      let comment = comments[nextComment];
      while (comment && comment.end <= offset) comment = comments[++nextComment];
      if (!comment || comment.start > offset) return 'code';
      kind = 'comment';
      offset = comment.end - 1;
    }
    return kind;
  };

  lineStarts.forEach((start, index) => {
    counts[classify(start, lineStarts[index + 1] ?? text.length)]++;
    codeUpTo[index + 1] = counts.code;
  });
  return { counts, codeLinesIn: (line, endLine) => (codeUpTo[endLine] ?? 0) - (codeUpTo[line - 1] ?? 0) };
}
