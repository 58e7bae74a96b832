// Where statements are taken out of a list and others are put in. Without semicolons, neighbours could run together.
import type { Span, SyntaxNode } from '@debtmap/model';
import type { Edit } from '../../../steps.js';
import { textOf } from '../../../subject.js';
import { charAfter, charBefore, endOf, startOf, tokenAfter, withCommentBeside, withCommentsAbove } from '../tokens.js';
import type { Printer } from './printer.js';

const CONTINUES = /^[([`+\-/<*]/;

/** Statements with their comments. Those that close a block go with its last statement. */
export function spanOfStatements({ tree }: Printer, statements: SyntaxNode[], parent: SyntaxNode): Span {
  const [first = parent, last = parent] = [statements[0], statements.at(-1)];
  const isListed = parent.kind === 'block' || parent.kind === 'case';
  const [start, end] = [startOf(tree, first), endOf(tree, last)];
  const isClosing = parent.kind === 'block' && tokenAfter(tree, end) === parent.end - 1;
  const rest = isClosing ? textOf({ tree }, { start: end, end: parent.end - 1 }).trimEnd() : '';
  const keepsRest = /falls? ?through|eslint-enable|#endregion/i.test(rest);
  return {
    start: isListed ? withCommentsAbove(tree, start) : start,
    end: rest && !keepsRest ? end + rest.length : withCommentBeside(tree, end),
  };
}

function endsWithBlock(node: SyntaxNode): boolean {
  if (node.kind === 'if') return endsWithBlock(node.otherwise ?? node.body);
  if (node.kind === 'loop' || node.kind === 'labeled') return !!node.body && endsWithBlock(node.body);
  return /^(?:block|try|switch|function)$/.test(node.kind);
}

/** Whether the statement before an offset cannot take what follows for its own. A file without semicolons always guards. */
const isAfterClosed = ({ tree, style }: Printer, offset: number, previous: SyntaxNode | undefined): boolean =>
  !!style.semicolon &&
  (!previous || charBefore(tree, offset) === ';' || (charBefore(tree, offset) === '}' && endsWithBlock(previous)));

/** Statements, made safe to follow others that may have no semicolon. */
export const guarded = (text: string): string =>
  text.replace(/^(?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*/, (comments) =>
    CONTINUES.test(text.slice(comments.length)) ? `${comments};` : comments,
  );

/** Puts statements in the place of a span of a list. `previous` is the statement before it. */
export function replaceStatements(printer: Printer, span: Span, text: string, previous: SyntaxNode | undefined): Edit {
  const { tree } = printer;
  const next = tokenAfter(tree, span.end);
  const sharesLine = !tree.text.slice(span.end, next).includes('\n') && !/[};]/.test(tree.text.charAt(next));
  const isOpen = !text.endsWith(';') && (sharesLine || CONTINUES.test(charAfter(tree, span.end)));
  const isCommented = /\/\/.*$/.test(text) && !/^[ \t]*(?:\n|$)/.test(tree.text.slice(span.end, span.end + 80));
  const end = /\/\/.*$/.test(text) ? '\n;' : ';';
  return printer.put(
    span,
    (isAfterClosed(printer, span.start, previous) ? text : guarded(text)) + (isOpen ? end : isCommented ? '\n' : ''),
  );
}
