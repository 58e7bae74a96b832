// Writes new code in a file's style, and moves old code to another depth.
import type { SourceTree, Span } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import type { Edit } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import { styleOf, type Style } from '../style.js';
import { indentAt } from '../tokens.js';

/** Stands for a line end inside a string, so that no indenting touches it. */
const KEPT_LINE_END = '\r';

export const finished = (text: string): string => text.replaceAll(KEPT_LINE_END, '\n');

/** Indents each line but the first. */
export const indented = (text: string, indent: string): string => text.replace(/\n(?=[^\n])/g, `\n${indent}`);

/** All text here is relative: its first line has no indentation, and the others only what they have more. */
export class Printer {
  readonly style: Style;
  private readonly strings: Span[] = [];
  readonly tree: SourceTree;

  constructor({ tree, fn }: Subject) {
    this.tree = tree;
    this.style = styleOf({ tree });
    const { text } = tree;
    walk(fn, (node) => {
      const isString = node.kind === 'template' || (node.kind === 'literal' && /['"`]/.test(text.charAt(node.start)));
      if (isString && text.slice(node.start, node.end).includes('\n')) this.strings.push(node);
    });
  }

  /** The text of a span, with some edits made. `base` is the indentation that its lines lose. */
  take(span: Span, edits: Edit[] = [], base = indentAt(this.tree.text, span.start)): string {
    const outdent = new RegExp(`\\n[ \\t]{0,${base.length}}`, 'g');
    const copy = (start: number, end: number): string =>
      this.tree.text
        .slice(start, end)
        .replace(/\n/g, (lineEnd, at: number) =>
          this.strings.some((each) => each.start <= start + at && start + at < each.end) ? KEPT_LINE_END : lineEnd,
        )
        .replace(outdent, '\n');
    let [result, copied] = ['', span.start];
    for (const edit of edits.toSorted((left, right) => left.start - right.start)) {
      result += copy(copied, edit.start) + indented(edit.text, indentAt(this.tree.text, edit.start).slice(base.length));
      copied = edit.end;
    }
    return result + copy(copied, span.end);
  }

  /** An edit of the file. */
  put({ start, end }: Span, text: string, indent = indentAt(this.tree.text, start)): Edit {
    return { start, end, text: finished(indented(text, indent)) };
  }

  statement(text: string): string {
    return text + this.style.semicolon;
  }

  /** Joins statements that are no part of one thought. */
  paragraphs(...texts: string[]): string {
    return texts.filter(Boolean).join('\n\n');
  }

  /** Joins statements that are. Where blocks have room inside them, they have it around them too. */
  lines(...texts: string[]): string {
    return texts.filter(Boolean).reduce((all, text, index, list) => {
      const isApart = this.style.padsBlocks && `${list[index - 1]}${text}`.includes('\n');
      return index === 0 ? text : `${all}\n${isApart ? '\n' : ''}${text}`;
    }, '');
  }

  /** With the space before it. */
  block(body: string): string {
    const { indent, padsBlocks, bracesOnOwnLine } = this.style;
    const room = padsBlocks ? '\n' : '';
    return `${bracesOnOwnLine ? '\n' : ' '}{${room}${indented(`\n${body}`, indent)}${room}\n}`;
  }

  parentheses(text: string): string {
    return text ? `(${this.style.pad}${text}${this.style.pad})` : '()';
  }

  record(names: string[]): string {
    return `{${this.style.bracePad}${names.join(', ')}${this.style.bracePad}}`;
  }

  fits(line: string, depth: string): boolean {
    return depth.replaceAll('\t', '  ').length + line.length <= this.style.width;
  }

  /** Parameters or arguments, each on its own line if one line at this depth is too long for them. */
  list(before: string, items: string[], after: string, depth: string): string {
    const line = before + this.parentheses(items.join(', ')) + after;
    if (items.length === 0 || this.fits(`${line} {`, depth)) return line;
    const { indent, trailingComma } = this.style;
    return `${before}(${indented(`\n${items.join(',\n')}`, indent)}${trailingComma}\n)${after}`;
  }

  /** `if (…)`, `switch (…)` and the like. */
  head(keyword: string, value: string): string {
    return keyword + this.style.afterKeyword + this.parentheses(value);
  }

  guard(condition: string, body: string, depth: string): string {
    const head = this.head('if', condition);
    const line = `${head} ${body}`;
    const isShort = this.style.hasShortGuards && /^(?:return|continue|break|throw)\b/.test(body);
    return isShort && !line.includes('\n') && this.fits(line, depth) ? line : head + this.block(body);
  }
}
