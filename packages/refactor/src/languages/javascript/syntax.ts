// Questions about JavaScript's nodes.
import type { Variable } from '@debtmap/metrics/internal';
import type { FunctionNode, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { calledName, walk } from '@debtmap/parser/internal';
import { enclosing, holds, type Subject } from '../../subject.js';

export const isArrow = ({ text }: SourceTree, { form, start }: FunctionNode): boolean =>
  form === 'lambda' && !/^(?:async\s+)?function\b(?!\$)/.test(text.slice(start, start + 30));

export const isNamed = (node: SyntaxNode | undefined, name: string): boolean =>
  node?.kind === 'identifier' && node.name === name;

export const statementsOf = (body: SyntaxNode | null | undefined): SyntaxNode[] =>
  body?.kind === 'block' || body?.kind === 'case' || body?.kind === 'module' || body?.kind === 'namespace'
    ? (body.body ?? [])
    : [];

/** Such as `use strict`. */
export function directivesOf(node: SyntaxNode): string[] {
  const directives: string[] = [];
  for (const statement of statementsOf(node.kind === 'function' ? node.body : node.kind === 'module' ? node : null)) {
    if (statement.kind !== 'statement' || statement.expression.kind !== 'literal') break;
    directives.push(statement.expression.value);
  }
  return directives;
}

/** The nodes around one, innermost first, up to the module. */
export const pathFrom = (subject: Subject, node: SyntaxNode): SyntaxNode[] => [
  ...enclosing(subject, node),
  ...subject.ancestors.toReversed(),
];

/** `enters` says whether to look inside the functions among them. */
export function nodesIn(roots: SyntaxNode[], enters = true): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  for (const root of roots) walk(root, (node) => nodes.push(node) > 0 && (enters || node.kind !== 'function'));
  return nodes;
}

/** React tells a hook by its name. */
export const isHookCall = (node: SyntaxNode): boolean => /^use[A-Z]/.test(calledName(node));

export const isElement = (node: SyntaxNode | undefined): boolean => node?.kind === 'call' && node.form === 'element';

/** Whether a value cannot be `undefined`. */
export function isDefined(value: SyntaxNode): boolean {
  if (value.kind === 'if') return isDefined(value.body) && !!value.otherwise && isDefined(value.otherwise);
  if (value.kind === 'cast') return isDefined(value.value);
  if (value.kind === 'call') return value.form === 'new' || value.form === 'element';
  if (value.kind === 'binary') return value.operator !== ',';
  if (value.kind === 'unary') return value.operator !== 'void';
  return /^(?:literal|collection|template|function)$/.test(value.kind);
}

/** For a value that is not `undefined`. */
export function mayBeNull(value: SyntaxNode | null): boolean {
  if (value?.kind === 'if') return mayBeNull(value.body) || mayBeNull(value.otherwise);
  return value?.kind === 'cast' ? mayBeNull(value.value) : value?.kind === 'literal' && value.form === 'null';
}

/** Whether an `async` function gives this value back as it is. It would wait for one that has a `then`. */
export function isSettled(value: SyntaxNode): boolean {
  if (value.kind === 'if') return isSettled(value.body) && !!value.otherwise && isSettled(value.otherwise);
  if (value.kind === 'cast') return isSettled(value.value);
  if (value.kind === 'logical') return value.operands.every(isSettled);
  if (value.kind === 'binary') return value.operator !== ',';
  if (value.kind === 'collection')
    return (
      value.form === 'list' ||
      value.elements.every((each) => each.kind === 'property' && !!each.name && each.name !== 'then')
    );
  return /^(?:literal|template|unary|await)$/.test(value.kind) || isNamed(value, 'undefined');
}

/** What some code assigns to a variable. Null stands for a value that it takes some other way. */
export function valuesOf(variable: Variable, nodes: SyntaxNode[], span: Span): (SyntaxNode | null)[] {
  const values = new Map<number, SyntaxNode | null>();
  for (const node of nodesIn(nodes))
    if (node.kind === 'variable' || (node.kind === 'assign' && node.operator === '='))
      values.set(node.target.start, node.value);
  return variable.accesses
    .filter(({ at, how }) => how !== 'read' && how !== 'declare' && holds(span, { start: at, end: at + 1 }))
    .map(({ at }) => values.get(at) ?? null);
}

/** Whether one of these statements declares the variable with a value, so that it surely has one after them. */
export const isSetAtOnce = ({ binding }: Variable, statements: SyntaxNode[]): boolean =>
  binding.declarations.some((node) => node.kind === 'variable' && !!node.value && statements.includes(node));

export const nameOf = ({ binding }: Variable): string => binding.name;
