// Python's text as logical lines. The tree alone will not do: it has no `pass`, no parentheses and no comments.
import type { SourceTree, Span } from '@debtmap/model';
import { lexLogicalLines } from '@debtmap/parser/internal';
import type { Edit } from '../../steps.js';
import { holds } from '../../subject.js';

/** A logical line. Its span has its indentation and its comment, and not its line end. */
export interface Line extends Span {
  indent: string;
  /** From its first token to its last. */
  code: Span;
  tokens: Span[];
}

/** Comments that speak of the function or the block that they are in, and not of the next line. */
const STAYS = /^\s*#\s*(?:type: ?\(|fmt: ?on|pylint: ?disable=)/;

const indentOf = (text: string): string => /^[ \t]*/.exec(text)?.[0] ?? '';

const lineStartAt = (text: string, offset: number): number => offset && text.lastIndexOf('\n', offset - 1) + 1;

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let tokens: Span[] = [];
  for (const token of [...lexLogicalLines(text).tokens, { start: text.length, end: text.length }]) {
    if (token.start < text.length && text[token.start] !== '\n') {
      tokens.push(token);
      continue;
    }
    const code = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
    const start = lineStartAt(text, code.start);
    if (tokens.length > 0) lines.push({ start, end: token.start, indent: text.slice(start, code.start), code, tokens });
    tokens = [];
  }
  return lines;
}

/** Lines that begin with `from` begin with `to` instead. One that stands further left keeps its place if it can. */
function shifted(indent: string, from: string, to: string): string {
  if (indent.startsWith(from)) return to + indent.slice(from.length);
  return indent.length > to.length ? to : indent;
}

export class Layout {
  readonly lines: Line[];

  constructor(readonly text: string) {
    this.lines = linesOf(text);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  columnOf(offset: number): number {
    return offset - lineStartAt(this.text, offset);
  }

  /** The indentation of the physical line at an offset. */
  indentAt(offset: number): string {
    return indentOf(this.text.slice(lineStartAt(this.text, offset), offset));
  }

  /** The last line whose code starts at or before an offset. */
  lineAt(offset: number): Line {
    const line = this.lines.findLast(({ code }) => code.start <= offset);
    if (!line) throw new RangeError('No code stands before this offset');
    return line;
  }

  linesIn({ start, end }: Span): Line[] {
    return this.lines.filter(({ code }) => code.end > start && code.start < end);
  }

  tokensIn(span: Span): Span[] {
    return this.linesIn(span).flatMap(({ tokens }) => tokens.filter((token) => holds(span, token)));
  }

  /** Whether no other code shares a line with these statements. */
  standsAlone({ start, end }: Span): boolean {
    const rest = this.text.slice(end, this.lineAt(end - 1).code.end);
    return this.lineAt(start).code.start === start && /^[\s;]*$/.test(rest);
  }

  /** The comment at the end of a line, or nothing. */
  commentOf({ code, end }: Line): string {
    return this.text.slice(code.end, end).trim();
  }

  /** Where a line starts, with the comments right above it. */
  startWithComments(line: Line): number {
    const floor = this.lines[this.lines.indexOf(line) - 1]?.end ?? -1;
    let { start } = line;
    while (start - 1 > floor) {
      const above = lineStartAt(this.text, start - 1);
      const text = this.text.slice(above, start);
      if (!text.startsWith(`${line.indent}#`) || STAYS.test(text) || (floor < 0 && /^#!|coding[:=]/.test(text))) break;
      start = above;
    }
    return start;
  }

  /** Where statements end, with the comments below them that are indented further than they are. */
  endWithComments({ start, end }: Span): number {
    const deeper = new RegExp(`(?:\\s*\\n[ \\t]{${this.lineAt(start).indent.length + 1},}#[^\\n]*)*`, 'y');
    deeper.lastIndex = this.lineAt(end - 1).end;
    deeper.test(this.text);
    return deeper.lastIndex;
  }

  /** A span's text at another indentation, with some edits made. What is inside a string stays as it is. */
  moved(span: Span, from: string, to: string, edits: Edit[] = []): string {
    const fixed = [...edits, ...this.tokensIn(span)];
    const shifts = [...this.slice(span).matchAll(/(?<=^|\n)[ \t]*(?=[^ \t\n])/g)].flatMap(({ 0: indent, index }) => {
      const start = span.start + index;
      const isFree = this.columnOf(start) === 0 && !fixed.some((each) => each.start < start && start < each.end);
      return isFree ? { start, end: start + indent.length, text: shifted(indent, from, to) } : [];
    });
    let [result, copied] = ['', span.start];
    for (const edit of [...shifts, ...edits].sort((left, right) => left.start - right.start)) {
      result += this.text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    return result + this.text.slice(copied, span.end);
  }
}

const layouts = new WeakMap<SourceTree, Layout>();

export function layoutOf(tree: SourceTree): Layout {
  const layout = layouts.get(tree) ?? new Layout(tree.text);
  layouts.set(tree, layout);
  return layout;
}
