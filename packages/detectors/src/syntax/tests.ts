import type { FunctionNode, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../rule.js';
import { calledName, dotted, parentOf } from './nodes.js';

/** Whether a function is one that a runner runs as a test, rather than a helper. */
export function isTestCase(context: RuleContext, node: FunctionNode): boolean {
  const decorators = node.decorators.map(({ expression }) =>
    dotted(expression.kind === 'call' ? expression.callee : expression),
  );
  const parent = parentOf(context);
  if (context.unit?.node !== node) return false;
  switch (context.tree.language) {
    case 'rust':
      return decorators.some((name) => /(?:^|\.)test$/.test(name));
    case 'go':
      return /^Test(?!Main$)/.test(node.name ?? '') && context.path.endsWith('_test.go');
    case 'python':
      return (
        /^test./.test(node.name ?? '') &&
        !decorators.some((name) => /fixture/.test(name)) &&
        !context.ancestors.some(({ kind }) => kind === 'function') &&
        /(?:^|\/)test[^/]*$|_tests?\.py$/.test(context.path)
      );
    default:
      return (
        parent?.kind === 'call' &&
        /^(?:it|test)(?:\.(?:only|concurrent|each))?$/.test(
          dotted(parent.callee.kind === 'call' ? parent.callee.callee : parent.callee),
        ) &&
        parent.arguments[0] !== node
      );
  }
}

const CHECKS =
  /assert|expect|should|verif|check(?!out)|require|ensure|match|raises|throws|warns|deprecated_call|fail|fatal|panic|snapshot|must|equal|satisf|^(?:Error[f]?|unwrap\w*|ok|is|waitFor|(?:get|find)(?:All)?By\w+)$/i;

export const isAssertion = (node: SyntaxNode): boolean =>
  node.kind === 'call' && (CHECKS.test(calledName(node)) || CHECKS.test(dotted(node.callee).split('.').at(-2) ?? ''));
