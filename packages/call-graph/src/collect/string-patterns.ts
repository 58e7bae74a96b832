import type { SyntaxNode } from '@debtmap/model';

export const stringOf = (node: SyntaxNode | null | undefined): string | null =>
  node?.kind === 'literal' && node.form === 'string' ? node.value : null;

function spell(node: SyntaxNode): string {
  if (node.kind === 'literal') return stringOf(node) ?? '*';
  if (node.kind === 'template') return node.parts.map(spell).join('');
  if (node.kind === 'binary' && node.operator === '+') return node.operands.map(spell).join('');
  if (node.kind === 'binary' && node.operator === '%')
    return stringOf(node.operands[0])?.replace(/%(?:\(\w+\))?\w/g, '*') ?? '*';
  if (node.kind === 'call' && node.callee.kind === 'member' && node.callee.name === 'format') {
    return stringOf(node.callee.object)?.replace(/\{[^{}]*\}/g, '*') ?? '*';
  }
  return '*';
}

/** What a string expression can come to, with `*` for each part that is not known: `"visit_" + kind` is `visit_*`. */
export const patternOf = (node: SyntaxNode | undefined): string => (node ? spell(node).replace(/\*+/g, '*') : '*');

/** Specific enough to say which members it means. */
export const isNamePattern = (pattern: string): boolean =>
  /^[\w*]+$/.test(pattern) && /\*/.test(pattern) && /[A-Za-z]{2}/.test(pattern);
