import * as common from '../../tree-sitter/common-rules.js';
import type { Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { nameValue } from '../../tree/names.js';
import { lowerWithAttributes } from './attributes.js';
import { nameOf } from './patterns.js';

const identifier: Rule = (tree, node) => build.identifier(tree.span(node), nameOf(tree, node));

const lowerString: Rule = (tree, node) => {
  const text = tree.text(node);
  return build.literal(tree.span(node), 'string', text.slice(text.indexOf('"') + 1, text.lastIndexOf('"')));
};

const lowerPath: Rule = (tree, node) => {
  const name = nameOf(tree, tree.field(node, 'name'));
  const path = tree.maybeField(node, 'path');
  return path ? build.member(tree.span(node), 'path', path, name) : build.identifier(tree.span(node), name);
};

const lowerCall: Rule = (tree, node) => {
  const callee = tree.field(node, 'function');
  const generic = tree.type(callee) === 'generic_function' ? callee : 0;
  return build.call(
    tree.span(node),
    'call',
    tree.lower(tree.field(generic, 'function') || callee),
    lowerWithAttributes(tree, tree.children(tree.field(node, 'arguments'))),
    tree.lowerChildren(tree.field(generic, 'type_arguments')),
  );
};

const lowerFieldInitializer: Rule = (tree, node) => {
  const field = tree.field(node, 'field') || tree.find(node, 'identifier');
  const value = tree.lower(tree.field(node, 'value') || field);
  nameValue(value, nameOf(tree, field), tree.start(field));
  return build.property(tree.span(node), nameOf(tree, field), value);
};

/** `&T` and `*const T`. */
const lowerPointerType: Rule = (tree, node) => build.type(tree.span(node), 'pointer', [tree.lowerField(node, 'type')]);

export const expressionRules: Rules = {
  identifier,
  type_identifier: identifier,
  primitive_type: identifier,
  self: identifier,
  super: identifier,
  crate: identifier,
  integer_literal: common.literal('number'),
  float_literal: common.literal('number'),
  negative_literal: common.literal('number'),
  boolean_literal: common.literal('boolean'),
  char_literal: common.literal('other'),
  string_literal: lowerString,
  raw_string_literal: lowerString,
  scoped_identifier: lowerPath,
  scoped_type_identifier: lowerPath,
  field_expression: (tree, node) =>
    build.member(tree.span(node), 'dot', tree.lowerField(node, 'value'), nameOf(tree, tree.field(node, 'field'))),
  index_expression: (tree, node) => {
    const [object = 0, ...indices] = tree.children(node);
    return build.index(tree.span(node), tree.lower(object), tree.lowerAll(indices));
  },
  call_expression: lowerCall,
  assignment_expression: common.assignment,
  compound_assignment_expr: common.assignment,
  binary_expression: common.binaryOperation,
  range_expression: (tree, node) => build.operation(tree.span(node), '..', tree.lowerChildren(node)),
  unary_expression: common.prefixOperation,
  reference_expression: (tree, node) =>
    build.unary(tree.span(node), tree.find(node, 'mutable_specifier') ? '&mut' : '&', tree.lowerField(node, 'value')),
  try_expression: common.wrapper('propagate'),
  await_expression: common.wrapper('await'),
  type_cast_expression: common.cast('value'),
  array_expression: common.collection('list'),
  tuple_expression: common.collection('tuple'),
  unit_expression: common.collection('tuple'),
  struct_expression: (tree, node) =>
    build.collection(
      tree.span(node),
      'record',
      tree.lowerChildren(tree.field(node, 'body')),
      tree.lowerField(node, 'name'),
    ),
  field_initializer: lowerFieldInitializer,
  shorthand_field_initializer: lowerFieldInitializer,
  base_field_initializer: common.wrapper('spread'),
  generic_function: common.genericType,
  generic_type: common.genericType,
  generic_type_with_turbofish: common.genericType,
  reference_type: lowerPointerType,
  pointer_type: lowerPointerType,
  array_type: common.type('list'),
  tuple_type: common.type('tuple'),
  unit_type: common.type('tuple'),
  function_type: common.type('other'),
  bounded_type: common.type('other'),
  qualified_type: common.type('other'),
  lifetime: common.drop,
  attribute_item: common.drop,
};
