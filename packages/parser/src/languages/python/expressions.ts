import type { ClauseNode } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { lowerTarget } from './patterns.js';
import { refuseKeyword } from './syntax-errors.js';

const lowerString: Rule = (tree, node) => {
  const parts = tree.lowerChildren(node);
  let value = '';
  for (const part of parts) {
    if (part.kind !== 'literal') return { kind: 'template', ...tree.span(node), parts };
    value += part.value;
  }
  return build.literal(tree.span(node), 'string', value);
};

const lowerCall: Rule = (tree, node) => {
  const list = tree.field(node, 'arguments');
  const args = tree.type(list) === 'argument_list' ? tree.lowerChildren(list) : tree.lowerAll([list]);
  return build.call(tree.span(node), 'call', tree.lowerField(node, 'function'), args);
};

function lowerClause(tree: Lowering, node: Cst): ClauseNode {
  const span = tree.span(node);
  if (tree.type(node) !== 'for_in_clause') {
    return { kind: 'clause', ...span, form: 'if', target: null, value: tree.lower(tree.first(node)) };
  }
  const target = lowerTarget(tree, tree.field(node, 'left'));
  const value = build.groupIfSeveral(span, tree.lowerChildren(node, 'right'));
  return { kind: 'clause', ...span, form: 'for', target, value };
}

const lowerComprehension: Rule = (tree, node) => ({
  kind: 'comprehension',
  ...tree.span(node),
  clauses: tree
    .children(node)
    .slice(1)
    .map((clause) => lowerClause(tree, clause)),
  element: tree.lowerField(node, 'body'),
});

const lowerTernary: Rule = (tree, node) => {
  const [body = 0, condition = 0, otherwise = 0] = tree.children(node);
  return build.ifNode(tree.span(node), {
    form: 'ternary',
    condition: tree.lower(condition),
    body: tree.lower(body),
    otherwise: tree.lower(otherwise),
  });
};

const lowerPair: Rule = (tree, node) => {
  const key = tree.lowerField(node, 'key');
  const name = key.kind === 'literal' ? key.value : null;
  return build.property(tree.span(node), name, tree.lowerField(node, 'value'), key);
};

export const expressionRules: Rules = {
  identifier: common.identifierAfter(refuseKeyword),
  integer: common.literal('number'),
  float: common.literal('number'),
  true: common.literal('boolean'),
  false: common.literal('boolean'),
  none: common.literal('null'),
  ellipsis: common.literal('other'),
  string: lowerString,
  concatenated_string: lowerString,
  string_content: common.literal('string'),
  interpolation: (tree, node) => build.group(tree.span(node), tree.lowerChildren(node)),
  attribute: common.member('object', 'attribute'),
  subscript: (tree, node) =>
    build.index(tree.span(node), tree.lowerField(node, 'value'), tree.lowerChildren(node, 'subscript')),
  slice: (tree, node) => build.operation(tree.span(node), '..', tree.lowerChildren(node)),
  call: lowerCall,
  keyword_argument: (tree, node) =>
    build.property(tree.span(node), tree.text(tree.field(node, 'name')), tree.lowerField(node, 'value')),
  list_splat: common.wrapper('spread'),
  dictionary_splat: common.wrapper('spread'),
  await: common.wrapper('await'),
  yield: common.returnOrYield('yield'),
  boolean_operator: common.binaryOperation,
  binary_operator: common.binaryOperation,
  comparison_operator: (tree, node) =>
    build.operation(tree.span(node), tree.type(tree.field(node, 'operators')), tree.lowerChildren(node)),
  not_operator: (tree, node) => build.unary(tree.span(node), '!', tree.lowerField(node, 'argument')),
  unary_operator: common.prefixOperation,
  conditional_expression: lowerTernary,
  list: common.collection('list'),
  set: common.collection('list'),
  tuple: common.collection('tuple'),
  expression_list: common.collection('tuple'),
  dictionary: common.collection('record'),
  pair: lowerPair,
  list_comprehension: lowerComprehension,
  set_comprehension: lowerComprehension,
  dictionary_comprehension: lowerComprehension,
  generator_expression: lowerComprehension,
  generic_type: (tree, node) =>
    build.type(tree.span(node), 'generic', [
      tree.lower(tree.first(node)),
      ...tree.lowerChildren(tree.find(node, 'type_parameter')),
    ]),
  union_type: common.type('union'),
  member_type: (tree, node) =>
    build.member(tree.span(node), 'dot', tree.lower(tree.first(node)), tree.text(tree.find(node, 'identifier'))),
};
