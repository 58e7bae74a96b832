// Conditions as text: their opposites, and their parts.
import type { BinaryNode, SyntaxNode } from '@debtmap/model';
import { textOf, type Subject } from '../../subject.js';
import { callsBuiltIn } from './nodes.js';

/** Operands, and the word that joins them. */
export interface Condition {
  operator: 'and' | 'or';
  parts: string[];
}

const PAIRS = [
  ['is', 'is not'],
  ['in', 'not in'],
  ['==', '!='],
  ['<', '>='],
  ['>', '<='],
] as const;
const OPPOSITES = new Map<string, string>(
  PAIRS.flatMap(([one, other]) => [[one, other] as const, [other, one] as const]),
);

const bindsLoosely = ({ kind }: SyntaxNode): boolean => /^(?:if|function|variable|yield)$/.test(kind);

/** As an operand of `and`, `or` or `not`. */
function operand(subject: Subject, node: SyntaxNode, under: 'and' | 'or' | 'not'): string {
  const needsParentheses = bindsLoosely(node) || (node.kind === 'logical' && node.operator !== under);
  return needsParentheses ? `(${textOf(subject, node)})` : textOf(subject, node);
}

/** Sets and NaN have no total order, and a class may define `==` and `!=` apart from each other. */
function hasOpposite(subject: Subject, { operator, operands }: BinaryNode): boolean {
  if (/^(?:is|in|not)/.test(operator)) return true;
  const isWhole = (node: SyntaxNode): boolean =>
    callsBuiltIn(subject, node, /^(?:len|ord|int)$/) || /^\d+$/.test(textOf(subject, node));
  if (operands.every(isWhole)) return true;
  const isPlain = (node: SyntaxNode): boolean => node.kind === 'literal' || isWhole(node);
  return /^[=!]=$/.test(operator) && operands.some(isPlain) && !/\b__(?:ne|eq)__\b/.test(subject.tree.text);
}

function oppositeComparison(subject: Subject, node: BinaryNode): string | null {
  const [left, right, more] = node.operands;
  const opposite = OPPOSITES.get(node.operator);
  if (!left || !right || more || !opposite || !hasOpposite(subject, node)) return null;
  const between = textOf(subject, { start: left.end, end: right.start });
  if (between.includes('#')) return null;
  const flipped = between.replace(/is\s+not|not\s+in|is|in|[=!<>]=?/, opposite);
  return (
    textOf(subject, { start: node.start, end: left.end }) +
    flipped +
    textOf(subject, { start: right.start, end: node.end })
  );
}

const isNot = (node: SyntaxNode): node is SyntaxNode & { kind: 'unary' } =>
  node.kind === 'unary' && node.operator === '!';

/** The opposite that needs no `not`, if there is one. */
function plainOpposite(subject: Subject, node: SyntaxNode, under: 'and' | 'or'): string | null {
  if (isNot(node)) return operand(subject, node.value, under);
  return node.kind === 'binary' ? oppositeComparison(subject, node) : null;
}

function withNot(subject: Subject, node: SyntaxNode): string {
  return node.kind === 'binary' ? `not (${textOf(subject, node)})` : `not ${operand(subject, node, 'not')}`;
}

export function conditionOf(subject: Subject, node: SyntaxNode, operator: Condition['operator']): Condition {
  const operands = node.kind === 'logical' && node.operator === operator ? node.operands : [node];
  return { operator, parts: operands.map((each) => operand(subject, each, operator)) };
}

export function oppositeOf(subject: Subject, node: SyntaxNode): Condition {
  if (isNot(node))
    return conditionOf(
      subject,
      node.value,
      node.value.kind === 'logical' && node.value.operator === 'or' ? 'or' : 'and',
    );
  const operator = node.kind === 'logical' && node.operator === 'and' ? 'or' : 'and';
  const operands = node.kind === 'logical' ? node.operands : [node];
  const plain = operands.map((each) => plainOpposite(subject, each, operator));
  const isClearer =
    !operands.some(({ kind }) => kind === 'logical') && plain.filter((each) => !each).length <= operands.length / 2;
  return {
    operator,
    parts: isClearer ? operands.map((each, index) => plain[index] ?? withNot(subject, each)) : [withNot(subject, node)],
  };
}
