// Tests and benchmarks that live among production code.
import type { CallNode, CodeContext, Language, SyntaxNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';
import { TRAITS } from '../languages/index.js';
import type { TestMarkers } from '../languages/language.js';

const lastName = (node: SyntaxNode): string => pathOf(node.kind === 'call' ? node.callee : node)?.at(-1) ?? '';

function contextOfDecorator(expression: SyntaxNode, markers: TestMarkers): CodeContext | null {
  const name = lastName(expression);
  if (name === 'bench') return 'benchmark';
  return markers.decorator?.test(name) || markers.isTestCondition?.(expression) ? 'test' : null;
}

const NONE: SyntaxNode[] = [];

function decoratorsOf(node: SyntaxNode): SyntaxNode[] {
  const own = node.kind !== 'call' && 'decorators' in node ? node.decorators : NONE;
  if (node.kind !== 'module' && node.kind !== 'namespace') return own;
  return [...own, ...(node.body ?? []).filter(({ kind }) => kind === 'decorator')];
}

function isTestByName(node: SyntaxNode, markers: TestMarkers): boolean {
  if (node.kind === 'class') return node.bases.some((base) => markers.baseClass?.test(lastName(base)));
  if (node.kind === 'function') return node.form === 'declaration' && !!markers.functionName?.test(node.name ?? '');
  return node.kind === 'call' && isTitledBlock(node, markers);
}

function isTitledBlock({ callee, arguments: [title] }: CallNode, markers: TestMarkers): boolean {
  const isTitled = title?.kind === 'literal' || title?.kind === 'template' || title?.kind === 'member';
  if (!isTitled) return false;
  return !!markers.callee?.test(pathOf(callee.kind === 'call' ? callee.callee : callee)?.join('.') ?? '');
}

/** `it('adds', () => …)`, `describe.each(table)('…', () => …)` and their kin. */
export const isTestBlock = (call: CallNode, language: Language): boolean =>
  isTitledBlock(call, TRAITS[language].testMarkers);

/** What a node marks itself, and all inside it, as. */
export function contextOfNode(node: SyntaxNode, language: Language, isTopLevel: boolean): CodeContext {
  const markers = TRAITS[language].testMarkers;
  for (const decorator of decoratorsOf(node)) {
    const context = decorator.kind === 'decorator' && contextOfDecorator(decorator.expression, markers);
    if (context) return context;
  }
  return isTopLevel && isTestByName(node, markers) ? 'test' : 'production';
}
