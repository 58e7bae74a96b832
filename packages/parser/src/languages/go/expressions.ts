import type { SyntaxNode } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { nameValue } from '../../tree/names.js';

const identifier = common.identifierAfter(
  common.keywordCheck(
    'break case const continue default defer else fallthrough for func go goto if import package range return select switch type var',
  ),
);

const lowerString: Rule = (tree, node) => build.literal(tree.span(node), 'string', tree.text(node).slice(1, -1));

/** In Go a line end there ends the statement. The grammar reads on. */
function requireLastComma(tree: Lowering, list: Cst, last: Cst | undefined): void {
  if (!last || tree.end(list) - tree.end(last) < 2 || tree.type(last) === 'variadic_argument') return;
  if (/^[ \t]*(?:\/\/|\n)/.test(tree.file.source.slice(tree.end(last), tree.end(list))))
    tree.reportError(tree.end(last), 'Expected `,` before the end of the line');
}

const lowerCall: Rule = (tree, node) => {
  const list = tree.field(node, 'arguments');
  const args = tree.children(list);
  requireLastComma(tree, list, args.at(-1));
  const typeArguments = tree.lowerChildren(tree.field(node, 'type_arguments'));
  return build.call(tree.span(node), 'call', tree.lowerField(node, 'function'), tree.lowerAll(args), typeArguments);
};

function lowerComposite(tree: Lowering, node: Cst, body: Cst, type: SyntaxNode | null): SyntaxNode {
  const children = tree.children(body);
  requireLastComma(tree, body, children.at(-1));
  // Most of a large Go file can be one table, so this skips the wrapper around each element.
  const elements = tree.lowerAll(
    children.map((child) => (tree.type(child) === 'literal_element' ? tree.first(child) : child)),
  );
  const isList = type?.kind === 'type' ? type.form === 'list' : !type && elements[0]?.kind !== 'property';
  return build.collection(tree.span(node), isList ? 'list' : 'record', elements, type);
}

/** Without types, `Key: value` may be a struct's field or a map's constant key, so it is kept as both. */
const lowerKeyed: Rule = (tree, node) => {
  const key = tree.lower(tree.first(tree.field(node, 'key')));
  const value = tree.lower(tree.first(tree.field(node, 'value')));
  if (key.kind === 'identifier') nameValue(value, key.name, key.start);
  return build.property(tree.span(node), key.kind === 'identifier' ? key.name : null, value, key);
};

export const expressionRules: Rules = {
  identifier,
  type_identifier: identifier,
  package_identifier: common.identifier,
  int_literal: common.literal('number'),
  float_literal: common.literal('number'),
  imaginary_literal: common.literal('number'),
  iota: common.literal('number'),
  rune_literal: common.literal('other'),
  true: common.literal('boolean'),
  false: common.literal('boolean'),
  nil: common.literal('null'),
  interpreted_string_literal: lowerString,
  raw_string_literal: lowerString,
  selector_expression: common.member('operand', 'field'),
  qualified_type: common.member('package', 'name'),
  index_expression: (tree, node) =>
    build.index(tree.span(node), tree.lowerField(node, 'operand'), tree.lowerChildren(node, 'index')),
  slice_expression: (tree, node) => {
    const [operand = 0, ...bounds] = tree.children(node);
    return build.index(tree.span(node), tree.lower(operand), [
      build.operation(tree.span(node), '..', tree.lowerAll(bounds)),
    ]);
  },
  call_expression: lowerCall,
  variadic_argument: common.wrapper('spread'),
  unary_expression: common.prefixOperation,
  binary_expression: common.binaryOperation,
  type_assertion_expression: common.cast('operand'),
  // The grammar cannot tell `f[T](x)` from a conversion. As a call, it is right for both.
  type_conversion_expression: (tree, node) =>
    build.call(tree.span(node), 'call', tree.lowerField(node, 'type'), [tree.lowerField(node, 'operand')]),
  expression_list: (tree, node) => {
    const values = tree.lowerChildren(node);
    return values.length === 1 ? (values[0] ?? null) : build.collection(tree.span(node), 'tuple', values);
  },
  composite_literal: (tree, node) =>
    lowerComposite(tree, node, tree.field(node, 'body'), tree.maybeField(node, 'type')),
  literal_value: (tree, node) => lowerComposite(tree, node, node, null),
  keyed_element: lowerKeyed,
  generic_type: common.genericType,
  type_instantiation_expression: common.type('generic'),
  pointer_type: common.type('pointer'),
  slice_type: common.type('list'),
  array_type: common.type('list'),
  implicit_length_array_type: common.type('list'),
  map_type: common.type('other'),
  channel_type: common.type('other'),
  function_type: common.type('other'),
};
