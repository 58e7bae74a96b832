// What the neutral tree leaves out, and the text still has: keywords, semicolons and parentheses.
import type { Comment, SourceTree, Span, SyntaxNode } from '@debtmap/model';

const edges = new WeakMap<SourceTree, Record<keyof Span, Map<number, Comment>>>();

export function commentAt(tree: SourceTree, edge: keyof Span, offset: number): Comment | undefined {
  const by = (key: keyof Span): Map<number, Comment> => new Map(tree.comments.map((each) => [each[key], each]));
  const known = edges.get(tree) ?? { start: by('start'), end: by('end') };
  edges.set(tree, known);
  return known[edge].get(offset);
}

/** Where the last token before an offset ends. */
export function tokenBefore(tree: SourceTree, offset: number): number {
  for (let at = offset; ;) {
    const comment = commentAt(tree, 'end', at);
    if (!comment && !/\s/.test(tree.text.charAt(at - 1))) return at;
    at = comment?.start ?? at - 1;
  }
}

/** Where the first token from an offset on starts. */
export function tokenAfter(tree: SourceTree, offset: number): number {
  for (let at = offset; ;) {
    const comment = commentAt(tree, 'start', at);
    if (!comment && !/\s/.test(tree.text.charAt(at))) return at;
    at = comment?.end ?? at + 1;
  }
}

export const charBefore = (tree: SourceTree, offset: number): string => tree.text.charAt(tokenBefore(tree, offset) - 1);

export const charAfter = (tree: SourceTree, offset: number): string => tree.text.charAt(tokenAfter(tree, offset));

/** The word that ends just before an offset, or an empty one. */
export function wordBefore(tree: SourceTree, offset: number): Span & { word: string } {
  const end = tokenBefore(tree, offset);
  const word = /[\w$]*$/.exec(tree.text.slice(Math.max(end - 12, 0), end))?.[0] ?? '';
  return { word, start: end - word.length, end };
}

/** With the parentheses around it, as far as they lie inside `bounds`. */
export function withParentheses(tree: SourceTree, span: Span, bounds: Span): Span {
  const [start, end] = [tokenBefore(tree, span.start) - 1, tokenAfter(tree, span.end) + 1];
  const isWrapped =
    tree.text[start] === '(' && tree.text[end - 1] === ')' && start >= bounds.start && end <= bounds.end;
  return isWrapped ? withParentheses(tree, { start, end }, bounds) : span;
}

/** In `let a, b`, `b` is not the first declarator. */
export const isLaterDeclarator = (tree: SourceTree, node: SyntaxNode): boolean =>
  node.kind === 'variable' && charBefore(tree, node.start) === ',';

export const hasLaterDeclarator = (tree: SourceTree, node: SyntaxNode): boolean =>
  node.kind === 'variable' && charAfter(tree, node.end) === ',';

/** With a declaration's keyword, and with the semicolon that guards a line such as `;[a, b] = pair`. */
export function startOf(tree: SourceTree, statement: SyntaxNode): number {
  const { text } = tree;
  if (statement.kind === 'variable') return wordBefore(tree, statement.start).start;
  const isGuarded = text[statement.start - 1] === ';' && startsLine(text, statement.start - 1);
  return statement.start - Number(isGuarded);
}

/** With its semicolon, unless that guards the next line. */
export function endOf(tree: SourceTree, statement: SyntaxNode): number {
  const { text } = tree;
  const next = tokenAfter(tree, statement.end);
  const isClosed = text[statement.end - 1] === ';' || statement.kind === 'function' || text[next] !== ';';
  const end = isClosed ? statement.end : next + 1;
  return text[end - 1] === ';' && startsLine(text, end - 1) ? tokenBefore(tree, end - 1) : end;
}

export const lineStart = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;

export const startsLine = (text: string, offset: number): boolean =>
  text.slice(lineStart(text, offset), offset).trim() === '';

export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';

/** Where the comments start that stand on lines of their own above an offset. */
export function withCommentsAbove(tree: SourceTree, offset: number): number {
  let start = offset;
  for (let at = offset; at > 0; at--) {
    const comment = commentAt(tree, 'end', at);
    if (comment && !startsLine(tree.text, comment.start)) break;
    if (comment) at = (start = comment.start) + 1;
    else if (!/\s/.test(tree.text.charAt(at - 1))) break;
  }
  return start;
}

/** Where the comment ends that follows an offset and closes its line. */
export function withCommentBeside(tree: SourceTree, offset: number): number {
  let at = offset;
  while (/[ \t]/.test(tree.text.charAt(at))) at++;
  const end = commentAt(tree, 'start', at)?.end;
  return end !== undefined && /^[ \t]*(?:\n|$)/.test(tree.text.slice(end, end + 80)) ? end : offset;
}
