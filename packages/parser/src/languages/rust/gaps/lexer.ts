import type { Span } from '@debtmap/model';

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*/,
    /[bc]?r(#*)"[^]*?(?:"\1|$)/,
    /[bc]?"(?:[^"\\]+|\\[^])*"?/,
    /b?'(?:[^'\\\n]|\\.[^'\n]{0,9})'/,
    /'?(?:r#)?[\p{L}\p{N}\p{M}_]+/u,
    /::|->|=>|[=!]=|\.\.[.=]?|\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Block comments nest. */
function endOfComment(source: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return source.length;
}

/** `<` and `>` are always tokens of their own. */
export function lex(source: string, start: number): Span[] {
  const tokens: Span[] = [];
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    if (match[0] === '/*') TOKEN.lastIndex = endOfComment(source, match.index);
    else if (!match[0].startsWith('//')) tokens.push({ start: match.index, end: TOKEN.lastIndex });
  }
  return tokens;
}
