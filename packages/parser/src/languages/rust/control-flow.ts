import type { BlockNode, CaseNode, SyntaxNode } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { lowerWithAttributes } from './attributes.js';
import { lowerPattern } from './patterns.js';

const labelOf = (tree: Lowering, node: Cst): string | null => tree.text(tree.find(node, 'label')).slice(1) || null;

function withLabel(tree: Lowering, node: Cst, body: SyntaxNode): SyntaxNode {
  const label = labelOf(tree, node);
  return label ? build.labeled(tree.span(node), label, body) : body;
}

function lowerBlock(tree: Lowering, node: Cst): SyntaxNode {
  const body = lowerWithAttributes(tree, tree.children(node));
  const last = body.at(-1);
  // The grammar wraps a closing `if` or `match` as a statement, but with no `;` it is the block's value.
  if (last?.kind === 'statement' && tree.file.source[last.end - 1] !== ';') body[body.length - 1] = last.expression;
  return withLabel(tree, node, build.block(tree.span(node), body));
}

const markedBlock =
  (form: BlockNode['form']): Rule =>
  (tree, node) => {
    const block = tree.lower(tree.find(node, 'block'));
    return block.kind === 'block' ? build.block(tree.span(node), block.body, form) : block;
  };

const lowerLet: Rule = (tree, node) =>
  build.variable(tree.span(node), {
    target: lowerPattern(tree, tree.field(node, 'pattern')),
    type: tree.maybeField(node, 'type'),
    value: tree.maybeField(node, 'value'),
    otherwise: tree.maybeField(node, 'alternative'),
  });

const lowerUnlabeledLoop = common.loop('pattern', lowerPattern, 'value');
const lowerLoop: Rule = (tree, node) => withLabel(tree, node, lowerUnlabeledLoop(tree, node));

function lowerArm(tree: Lowering, node: Cst): CaseNode {
  const head = tree.field(node, 'pattern');
  const pattern = lowerPattern(tree, head && (tree.tokens(head)[0] ?? 0));
  return build.caseNode(
    tree.span(node),
    [pattern],
    [tree.lowerField(node, 'value')],
    tree.maybeField(head, 'condition'),
  );
}

const lowerMatch: Rule = (tree, node) =>
  build.switchNode(tree.span(node), {
    form: 'match',
    isExhaustive: true,
    subject: tree.maybeField(node, 'value'),
    cases: tree.childrenOfType(tree.field(node, 'body'), 'match_arm').map((arm) => tree.descend(arm, lowerArm)),
  });

const jump =
  (form: 'break' | 'continue'): Rule =>
  (tree, node) =>
    build.jump(tree.span(node), form, labelOf(tree, node), tree.lowerChildren(node)[0] ?? null);

export const controlFlowRules: Rules = {
  block: lowerBlock,
  unsafe_block: markedBlock('unsafe'),
  async_block: markedBlock('async'),
  expression_statement: (tree, node) => build.statement(tree.span(node), tree.lower(tree.first(node))),
  let_declaration: lowerLet,
  let_condition: lowerLet,
  let_chain: (tree, node) => build.operation(tree.span(node), '&&', tree.lowerChildren(node)),
  if_expression: common.ifStatement,
  for_expression: lowerLoop,
  while_expression: lowerLoop,
  loop_expression: lowerLoop,
  match_expression: lowerMatch,
  return_expression: common.returnOrYield('return'),
  yield_expression: common.returnOrYield('yield'),
  break_expression: jump('break'),
  continue_expression: jump('continue'),
  label: common.drop,
};
