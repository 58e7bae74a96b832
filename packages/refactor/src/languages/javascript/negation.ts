// The opposite of a condition.
import type { IfNode, Span, SyntaxNode } from '@debtmap/model';
import { textOf, type Subject } from '../../subject.js';
import { styleOf } from './style.js';
import { tokenAfter, tokenBefore, withParentheses } from './tokens.js';

const OPPOSITES: Record<string, string> = {
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
  '&&': '||',
  '||': '&&',
};

/** All that stands between the parentheses of an `if`. */
export const conditionOf = ({ tree }: Subject, { start, body }: IfNode): Span => {
  const opening = tokenAfter(tree, start + 'if'.length);
  let closing = body.start;
  while (tree.text[(closing = tokenBefore(tree, closing)) - 1] !== ')') closing--;
  return { start: tokenAfter(tree, opening + 1), end: tokenBefore(tree, closing - 1) };
};

const isSimple = ({ kind }: SyntaxNode): boolean => /^(?:identifier|member|index|call|await)$/.test(kind);

/** Each operand is changed, and each operator is turned into its opposite. */
function flipped(
  subject: Subject,
  node: SyntaxNode & { operands: SyntaxNode[] },
  change: (operand: SyntaxNode, text: string) => string | null,
): string | null {
  const { tree } = subject;
  let [result, copied] = ['', node.start];
  for (const operand of node.operands) {
    const span = withParentheses(tree, operand, node);
    const gap = textOf(subject, { start: copied, end: span.start });
    const text = change(operand, textOf(subject, span));
    if (text === null || !/^(?:\s*(?:[=!]==?|&&|\|\|)\s*)?$/.test(gap)) return null;
    result += gap.replace(/\S+/, (operator) => OPPOSITES[operator] ?? operator) + text;
    copied = span.end;
  }
  return copied === node.end ? result : null;
}

/** It binds at least as tightly as `===`. Null where that takes a `!` before parentheses. */
function plainOpposite(subject: Subject, node: SyntaxNode): string | null {
  if (isSimple(node)) return styleOf(subject).not + textOf(subject, node);
  if (node.kind === 'unary' && node.operator === '!')
    return textOf(subject, { start: node.start + 1, end: node.end }).trimStart();
  const isEquality = node.kind === 'binary' && node.operator in OPPOSITES && node.operands.length === 2;
  return isEquality ? flipped(subject, node, (_, text) => text) : null;
}

/** Null for `a < b`: `a >= b` is not its opposite where one may be `NaN` or `undefined`, and `!(a < b)` reads badly. */
export function negationOf(subject: Subject, node: IfNode): string | null {
  const { condition } = node;
  const { not, pad } = styleOf(subject);
  const wrapped = `${not}(${pad}${textOf(subject, conditionOf(subject, node))}${pad})`;
  if (condition.kind === 'unary' && condition.operator === '!') return textOf(subject, condition.value);
  if (condition.kind === 'binary' && /^(?:in|instanceof|&)$/.test(condition.operator)) return wrapped;
  if (condition.kind !== 'logical' || condition.operator === 'coalesce') return plainOpposite(subject, condition);
  return flipped(subject, condition, (operand) => plainOpposite(subject, operand));
}
