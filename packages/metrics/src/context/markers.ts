// Tests and benchmarks that live among production code.
import type { CallNode, CodeContext, Language, SyntaxNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';

interface Markers {
  /** The last part of a decorator's or an attribute's name. */
  decorator?: RegExp;
  /** A decorator that makes code conditional on its arguments, as `#[cfg(test)]` does. */
  conditionalOn?: string;
  baseClass?: RegExp;
  /** Only for functions with no function around them, and not for methods. */
  functionName?: RegExp;
  /** What a test block is declared with. */
  callee?: RegExp;
}

const JAVASCRIPT: Markers = {
  callee:
    /^(?:describe|it|test|suite)(?:\.(?:each|for|only|skip|skipIf|runIf|describe|concurrent|serial|sequential))*$/,
};

const TEST_MARKERS: Record<Language, Markers> = {
  rust: { decorator: /^(?:test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/, conditionalOn: 'cfg' },
  python: { decorator: /^(?:fixture|parametrize)$/, baseClass: /TestCase$/, functionName: /^test_/ },
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  go: {},
};

const lastName = (node: SyntaxNode): string => pathOf(node.kind === 'call' ? node.callee : node)?.at(-1) ?? '';

/** `test`, or `all(test, …)`. Code under `any(test, …)` or `not(test)` is also built for production. */
function requiresTest(condition: SyntaxNode): boolean {
  if (condition.kind === 'identifier') return condition.name === 'test';
  return condition.kind === 'call' && lastName(condition) === 'all' && condition.arguments.some(requiresTest);
}

function contextOfDecorator(expression: SyntaxNode, markers: Markers): CodeContext | null {
  const name = lastName(expression);
  if (name === 'bench') return 'benchmark';
  const isConditional = name === markers.conditionalOn && expression.kind === 'call';
  return markers.decorator?.test(name) || (isConditional && expression.arguments.some(requiresTest)) ? 'test' : null;
}

const NONE: SyntaxNode[] = [];

function decoratorsOf(node: SyntaxNode): SyntaxNode[] {
  const own = node.kind !== 'call' && 'decorators' in node ? node.decorators : NONE;
  if (node.kind !== 'module' && node.kind !== 'namespace') return own;
  return [...own, ...(node.body ?? []).filter(({ kind }) => kind === 'decorator')];
}

function isTestByName(node: SyntaxNode, markers: Markers): boolean {
  if (node.kind === 'class') return node.bases.some((base) => markers.baseClass?.test(lastName(base)));
  if (node.kind === 'function') return node.form === 'declaration' && !!markers.functionName?.test(node.name ?? '');
  return node.kind === 'call' && isTitledBlock(node, markers);
}

function isTitledBlock({ callee, arguments: [title] }: CallNode, markers: Markers): boolean {
  const isTitled = title?.kind === 'literal' || title?.kind === 'template' || title?.kind === 'member';
  if (!isTitled) return false;
  return !!markers.callee?.test(pathOf(callee.kind === 'call' ? callee.callee : callee)?.join('.') ?? '');
}

/** `it('adds', () => …)`, `describe.each(table)('…', () => …)` and their kin. */
export const isTestBlock = (call: CallNode, language: Language): boolean => isTitledBlock(call, TEST_MARKERS[language]);

/** What a node marks itself, and all inside it, as. */
export function contextOfNode(node: SyntaxNode, language: Language, isTopLevel: boolean): CodeContext {
  const markers = TEST_MARKERS[language];
  for (const decorator of decoratorsOf(node)) {
    const context = decorator.kind === 'decorator' && contextOfDecorator(decorator.expression, markers);
    if (context) return context;
  }
  return isTopLevel && isTestByName(node, markers) ? 'test' : 'production';
}
