const TYPE_PARAMETERS =
  /^[ \t]*(?:(?:async[ \t]+)?def|class|type)[ \t]+\w+\[(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*\]/gm;

/** A string, a comment, a bracket or a line end. */
const TOKEN =
  /"""(?:[^\\]|\\[^])*?"""|'''(?:[^\\]|\\[^])*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|#.*|[()[\]{}\n]/g;

/** Below a decorator, the grammar takes a comment that is indented less for the end of the block. */
const DECORATOR_WITH_COMMENTS = /^([ \t]+@.*)((?:\n[ \t]*#.*)+)/gm;

export function bridgeGrammarGaps(text: string): string {
  return joinBracketedLines(
    text
      .replace(TYPE_PARAMETERS, (header) => header.replaceAll('=', ','))
      .replace(
        DECORATOR_WITH_COMMENTS,
        (_, decorator: string, comments: string) => decorator + comments.replace(/./g, ' '),
      ),
  );
}

/** The grammar takes a line inside brackets that is indented less than its block for the end of that block. */
function joinBracketedLines(text: string): string {
  let depth = 0;
  return text.replace(TOKEN, (token) => {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth = Math.max(depth - 1, 0);
    else if (depth > 0 && (token === '\n' || token.startsWith('#'))) return ' '.repeat(token.length);
    return token;
  });
}
