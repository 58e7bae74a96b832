import type { LiteralNode, SyntaxNode } from '@debtmap/model';
import type { CallExpression, MemberExpression, NewExpression, Node, TemplateLiteral } from 'oxc-parser';
import * as build from '../../tree/build.js';
import { nameValue } from '../../tree/names.js';
import { lowerMethod } from './functions.js';
import { keyLabel, keyName, type Lowering, type OxcNode, type Rules } from './lowering.js';
import { lowerPattern } from './patterns.js';

function lowerLiteral(node: OxcNode<'Literal'>): LiteralNode {
  const { value } = node;
  if (typeof value === 'string') return build.literal(node, 'string', value);
  const raw = node.raw ?? '';
  if (typeof value === 'boolean') return build.literal(node, 'boolean', raw);
  if (raw === 'null') return build.literal(node, 'null', raw);
  return build.literal(node, raw.startsWith('/') ? 'other' : 'number', raw);
}

function lowerTemplate(node: TemplateLiteral, tree: Lowering): SyntaxNode {
  const text = ({ value }: TemplateLiteral['quasis'][number]): string => value.cooked ?? value.raw;
  if (node.expressions.length === 0) return build.literal(node, 'string', node.quasis.map(text).join(''));
  const parts = node.quasis.flatMap((quasi, index) => [
    build.literal(quasi, 'string', text(quasi)),
    ...tree.lowerAll([node.expressions[index]]),
  ]);
  return { kind: 'template', start: node.start, end: node.end, parts };
}

function lowerMember(node: MemberExpression, tree: Lowering): SyntaxNode {
  const object = tree.lower(node.object);
  if (node.computed) return build.index(node, object, [tree.lower(node.property)]);
  const name = node.property.type === 'PrivateIdentifier' ? `#${node.property.name}` : node.property.name;
  return build.member(node, node.optional ? 'optional' : 'dot', object, name);
}

const lowerCall = (node: CallExpression | NewExpression, tree: Lowering): SyntaxNode =>
  build.call(
    node,
    node.type === 'NewExpression' ? 'new' : 'call',
    tree.lower(node.callee),
    tree.lowerAll(node.arguments),
    tree.lowerAll(node.typeArguments?.params),
  );

/** Follows a run of one operator in a loop, so that its length is not a depth. */
function lowerOperation(node: OxcNode<'BinaryExpression' | 'LogicalExpression'>, tree: Lowering): SyntaxNode {
  const operands: Node[] = [];
  let left: Node = node;
  while ((left.type === 'BinaryExpression' || left.type === 'LogicalExpression') && left.operator === node.operator) {
    operands.push(left.right);
    left = left.left;
  }
  operands.push(left);
  return build.operation(node, node.operator, tree.lowerAll(operands.reverse()));
}

function lowerProperty(node: OxcNode<'Property'>, tree: Lowering): SyntaxNode {
  const { value, kind } = node;
  const computedKey = node.computed ? tree.lower(node.key) : null;
  const lowered =
    value.type === 'FunctionExpression' && (node.method || kind !== 'init')
      ? lowerMethod({ ...node, value }, keyLabel(node, tree), tree)
      : tree.lower(value);
  nameValue(lowered, keyLabel(node, tree), node.key.start);
  return build.property(node, keyName(node), lowered, computedKey);
}

export const expressionRules: Rules = {
  Identifier: (node) => build.identifier(node, node.name),
  ThisExpression: (node) => build.identifier(node, 'this'),
  Super: (node) => build.identifier(node, 'super'),
  MetaProperty: (node) => build.member(node, 'dot', build.identifier(node.meta, node.meta.name), node.property.name),
  Literal: lowerLiteral,
  TemplateLiteral: lowerTemplate,
  MemberExpression: lowerMember,
  ChainExpression: (node, tree) => tree.lower(node.expression),
  CallExpression: lowerCall,
  NewExpression: lowerCall,
  TaggedTemplateExpression: (node, tree) => build.call(node, 'call', tree.lower(node.tag), [tree.lower(node.quasi)]),
  AssignmentExpression: (node, tree) =>
    build.assign(node, node.operator, lowerPattern(node.left, tree, 'assigned'), tree.lower(node.right)),
  UpdateExpression: (node, tree) => build.assign(node, node.operator, tree.lower(node.argument), null),
  BinaryExpression: lowerOperation,
  LogicalExpression: lowerOperation,
  SequenceExpression: (node, tree) => build.operation(node, ',', tree.lowerAll(node.expressions)),
  UnaryExpression: (node, tree) => build.unary(node, node.operator, tree.lower(node.argument)),
  ConditionalExpression: (node, tree) =>
    build.ifNode(node, {
      form: 'ternary',
      condition: tree.lower(node.test),
      body: tree.lower(node.consequent),
      otherwise: tree.lower(node.alternate),
    }),
  AwaitExpression: (node, tree) => build.wrapper('await', node, tree.lower(node.argument)),
  YieldExpression: (node, tree) => build.returnOrYield('yield', node, tree.maybe(node.argument)),
  SpreadElement: (node, tree) => build.wrapper('spread', node, tree.lower(node.argument)),
  ArrayExpression: (node, tree) => build.collection(node, 'list', tree.lowerAll(node.elements)),
  ObjectExpression: (node, tree) => build.collection(node, 'record', tree.lowerAll(node.properties)),
  Property: lowerProperty,
};
