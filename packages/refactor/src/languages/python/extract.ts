// The edits that move statements or an expression into a new function.
import type { Span } from '@debtmap/model';
import { isRefusal, refuse, type Edit, type Extract, type Refusal } from '../../steps.js';
import { unwrapped, type Subject } from '../../subject.js';
import { layoutOf, type Layout } from './layout.js';
import { declarationsFor, withoutMovedNames } from './outer-names.js';
import { receiverOf, type Placement } from './placement.js';
import { conventionOf, type Call } from './protocols.js';
import { headerOf } from './signature.js';
import type { Site } from './site.js';
import { parenthesized, styleOf, type Style } from './style.js';

/** The new function's statements, and what stands in their place. */
interface Move {
  body: string;
  call: Edit;
}

const KEYWORD = /^(?:if|elif|else|while|and|or|not|in|is|return|assert|yield|from|raise|with)$/;

class Extractor {
  private readonly layout: Layout;
  private readonly style: Style;
  /** Of the new function's statements. */
  private readonly indent: string;

  constructor(
    private readonly subject: Subject,
    private readonly step: Extract,
    private readonly placement: Placement,
    private readonly site: Site,
  ) {
    this.layout = layoutOf(subject.tree);
    this.style = styleOf(subject);
    this.indent = site.indent + this.style.unit;
  }

  /** `taken` is how much else stands on the call's line. */
  private call(indent: string, taken: number, standsAlone: boolean): string {
    const { name, inputs, usesReceiver, isAsync, isGenerator } = this.step;
    const receiver = usesReceiver ? [receiverOf(this.subject) ?? ''] : [];
    const isMethod = this.placement !== 'function';
    const callee =
      (isAsync ? 'await ' : isGenerator ? 'yield from ' : '') + [...(isMethod ? receiver : []), name].join('.');
    const given = [...(isMethod ? [] : receiver), ...inputs.map(({ binding }) => binding.name)];
    const text = callee + parenthesized(this.style, given, indent, taken + callee.length);
    return isGenerator && !standsAlone ? `(${text})` : text;
  }

  /** A last statement that only sets the one output returns its value instead. */
  private directReturn(): Edit | null {
    const { region, outputs } = this.step;
    const last = unwrapped(region.nodes.at(-1) ?? region.parent);
    if (last.kind !== 'variable' || !last.value || last.type || outputs.length !== 1) return null;
    const { target, value } = last;
    const [first = ''] = this.layout.slice(last).split('\n');
    const isAligned = first.length < last.end - last.start && !/[([{]$/.test(first);
    const isPlain = value.kind !== 'variable' && value.kind !== 'assign' && value.kind !== 'yield' && !isAligned;
    const isOutput = this.subject.semantics.bindingOf(target) === outputs[0]?.binding;
    const isCaptured = outputs[0]?.accesses.some(({ closure }) => closure);
    const length = /^\w+ = /.exec(first)?.[0].length;
    return isPlain && isOutput && !isCaptured && length
      ? { start: last.start, end: last.start + length, text: 'return ' }
      : null;
  }

  private statements(): Move | Refusal {
    const { layout, step, subject } = this;
    const { region, exits, shortcuts } = step;
    if (!layout.standsAlone(region)) return refuse('it shares a line with other code');
    const line = layout.lineAt(region.start);
    const span = { start: layout.startWithComments(line), end: layout.endWithComments(region) };
    const call: Call = (before, after = '') =>
      before + this.call(line.indent, (line.indent + before + after).length, /^$|= $/.test(before)) + after;
    const { onExit, onShortcut, closing, caller } = conventionOf(subject, step, call, this.style.unit);
    const replaced = (jumps: Span[], text: string | null): Edit[] =>
      text ? jumps.map(({ start, end }) => ({ start, end, text })) : [];
    const direct = closing && step.fallsThrough ? this.directReturn() : null;
    const edits = [...replaced(exits, onExit), ...replaced(shortcuts, onShortcut), ...(direct ? [direct] : [])];
    const moved = layout.moved(span, line.indent, this.indent, edits);
    const ending = closing && step.fallsThrough && !direct ? `\n${this.indent}${closing}` : '';
    return { body: moved + ending, call: { ...span, text: caller.map((each) => line.indent + each).join('\n') } };
  }

  /** An expression with the parentheses that only group it, which a call does not need. */
  private withParentheses(span: Span): Span {
    const { layout, step } = this;
    const { tokens } = layout.lineAt(span.start);
    const index = tokens.findIndex(({ start }) => start === span.start);
    const [before, open, close] = [tokens[index - 2], tokens[index - 1], tokens.find(({ start }) => start >= span.end)];
    if (!before || !open || !close || step.isAsync) return span;
    const isGroup = KEYWORD.test(layout.slice(before)) || /^[^\w)\]}'"]+$/.test(layout.slice(before));
    const rim = layout.text.slice(open.start, span.start) + layout.text.slice(span.end, close.end);
    const isSpaced = !/\w/.test(layout.text.charAt(open.start - 1));
    return isGroup && isSpaced && /^\(\s*\)$/.test(rim) ? { start: open.start, end: close.end } : span;
  }

  /** The first token of a span that starts a line and is outside the span's brackets. */
  private breakIn(span: Span): Span | undefined {
    let [depth, last] = [0, span.start];
    return this.layout.tokensIn(span).find((token) => {
      const isBroken = depth === 0 && /(?<!\\)\n/.test(this.layout.text.slice(last, token.start));
      const text = this.layout.slice(token);
      [depth, last] = [depth + Number('([{'.includes(text)) - Number(')]}'.includes(text)), token.end];
      return isBroken;
    });
  }

  private returning(span: Span): string {
    const { layout, indent } = this;
    const [first = '', second] = layout.slice(span).split('\n');
    const from = layout.indentAt(span.start);
    const column = from.padEnd(layout.columnOf(span.start));
    const isHanging = /[([{]$/.test(first) || second === undefined;
    const fits = indent.length + 'return '.length + first.length <= this.style.width;
    const broken = this.breakIn(span);
    if (!broken && (fits || second !== undefined))
      return `${indent}return ${isHanging ? layout.moved(span, from, indent) : layout.moved(span, column, `${indent}       `)}`;
    const inner = indent + this.style.unit;
    const margin = broken ? layout.indentAt(broken.start) : from;
    return `${indent}return (\n${inner}${layout.moved(span, margin, inner)}\n${indent})`;
  }

  private expression(): Move | Refusal {
    const { layout, step } = this;
    const { region } = step;
    if (region.parent.kind === 'call' && region.parent.end === region.end)
      return refuse('it is better moved with the call that it feeds');
    const { start, end } = this.withParentheses(region);
    const rest = /^[^\n#]*/.exec(layout.text.slice(end))?.[0].length ?? 0;
    const text = this.call(layout.indentAt(start), layout.columnOf(start) + rest, false);
    return { body: this.returning(region), call: { start, end, text } };
  }

  edits(): Edit[] | Refusal {
    const { subject, step, site } = this;
    const move = step.region.form === 'statements' ? this.statements() : this.expression();
    if (isRefusal(move)) return move;
    const { opening, parameters, result } = headerOf(subject, step);
    const taken = `${site.indent}${opening}${result}:`.length;
    const lines = [
      ...(this.placement === 'classmethod' ? [`${site.indent}@classmethod`] : []),
      `${site.indent}${opening}${parenthesized(this.style, parameters, site.indent, taken)}${result}:`,
      ...declarationsFor(subject, step).map((line) => this.indent + line),
      move.body,
    ];
    return [...withoutMovedNames(subject, step), move.call, site.insert(lines.join('\n'))];
  }
}

export const extract = (subject: Subject, step: Extract, placement: Placement, site: Site): Edit[] | Refusal =>
  new Extractor(subject, step, placement, site).edits();
