// The edits for guard clauses, merged conditions and `elif`.
import type { IfNode, Span, SyntaxNode } from '@debtmap/model';

import { refuse, type Edit, type Refusal, type Reshape } from '../../steps.js';
import { frameOf, type Subject } from '../../subject.js';
import { layoutOf, type Layout, type Line } from './layout.js';
import { conditionOf, oppositeOf, type Condition } from './negate.js';
import { nodesIn } from './nodes.js';
import { styleOf, type Style } from './style.js';

/** An `if`, an `elif` or an `else`, with what it runs. */
interface Clause {
  line: Line;
  /** Just after its colon. */
  colon: number;
  /** After its last statement, and the comments that are indented with that. */
  end: number;
}

const DIRECTIVE = /#\s*(?:pragma|noqa|type:|pylint:|pyright:|fmt:|nosec)/;
const HAS_DIRECTIVE = refuse('a comment on its line is meant for a tool');
const HAS_LONG_PART = refuse('its condition would be hard to read');

class Reshaper {
  private readonly layout: Layout;
  private readonly style: Style;
  private readonly indent: string;
  private readonly then: Clause;
  private readonly otherwise: Clause | null;

  constructor(
    private readonly subject: Subject,
    private readonly node: IfNode,
  ) {
    this.layout = layoutOf(subject.tree);
    this.style = styleOf(subject);
    this.then = this.clauseAt(node.start, node.condition.end);
    this.indent = this.then.line.indent;
    this.otherwise = node.otherwise && this.clauseAt(node.otherwise.start, node.otherwise.start);
  }

  private clauseAt(start: number, conditionEnd: number): Clause {
    const { layout } = this;
    const line = layout.lineAt(start);
    const colon = line.tokens.find((token) => token.start >= conditionEnd && layout.slice(token) === ':')?.end ?? 0;
    const next = layout.lines.find((each) => each.start > line.start && each.indent.length <= line.indent.length);
    return { line, colon, end: layout.endWithComments({ start, end: next?.start ?? layout.text.length }) };
  }

  /** What a clause runs, at some indentation. */
  private suite({ line, colon, end }: Clause, indent: string, extra = ''): string {
    const { layout } = this;
    const isInline = colon < line.code.end;
    const inner = isInline ? line.indent : (layout.linesIn({ start: line.end, end })[0]?.indent ?? '');
    const text = layout.moved({ start: isInline ? colon : line.end, end }, inner, indent);
    return (isInline ? indent + text.trimStart() : text.replace(/^\s*\n/, '')) + (extra && `\n${indent}${extra}`);
  }

  private noteOf({ line, colon }: Clause): string {
    return colon < line.code.end ? '' : this.layout.commentOf(line);
  }

  /** The comments in a span, each on a line of its own. */
  private comments(span: Span, indent: string): string {
    const all = this.subject.tree.comments.filter(({ start }) => span.start <= start && start < span.end);
    return all.map((comment) => `${indent}${this.layout.slice(comment)}\n`).join('');
  }

  private header(keyword: string, { operator, parts }: Condition): string | null {
    const { indent, style } = this;
    if (parts.some((part) => part.includes('\n'))) return null;
    const flat = `${indent}${keyword} ${parts.join(` ${operator} `)}:`;
    if (flat.length <= style.width) return flat;
    const lines = parts.map((part, index) => `${indent}${style.unit}${index > 0 ? `${operator} ` : ''}${part}\n`);
    if (lines.some(({ length }) => length > style.width + 1)) return null;
    return `${indent}${keyword} (\n${lines.join('')}${indent}):`;
  }

  /** A function that returns values says `return None`. */
  private jump(exit: Reshape['exit']): string {
    if (!exit?.isNew) return '';
    const frame = frameOf(this.subject, this.node);
    const givesValue = nodesIn([frame], 'return').some((each) => each.value && frameOf(this.subject, each) === frame);
    return exit.by === 'return' && givesValue ? 'return None' : exit.by;
  }

  /** A clause's statements one level up, after a blank line if they have paragraphs themselves. */
  private lifted(clause: Clause, comments: string): string {
    const text = comments + this.suite(clause, this.indent);
    return `${text.includes('\n\n') ? '\n\n' : '\n'}${text}`;
  }

  private commentsOfElse({ colon, line }: Clause, indent: string): string {
    return this.comments({ start: this.then.end, end: colon < line.code.end ? colon : line.end }, indent);
  }

  invert({ exit }: Reshape): Edit[] | Refusal {
    const { then, otherwise, indent, node } = this;
    const inner = indent + this.style.unit;
    if ([then, otherwise].some((clause) => clause && DIRECTIVE.test(this.noteOf(clause)))) return HAS_DIRECTIVE;
    const header = this.header('if', oppositeOf(this.subject, node.condition));
    if (!header) return HAS_LONG_PART;
    const guard = otherwise
      ? this.commentsOfElse(otherwise, inner) + this.suite(otherwise, inner, this.jump(exit))
      : inner + this.jump(exit);
    const notes = this.comments(
      { start: then.line.start, end: this.noteOf(then) ? then.line.end : then.colon },
      indent,
    );
    return [
      { start: then.line.start, end: (otherwise ?? then).end, text: `${header}\n${guard}${this.lifted(then, notes)}` },
    ];
  }

  dropElse({ exit }: Reshape): Edit[] | Refusal {
    const { then, otherwise, indent } = this;
    if (!otherwise || DIRECTIVE.test(this.noteOf(otherwise))) return HAS_DIRECTIVE;
    const rest = this.lifted(otherwise, this.commentsOfElse(otherwise, indent));
    if (!exit?.isNew) return [{ start: then.end, end: otherwise.end, text: rest }];
    const note = this.noteOf(then) && this.layout.slice({ start: then.colon, end: then.line.end });
    const first = this.layout.linesIn({ start: then.line.end, end: then.end })[0]?.indent ?? indent + this.style.unit;
    return [
      { start: then.colon, end: otherwise.end, text: `${note}\n${this.suite(then, first, this.jump(exit))}${rest}` },
    ];
  }

  /** The `if` that is all of a clause. The tree does not show a `pass` or a string beside it. */
  private onlyIf(clause: Clause | null, body: SyntaxNode | null): IfNode | null {
    const [inner] = body?.kind === 'block' ? body.body : [];
    if (!clause || inner?.kind !== 'if') return null;
    const lines = this.layout.linesIn({ start: clause.line.end, end: clause.end });
    return lines.length === this.layout.linesIn(inner).length ? inner : null;
  }

  merge(): Edit[] | Refusal {
    const { subject, then, node, indent } = this;
    const inner = this.onlyIf(then, node.body);
    if (!inner) return refuse('other statements stand beside the inner `if`');
    const clause = this.clauseAt(inner.start, inner.condition.end);
    const notes = this.comments(
      { start: then.line.start, end: this.noteOf(clause) ? clause.line.end : clause.colon },
      indent,
    );
    if (DIRECTIVE.test(notes)) return HAS_DIRECTIVE;
    const parts = [node, inner].flatMap(({ condition }) => conditionOf(subject, condition, 'and').parts);
    const header = this.header(node.form === 'if' ? 'if' : 'elif', { operator: 'and', parts });
    if (!header) return HAS_LONG_PART;
    const tail = this.layout.moved({ start: clause.end, end: then.end }, clause.line.indent, clause.line.indent);
    return [
      {
        start: then.line.start,
        end: then.end,
        text: `${notes}${header}\n${this.suite(clause, clause.line.indent)}${tail}`,
      },
    ];
  }

  elseIf(): Edit[] | Refusal {
    const { layout, otherwise, indent } = this;
    const inner = this.onlyIf(otherwise, this.node.otherwise);
    if (!inner || !otherwise) return refuse('other statements stand beside the inner `if`');
    if (DIRECTIVE.test(this.noteOf(otherwise))) return HAS_DIRECTIVE;
    const line = layout.lineAt(inner.start);
    const isAligned = !/^if \(\n/.test(layout.slice(line.code)) && !indent.includes('\t');
    const header = layout.moved({ start: inner.start, end: line.end }, line.indent, indent + (isAligned ? '  ' : ''));
    const rest = layout.moved({ start: line.end, end: otherwise.end }, line.indent, indent);
    const notes = this.comments({ start: otherwise.colon, end: inner.start }, indent);
    return [{ start: otherwise.line.start, end: otherwise.end, text: `${notes}${indent}el${header}${rest}` }];
  }
}

export function reshape(subject: Subject, step: Reshape): Edit[] | Refusal {
  const reshaper = new Reshaper(subject, step.node);
  if (step.move === 'invert') return reshaper.invert(step);
  if (step.move === 'drop_else') return reshaper.dropElse(step);
  return step.move === 'merge' ? reshaper.merge() : reshaper.elseIf();
}
