// Whether a value is never `None`, so that a new function can return `None` for "no result".
import type { CallNode, SyntaxNode } from '@debtmap/model';
import type { Subject } from '../../subject.js';
import { callsBuiltIn } from './nodes.js';
import { lineageOf } from './placement.js';

const NEVER_NONE =
  /^(?:str|repr|chr|ord|int|float|bool|bytes|len|list|tuple|set|frozenset|dict|sorted|isinstance|any|all)$/;
const MAX_DEPTH = 4;

function makesValue(subject: Subject, call: CallNode): boolean {
  const { callee } = call;
  if (callee.kind === 'member') return callee.object.kind === 'literal';
  const [made, other] = subject.semantics.bindingOf(callee)?.declarations ?? [];
  if (made?.kind !== 'class' || other) return callsBuiltIn(subject, call, NEVER_NONE);
  return lineageOf(subject.tree, made).every(
    ({ decorators, bases, members }) =>
      decorators.length === 0 &&
      bases.every(({ kind }) => kind !== 'property') &&
      members.every((member) => member.kind !== 'function' || member.name !== '__new__'),
  );
}

/** The values of a local variable, if it gets all of them by a plain `=`. */
function valuesOf({ semantics, parents }: Subject, name: SyntaxNode): (SyntaxNode | null)[] {
  const { declarations = [], references = [] } = semantics.bindingOf(name) ?? {};
  const isPlain = (node: SyntaxNode | undefined): node is SyntaxNode & { kind: 'variable' } =>
    node?.kind === 'variable' &&
    node.target.kind === 'binding' &&
    parents.has(node) &&
    parents.get(node)?.kind !== 'with';
  const writes = references.flatMap(({ use, node }) => (use === 'write' ? [parents.get(node)] : []));
  return declarations.length > 0
    ? [...new Set([...declarations, ...writes])].map((node) => (isPlain(node) ? node.value : null))
    : [null];
}

export function isSurelyPresent(subject: Subject, value: SyntaxNode | null, depth = 0): boolean {
  if (!value || depth > MAX_DEPTH) return false;
  const isPresent = (node: SyntaxNode | null): boolean => isSurelyPresent(subject, node, depth + 1);
  if (value.kind === 'literal') return value.form !== 'null';
  if (value.kind === 'unary') return value.operator === '!' || isPresent(value.value);
  if (value.kind === 'binary')
    return /^(?:is|in|not)/.test(value.operator) || value.operands.some(({ kind }) => kind === 'literal');
  if (value.kind === 'logical')
    return (value.operator === 'or' ? value.operands.slice(-1) : value.operands).every(isPresent);
  if (value.kind === 'if') return [value.body, value.otherwise].every(isPresent);
  if (value.kind === 'identifier') return valuesOf(subject, value).every(isPresent);
  return value.kind === 'call'
    ? makesValue(subject, value)
    : /^(?:collection|template|comprehension)$/.test(value.kind);
}
