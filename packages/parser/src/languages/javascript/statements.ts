import type { CaseNode, CatchNode, SyntaxNode } from '@debtmap/model';
import type { CatchClause, ForInStatement, ForOfStatement, Node, SwitchCase } from 'oxc-parser';
import * as build from '../../tree/build.js';
import type { Lowering, Rules } from './lowering.js';
import { lowerPattern } from './patterns.js';

const lowerBlock = (node: Node & { body: Node[] }, tree: Lowering): SyntaxNode =>
  build.block(node, tree.lowerStatements(node.body));

function lowerEachLoop(node: ForInStatement | ForOfStatement, tree: Lowering): SyntaxNode {
  const { left } = node;
  const declared = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : undefined;
  const role = left.type === 'VariableDeclaration' && left.kind === 'var' ? 'hoisted' : 'block';
  const target = declared ? lowerPattern(declared, tree, role) : lowerPattern(left, tree, 'assigned');
  return build.loop(node, { form: 'each', target, iterable: tree.lower(node.right), body: tree.lower(node.body) });
}

function lowerHandler(node: CatchClause, tree: Lowering): CatchNode {
  const target = node.param && lowerPattern(node.param, tree, 'block');
  return { kind: 'catch', start: node.start, end: node.end, types: [], target, body: tree.lower(node.body) };
}

const lowerCase = (node: SwitchCase, tree: Lowering): CaseNode =>
  build.caseNode(node, tree.lowerAll([node.test]), tree.lowerStatements(node.consequent));

export const statementRules: Rules = {
  BlockStatement: lowerBlock,
  StaticBlock: lowerBlock,
  ExpressionStatement: (node, tree) => build.statement(node, tree.lower(node.expression)),
  IfStatement: (node, tree) =>
    build.ifNode(node, {
      condition: tree.lower(node.test),
      body: tree.lower(node.consequent),
      otherwise: node.alternate && tree.lower(node.alternate),
    }),
  ForStatement: (node, tree) =>
    build.loop(node, {
      form: 'while',
      setup: tree.maybe(node.init),
      condition: tree.maybe(node.test),
      update: tree.maybe(node.update),
      body: tree.lower(node.body),
    }),
  ForInStatement: lowerEachLoop,
  ForOfStatement: lowerEachLoop,
  WhileStatement: (node, tree) =>
    build.loop(node, { form: 'while', condition: tree.lower(node.test), body: tree.lower(node.body) }),
  DoWhileStatement: (node, tree) =>
    build.loop(node, { form: 'do-while', body: tree.lower(node.body), condition: tree.lower(node.test) }),
  SwitchStatement: (node, tree) =>
    build.switchNode(node, {
      form: 'switch',
      subject: tree.lower(node.discriminant),
      cases: node.cases.map((entry) => tree.descend(entry, lowerCase)),
    }),
  TryStatement: (node, tree) => ({
    kind: 'try',
    start: node.start,
    end: node.end,
    body: tree.lower(node.block),
    handlers: node.handler ? [lowerHandler(node.handler, tree)] : [],
    otherwise: null,
    finalizer: tree.maybe(node.finalizer),
  }),
  ReturnStatement: (node, tree) => build.returnOrYield('return', node, tree.maybe(node.argument)),
  ThrowStatement: (node, tree) => build.throwNode(node, tree.lower(node.argument)),
  BreakStatement: (node) => build.jump(node, 'break', node.label?.name),
  ContinueStatement: (node) => build.jump(node, 'continue', node.label?.name),
  LabeledStatement: (node, tree) => build.labeled(node, node.label.name, tree.maybe(node.body)),
};
