// The code that stands where a region stood.
import { destinationOf } from '@debtmap/metrics/internal';
import type { SourceTree, Span } from '@debtmap/model';
import type { Edit, Region } from '../../../steps.js';
import { frameOf, textOf } from '../../../subject.js';
import { isElement, isSetAtOnce, nameOf, valuesOf } from '../syntax.js';
import { isGuarded } from '../timing.js';
import { charBefore, endOf, indentAt, startsLine, tokenBefore, withParentheses } from '../tokens.js';
import type { Declarations } from './declarations.js';
import type { Move } from './move.js';
import { valueOfExit } from './results.js';

const SPARE_NAMES = ['result', 'outcome', 'found', 'answer'];

const depthOf = ({ subject, step }: Move): string => indentAt(subject.tree.text, step.region.start);

/** `before` and `after` are the rest of its line. */
function callOf(move: Move, before = '', after = '', waits = move.step.isAsync): string {
  const { step, host, printer, types } = move;
  const callee = host.kind === 'method' ? `this.${host.isHashed ? '#' : ''}${step.name}` : step.name;
  const [target, given] =
    host.kind === 'bound' ? [`${callee}.call`, ['this']] : [callee + (types?.typeArguments ?? ''), []];
  const operator = step.isGenerator ? 'yield* ' : waits ? 'await ' : '';
  return printer.list(before + operator + target, [...given, ...step.inputs.map(nameOf)], after, depthOf(move));
}

function spareName({ subject }: Move): string {
  const words = new Set(textOf(subject, subject.fn).match(/(?<![.\w$])[\w$]+/g));
  let name = SPARE_NAMES.find((each) => !words.has(each));
  for (let count = 2; !name || words.has(name); count++) name = `result${count}`;
  return name;
}

function exitOf({ subject, step, printer }: Move): string {
  const [exit = step.region.parent] = step.exits;
  return printer.statement(printer.take({ start: exit.start, end: endOf(subject.tree, exit) }).replace(/;$/, ''));
}

function returned(move: Move): string[] {
  const { subject, step, printer } = move;
  const { semicolon } = printer.style;
  const [first = step.region.parent, last = first] = [step.region.nodes[0], step.region.nodes.at(-1)];
  if (step.exits.some(valueOfExit))
    return [callOf(move, 'return ', semicolon, step.isAsync && isGuarded(subject, first))];
  const frame = frameOf(subject, last);
  const after = subject.graph.stretches.get(last)?.after;
  const isAtEnd =
    !!after && destinationOf(after) === subject.graph.ends.get(frame) && step.region.parent.kind !== 'case';
  return [callOf(move, '', semicolon), isAtEnd ? '' : printer.statement('return')];
}

function assigned(move: Move, keyword: string): string {
  const { results, printer } = move;
  const { semicolon, pad } = printer.style;
  if (!results.goesOn) return callOf(move, '', semicolon);
  if (keyword || !results.isRecord) return callOf(move, `${keyword} ${results.goesOn} = `.trimStart(), semicolon);
  return callOf(move, `(${pad}${results.goesOn} = `, `${pad})${semicolon}`);
}

function required(move: Move, keyword: string): string[] {
  const { step, results, printer } = move;
  const { not, semicolon } = printer.style;
  const guard = (condition: string): string => printer.guard(condition, exitOf(move), depthOf(move));
  if (results.isRecord) {
    const name = spareName(move);
    const unpacked = keyword
      ? `${keyword} ${results.goesOn} = ${name}`
      : `${step.outputs.map(nameOf).join()} = ${name}.${step.outputs.map(nameOf).join()}`;
    return [callOf(move, `const ${name} = `, semicolon), guard(not + name), printer.statement(unpacked)];
  }
  const values = step.outputs.flatMap((output) => valuesOf(output, step.region.nodes, step.region));
  const isObject =
    step.outputs.every((output) => isSetAtOnce(output, step.region.nodes)) &&
    values.every((value) => value?.kind === 'collection' || value?.kind === 'call');
  return [
    assigned(move, keyword),
    guard(isObject ? not + results.goesOn : `${results.goesOn} === ${results.leaves ?? ''}`),
  ];
}

function flagged(move: Move): string[] {
  const { step, results, printer } = move;
  const not = results.leaves === 'false' ? printer.style.not : '';
  const call = not && (step.isGenerator || step.isAsync) ? not + printer.parentheses(callOf(move)) : callOf(move, not);
  return [printer.guard(call, exitOf(move), depthOf(move))];
}

function optional(move: Move): string[] {
  const { printer } = move;
  const name = spareName(move);
  return [
    callOf(move, `${printer.style.isModern ? 'const' : 'var'} ${name} = `, printer.style.semicolon),
    printer.guard(`${name} !== undefined`, printer.statement(`return ${name}`), depthOf(move)),
  ];
}

function statementsFor(move: Move, keyword: string): string[] {
  switch (move.step.call) {
    case 'returned':
      return returned(move);
    case 'flag':
      return flagged(move);
    case 'optional':
      return optional(move);
    case 'required':
      return required(move, keyword);
    default:
      return [assigned(move, keyword)];
  }
}

export function callingStatements(move: Move, { keyword, orphans }: Declarations): string[] {
  const kept = orphans.length > 0 ? move.printer.statement(`var ${orphans.map(nameOf).join(', ')}`) : '';
  return [kept, ...statementsFor(move, keyword)].filter(Boolean);
}

/** The parentheses around a value in one of these only group it. */
const GROUPS = /^(?:return|variable|assign|logical|binary|unary|spread|property|function|cast)$/;

/** A call needs none of the parentheses and line breaks that a long value had. */
export function spanOfValue(tree: SourceTree, region: Region): Span {
  const { parent } = region;
  const isGrouped = GROUPS.test(parent.kind) || (parent.kind === 'if' && parent.form === 'ternary');
  const wide = isGrouped ? withParentheses(tree, region, parent) : region;
  const hasComments = tree.comments.some(
    ({ start }) => wide.start <= start && start < wide.end && (start < region.start || start >= region.end),
  );
  const isCast = tree.text.slice(tokenBefore(tree, wide.start), wide.start).includes('@type');
  return hasComments || isCast ? region : wide;
}

/** Where a value stood alone on its lines, the span to replace so that a call joins the line above. */
function joinedSpan({ subject: { tree }, step: { region }, printer }: Move, span: Span, call: string): Edit | null {
  const { text } = tree;
  const start = tokenBefore(tree, span.start);
  const gap = text.slice(start, span.start);
  if (
    !startsLine(text, span.start) ||
    gap.trim() ||
    !printer.fits(text.slice(text.lastIndexOf('\n', start - 1), start) + call, '  ')
  )
    return null;
  if (/(?:[^=!<>]=|=>|:)$/.test(text.slice(start - 2, start)) && region.parent.kind !== 'case')
    return { start, end: span.end, text: ` ${call}` };
  const closing = /^\s*(?=\))/.exec(text.slice(span.end, span.end + 200))?.[0];
  const isCondition = region.parent.kind === 'if' || region.parent.kind === 'loop';
  const { pad } = printer.style;
  return isCondition && text[start - 1] === '(' && closing !== undefined
    ? { start, end: span.end + closing.length, text: pad + call + pad }
    : null;
}

export function callingValue(move: Move): Edit {
  const { subject, step, printer } = move;
  const { tree } = subject;
  const { parent, nodes } = step.region;
  const span = spanOfValue(tree, step.region);
  const call = step.isGenerator ? `(${callOf(move)})` : callOf(move);
  const isMarkup = isElement(parent) || (parent.kind === 'property' && isElement(subject.parents.get(parent)));
  if (isMarkup && isElement(nodes[0]) && !/[{(]/.test(charBefore(tree, span.start)))
    return printer.put(span, `{${call}}`);
  const space = /[\w$]/.test(tree.text.charAt(span.start - 1)) ? ' ' : '';
  const trail = /[\w$]/.test(tree.text.charAt(span.end)) ? ' ' : '';
  return joinedSpan(move, span, call) ?? printer.put(span, space + call + trail);
}
