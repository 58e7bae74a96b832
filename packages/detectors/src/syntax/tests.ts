import type { FunctionNode, SyntaxNode } from '@debtmap/model';
import { TRAITS } from '../languages/index.js';
import type { RuleContext } from '../rule.js';
import { calledName, dotted } from './nodes.js';

/** Whether a function is one that a runner runs as a test, rather than a helper. */
export const isTestCase = (context: RuleContext, node: FunctionNode): boolean =>
  context.unit?.node === node && TRAITS[context.tree.language].isTestCase(node, context);

const CHECKS =
  /assert|expect|should|verif|check(?!out)|require|ensure|match|raises|throws|warns|deprecated_call|fail|fatal|panic|snapshot|must|equal|satisf|^(?:Error[f]?|unwrap\w*|ok|is|waitFor|(?:get|find)(?:All)?By\w+)$/i;

export const isAssertion = (node: SyntaxNode): boolean =>
  node.kind === 'call' && (CHECKS.test(calledName(node)) || CHECKS.test(dotted(node.callee).split('.').at(-2) ?? ''));
