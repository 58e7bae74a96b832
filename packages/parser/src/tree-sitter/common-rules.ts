// Rules for the constructs that the tree-sitter grammars spell alike.
import type { CollectionNode, LiteralNode, SyntaxNode, TypeNode } from '@debtmap/model';
import * as build from '../tree/build.js';
import type { Cst, Lowering, Rule } from './lowering.js';

type Check = (tree: Lowering, node: Cst) => void;
type Step = (tree: Lowering, node: Cst) => SyntaxNode;

export const drop: Rule = () => null;

export const identifier: Rule = (tree, node) => build.identifier(tree.span(node), tree.text(node));

/** Where a keyword is out of place, such as an `else` with no `if`, the grammar takes it for a name. */
export function keywordCheck(keywords: string): Check {
  const reserved = new Set(keywords.split(' '));
  return (tree, node) => {
    const word = tree.text(node);
    if (reserved.has(word)) tree.reportError(tree.start(node), `Unexpected \`${word}\``);
  };
}

export const identifierAfter =
  (check: Check): Rule =>
  (tree, node) => {
    check(tree, node);
    return identifier(tree, node);
  };

export const literal =
  (form: LiteralNode['form']): Rule =>
  (tree, node) =>
    build.literal(tree.span(node), form, tree.text(node));

export const member =
  (objectField: string, nameField: string): Rule =>
  (tree, node) =>
    build.member(tree.span(node), 'dot', tree.lowerField(node, objectField), tree.text(tree.field(node, nameField)));

export const collection =
  (form: CollectionNode['form']): Rule =>
  (tree, node) =>
    build.collection(tree.span(node), form, tree.lowerChildren(node));

export const type =
  (form: TypeNode['form']): Rule =>
  (tree, node) =>
    build.type(tree.span(node), form, tree.lowerChildren(node));

export const genericType: Rule = (tree, node) =>
  build.type(tree.span(node), 'generic', [
    tree.lower(tree.first(node)),
    ...tree.lowerChildren(tree.field(node, 'type_arguments')),
  ]);

export const wrapper =
  (kind: 'await' | 'propagate' | 'spread'): Rule =>
  (tree, node) =>
    build.wrapper(kind, tree.span(node), tree.lower(tree.first(node)));

export const returnOrYield =
  (kind: 'return' | 'yield'): Rule =>
  (tree, node) =>
    build.returnOrYield(kind, tree.span(node), tree.maybe(tree.first(node)));

export const cast =
  (valueField: string): Rule =>
  (tree, node) =>
    build.cast(tree.span(node), tree.lowerField(node, valueField), tree.lowerField(node, 'type'));

export const prefixOperation: Rule = (tree, node) =>
  build.unary(tree.span(node), tree.type(tree.tokens(node)[0] ?? node), tree.lower(tree.children(node).at(-1) ?? 0));

/** Follows a run of one operator in a loop, since generated code joins thousands of strings with `+`. */
export const binaryOperation: Rule = (tree, node) => {
  const operatorOf = (operation: Cst): string => tree.type(tree.field(operation, 'operator'));
  const operator = operatorOf(node);
  const operands: Cst[] = [];
  let left = node;
  do {
    operands.push(tree.field(left, 'right'));
    left = tree.field(left, 'left');
  } while (tree.type(left) === tree.type(node) && operatorOf(left) === operator);
  operands.push(left);
  return build.operation(tree.span(node), operator, tree.lowerAll(operands.reverse()));
};

export const assignment: Rule = (tree, node) => {
  const operator = tree.text(tree.field(node, 'operator')) || '=';
  return build.assign(tree.span(node), operator, tree.lowerField(node, 'left'), tree.lowerField(node, 'right'));
};

/** A `for … in`, or with no target, a `while`. */
export const loop =
  (targetField: string, lowerTarget: Step, iterableField: string): Step =>
  (tree, node) => {
    const target = tree.field(node, targetField);
    return build.loop(tree.span(node), {
      form: target ? 'each' : 'while',
      target: target ? lowerTarget(tree, target) : null,
      iterable: tree.maybeField(node, iterableField),
      condition: tree.maybeField(node, 'condition'),
      body: tree.lowerField(node, 'body'),
      otherwise: tree.maybeField(node, 'alternative'),
    });
  };

export const ifStatement: Rule = (tree, node) =>
  build.ifNode(tree.span(node), {
    setup: tree.maybeField(node, 'initializer'),
    condition: tree.lowerField(node, 'condition'),
    body: tree.lowerField(node, 'consequence'),
    otherwise: tree.maybeField(node, 'alternative'),
  });
