// Makes an `if` simpler where it stands.
import type { IfNode, Span, SyntaxNode } from '@debtmap/model';
import { chainOf, onlyIfIn } from '../../../cuts/chains.js';
import { refuse, type Edit, type Refusal, type Reshape } from '../../../steps.js';
import type { Subject } from '../../../subject.js';
import { conditionOf, negationOf } from '../negation.js';
import { statementsOf } from '../syntax.js';
import {
  endOf,
  indentAt,
  startOf,
  tokenBefore,
  withCommentBeside,
  withCommentsAbove,
  withParentheses,
} from '../tokens.js';
import { indented, type Printer } from './printer.js';
import { guarded, replaceStatements } from './seams.js';

type Reshaper = (subject: Subject, step: Reshape, printer: Printer) => Edit | null;

const listOf = (body: SyntaxNode | null): SyntaxNode[] => (body?.kind === 'block' ? body.body : body ? [body] : []);

const leaves = (body: SyntaxNode | null): boolean => /^(?:return|throw|jump)$/.test(listOf(body).at(-1)?.kind ?? '');

/** The statements and comments of a body. */
function contentOf(printer: Printer, body: SyntaxNode | null): string {
  const { tree } = printer;
  if (!body) return '';
  if (body.kind !== 'block')
    return printer.take({
      start: withCommentsAbove(tree, startOf(tree, body)),
      end: withCommentBeside(tree, endOf(tree, body)),
    });
  const inside = tree.text.slice(body.start + 1, body.end - 1);
  const span = { start: body.end - 1 - inside.trimStart().length, end: body.start + 1 + inside.trimEnd().length };
  return inside.trim() ? printer.take(span, [], indentAt(tree.text, body.body[0]?.start ?? span.start)) : '';
}

/** With the comment that closes the line of a body without braces. */
function spanOfIf({ tree }: Printer, node: IfNode): Span {
  const last = chainOf(node).at(-1) ?? node;
  const end = endOf(tree, node);
  return {
    start: node.start,
    end: (last.otherwise ?? last.body).kind === 'block' ? node.end : withCommentBeside(tree, end),
  };
}

function replaceIf(subject: Subject, printer: Printer, node: IfNode, text: string): Edit {
  const siblings = statementsOf(subject.parents.get(node));
  return replaceStatements(printer, spanOfIf(printer, node), text, siblings[siblings.indexOf(node) - 1]);
}

function withLifted(printer: Printer, guard: string, lifted: SyntaxNode | null): string {
  const content = contentOf(printer, lifted);
  const rest = guard.endsWith(';') ? content : guarded(content);
  return content.includes('\n') ? printer.paragraphs(guard, rest) : printer.lines(guard, rest);
}

const exitFor = (printer: Printer, { exit }: Reshape, body: SyntaxNode | null): string =>
  exit?.isNew && !leaves(body) ? printer.statement(exit.by) : '';

const invert: Reshaper = (subject, step, printer) => {
  const { node } = step;
  const depth = indentAt(subject.tree.text, node.start);
  const negation = negationOf(subject, node)?.replaceAll(`\n${depth}`, '\n');
  if (!negation || (/[`\\]/.test(negation) && negation.includes('\n'))) return null;
  const body = printer.lines(contentOf(printer, node.otherwise), exitFor(printer, step, node.otherwise));
  const isBroken = subject.tree.text.slice(node.start, conditionOf(subject, node).start).includes('\n');
  const guard = isBroken
    ? `if (\n${printer.style.indent}${negation}\n)${printer.block(body)}`
    : printer.guard(negation, body, depth);
  return replaceIf(subject, printer, node, withLifted(printer, guard, node.body));
};

/** Up to the parenthesis that closes its condition. */
const headOf = ({ tree }: Printer, node: IfNode): Span => ({
  start: node.start,
  end: tokenBefore(tree, startOf(tree, node.body)),
});

const dropElse: Reshaper = (subject, step, printer) => {
  const { node } = step;
  const exit = exitFor(printer, step, node.body);
  const kept = exit
    ? printer.take(headOf(printer, node)) + printer.block(printer.lines(contentOf(printer, node.body), exit))
    : printer.take({ start: node.start, end: withCommentBeside(subject.tree, endOf(subject.tree, node.body)) });
  return replaceIf(subject, printer, node, withLifted(printer, kept, node.otherwise));
};

/** The comments around the `if` that is all of a body. */
function commentsAround(printer: Printer, body: SyntaxNode, inner: IfNode): string {
  const { start, end } = spanOfIf(printer, inner);
  return printer.tree.comments
    .filter(
      (comment) =>
        body.start < comment.start && comment.end < body.end && (comment.end <= start || comment.start >= end),
    )
    .map((comment) => printer.take(comment))
    .join('\n');
}

function conjunctOf(subject: Subject, printer: Printer, node: IfNode): string {
  const { condition } = node;
  const span = conditionOf(subject, node);
  const isLoose =
    /^(?:if|assign|yield|function|cast)$/.test(condition.kind) ||
    ((condition.kind === 'logical' || condition.kind === 'binary') && /^(?:or|coalesce|,)$/.test(condition.operator));
  const outdented = indentAt(subject.tree.text, node.start);
  const isWrapped = withParentheses(subject.tree, condition, span) !== condition;
  return isLoose && !isWrapped ? printer.parentheses(printer.take(span, [], outdented)) : printer.take(span);
}

const merge: Reshaper = (subject, { node }, printer) => {
  const inner = onlyIfIn(node.body);
  const comments = inner && commentsAround(printer, node.body, inner);
  if (!inner || (comments && node.form !== 'if')) return null;
  const operands = [node, inner].map((each) => conjunctOf(subject, printer, each));
  const line = printer.head('if', operands.join(' && '));
  const fits = !line.includes('\n') && printer.fits(`${line} {`, indentAt(subject.tree.text, node.start));
  const head = fits ? line : `if (${indented(`\n${operands.join(' &&\n')}`, printer.style.indent)}\n)`;
  const body = contentOf(printer, inner.body);
  const isShort =
    inner.body.kind !== 'block' &&
    fits &&
    printer.fits(`${head} ${body}`, indentAt(subject.tree.text, node.start)) &&
    !/\n|^if\b/.test(body);
  return replaceIf(
    subject,
    printer,
    node,
    (comments ? `${comments}\n` : '') + head + (isShort ? ` ${body}` : printer.block(body)),
  );
};

const elseIf: Reshaper = (subject, { node }, printer) => {
  const [body, inner] = [node.otherwise, onlyIfIn(node.otherwise)];
  if (!body || !inner) return null;
  const comments = commentsAround(printer, body, inner);
  if (comments && inner.body.kind !== 'block') return null;
  const opening = { start: inner.body.start + 1, end: inner.body.start + 1 };
  const moved = comments
    ? [{ ...opening, text: indented(`${printer.style.padsBlocks ? '\n' : ''}\n${comments}`, printer.style.indent) }]
    : [];
  const start = tokenBefore(subject.tree, body.start);
  const text = ` ${printer.take(spanOfIf(printer, inner), moved)}`;
  return replaceStatements(printer, { start, end: body.end }, text, undefined);
};

function caseOf(printer: Printer, labels: string[], body: SyntaxNode, isLast: boolean): string {
  const content = printer.lines(contentOf(printer, body), leaves(body) || isLast ? '' : printer.statement('break'));
  const declares = listOf(body).some((node) => /^(?:variable|function|class|with)$/.test(node.kind));
  const head = labels.join('\n');
  return declares ? head + printer.block(content) : head + indented(content && `\n${content}`, printer.style.indent);
}

const toSwitch: Reshaper = (subject, { node }, printer) => {
  const { tree } = subject;
  const comparisons = (condition: SyntaxNode): SyntaxNode[][] =>
    condition.kind === 'logical'
      ? condition.operands.flatMap(comparisons)
      : condition.kind === 'binary'
        ? [condition.operands]
        : [];
  const labelOf = ([, value = node]: SyntaxNode[]): string => `case ${printer.take(value)}:`;
  const chain = chainOf(node);
  const [[compared] = []] = comparisons(node.condition);
  const otherwise = chain.at(-1)?.otherwise;
  const cases = chain.map(({ condition, body }) => caseOf(printer, comparisons(condition).map(labelOf), body, false));
  if (otherwise) cases.push(caseOf(printer, ['default:'], otherwise, true));
  if (!compared) return null;
  const head = printer.head('switch', tree.text.slice(compared.start, compared.end));
  const body = printer.lines(...cases);
  return replaceIf(
    subject,
    printer,
    node,
    head + (printer.style.indentsCases ? printer.block(body) : ` {\n${body}\n}`),
  );
};

const RESHAPERS: Partial<Record<Reshape['move'], Reshaper>> = {
  invert,
  drop_else: dropElse,
  merge,
  else_if: elseIf,
  switch: toSwitch,
};

export function reshape(subject: Subject, step: Reshape, printer: Printer): Edit[] | Refusal {
  const edit = RESHAPERS[step.move]?.(subject, step, printer);
  return edit ? [edit] : refuse('its comments or its layout would not survive');
}
