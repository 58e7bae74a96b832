// The statements of a new function.
import { isWrite, type Variable } from '@debtmap/metrics/internal';
import type { SourceTree, Span, SyntaxNode } from '@debtmap/model';
import type { Edit } from '../../../steps.js';
import { holds, unwrapped } from '../../../subject.js';
import { isDeclaredIn } from '../hazards.js';
import { isElement, nameOf } from '../syntax.js';
import { endOf, indentAt, isLaterDeclarator, startOf, startsLine, tokenAfter, tokenBefore } from '../tokens.js';
import { inlineTypes, type Move } from './move.js';
import { indented } from './printer.js';
import { valueOfExit } from './results.js';
import { guarded } from './seams.js';

const accessesIn = (span: Span, { accesses }: Variable): Variable['accesses'] =>
  accesses.filter(({ at }) => span.start <= at && at < span.end);

export const typed = (move: Move, variable: Variable): string => {
  const type = inlineTypes(move)?.variables.get(variable);
  return type ? `${nameOf(variable)}: ${type}` : nameOf(variable);
};

/** The statement as `name = value` or `const name = value`, if it is one. */
function settingOf(
  { subject }: Move,
  statement: SyntaxNode | undefined,
  variable: Variable,
): { target: Span; value: SyntaxNode } | null {
  const node = statement && unwrapped(statement);
  if (node?.kind !== 'variable' && (node?.kind !== 'assign' || node.operator !== '=')) return null;
  const { target, value } = node;
  const isBare = node.kind === 'variable' ? !isLaterDeclarator(subject.tree, node) : node.start === statement?.start;
  // A function takes its name from the variable.
  const isNamedByIt = value?.kind === 'function' || value?.kind === 'class';
  return value && isBare && !isNamedByIt && subject.semantics.bindingOf(target) === variable.binding
    ? { target, value }
    : null;
}

const commentAbove = (tree: SourceTree, statement: SyntaxNode): string =>
  tree.text.slice(tokenBefore(tree, startOf(tree, statement)), statement.start);

/** Turns a closing `result = value` into `return value`. */
function directReturn(move: Move): Edit | null {
  const { subject, step, results } = move;
  const { tree } = subject;
  const [[output], last] = [step.outputs, step.region.nodes.at(-1)];
  const setting = output && !results.isRecord && step.shortcuts.length === 0 && settingOf(move, last, output);
  if (!last || !setting || commentAbove(tree, last).includes('@type')) return null;
  const accesses = accessesIn(step.region, output);
  if (step.inputs.includes(output) ? accesses.some(({ closure }) => closure) : accesses.length > 1) return null;
  let start = setting.value.start;
  while (tree.text[tokenBefore(tree, start) - 1] === '(') start = tokenBefore(tree, start) - 1;
  const equals = tokenBefore(tree, start);
  const isOnOneLine = tree.text[equals - 1] === '=' && /^[ \t]*$/.test(tree.text.slice(equals, start));
  return isOnOneLine ? { start: startOf(tree, last), end: start, text: 'return ' } : null;
}

/** Makes the first assignment to a variable its declaration, if that comes before all else that names it. */
function declarationInPlace(move: Move, local: Variable): Edit | null {
  const { step, printer } = move;
  const accesses = accessesIn(step.region, local);
  const first = step.region.nodes.find((node) => accessesIn(node, local).length > 0);
  const setting = settingOf(move, first, local);
  if (!first || !setting || accessesIn(first, local).length > 1) return null;
  if (step.outputs.includes(local) && step.shortcuts.some(({ start }) => start < first.start)) return null;
  const isConstant = accesses.filter(isWrite).length === 1;
  const keyword = printer.style.isModern ? (isConstant ? 'const' : 'let') : 'var';
  const needsType = !isConstant || /^(?:collection|literal)$/.test(setting.value.kind);
  return { ...setting.target, text: `${keyword} ${needsType ? typed(move, local) : nameOf(local)}` };
}

function jumpEdits({ subject: { tree }, step, results }: Move): Edit[] {
  const returning =
    (value: string) =>
    (jump: SyntaxNode): Edit => {
      const end = endOf(tree, jump);
      return { start: jump.start, end: tree.text[end - 1] === ';' ? end - 1 : end, text: `return ${value}`.trimEnd() };
    };
  const exits = results.leaves === null ? [] : step.exits.map(returning(results.leaves));
  return [...exits, ...step.shortcuts.map(returning(results.goesOn))];
}

/** A function needs no bare `return` at its end. */
function withoutLastReturn({ subject: { tree }, step }: Move, span: Span): Span {
  const last = step.region.nodes.at(-1);
  if (last?.kind !== 'return' || last.value || step.exits.some(valueOfExit) || span.end > last.end) return span;
  return { start: span.start, end: span.start + tree.text.slice(span.start, last.start).trimEnd().length };
}

/** `span` is the region with its comments. */
export function bodyOfStatements(move: Move, span: Span): string {
  const { subject, step, printer, results } = move;
  const direct = directReturn(move);
  const locals = step.locals.filter(
    (local) => !isDeclaredIn(step.region, local) && !(direct && step.outputs.includes(local)),
  );
  const inPlace = locals.map((local) => declarationInPlace(move, local));
  const declarations = locals
    .filter((_, index) => !inPlace[index])
    .map((local) => printer.statement(`${printer.style.isModern ? 'let' : 'var'} ${typed(move, local)}`));
  const edits = [...jumpEdits(move), ...[direct, ...inPlace].flatMap((edit) => edit ?? [])];
  const code = printer.take(step.call === 'returned' ? withoutLastReturn(move, span) : span, edits);
  const isReturned = step.fallsThrough && results.goesOn && !direct;
  const ending = isReturned ? printer.statement(`return ${results.goesOn}`) : '';
  const isSpacious = /\n[ \t]*\n/.test(subject.tree.text.slice(span.start, span.end));
  const parts = [
    declarations.join('\n'),
    declarations.length > 0 && !printer.style.semicolon ? guarded(code) : code,
    ending,
  ];
  return isSpacious ? printer.paragraphs(...parts) : printer.lines(...parts);
}

export function bodyOfValue({ subject: { tree }, step: { region }, printer }: Move): string {
  const { text } = tree;
  const [node] = region.nodes;
  const code = printer.take(region);
  const opensOwnLines =
    node?.kind === 'collection' || node?.kind === 'template' || (node?.kind === 'call' && !isElement(node));
  if (!code.includes('\n') || opensOwnLines) return printer.statement(`return ${code}`);
  const secondLine = tokenAfter(tree, text.indexOf('\n', region.start));
  const isAligned =
    indentAt(text, secondLine) === indentAt(text, region.start) &&
    holds(region, { start: secondLine, end: secondLine });
  if (node?.kind === 'if')
    return printer.statement(`return ${isAligned ? indented(code, printer.style.indent) : code}`);
  const needsParentheses = isElement(node) || isAligned || startsLine(text, region.start);
  return printer.statement(
    needsParentheses ? `return (${indented(`\n${code}`, printer.style.indent)}\n)` : `return ${code}`,
  );
}
