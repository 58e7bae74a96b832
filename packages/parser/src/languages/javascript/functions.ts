import type { DecoratorNode, FunctionNode, ParameterNode } from '@debtmap/model';
import type { ArrowFunctionExpression, Decorator, Function as OxcFunction, Node, ParamPattern } from 'oxc-parser';
import * as build from '../../tree/build.js';
import type { Lowering } from './lowering.js';
import { lowerPattern } from './patterns.js';

export const lowerDecorators = (decorators: Decorator[] | undefined, tree: Lowering): DecoratorNode[] =>
  decorators?.map((decorator) => build.decorator(decorator, tree.lower(decorator.expression))) ?? [];

function parameterForm(node: ParamPattern): ParameterNode['form'] {
  if (node.type === 'TSParameterProperty') return 'field';
  if (node.type === 'RestElement') return 'rest';
  return node.type === 'Identifier' && node.name === 'this' ? 'receiver' : 'plain';
}

export function lowerParameter(node: ParamPattern, tree: Lowering): ParameterNode {
  const declared = node.type === 'TSParameterProperty' ? node.parameter : node;
  const annotated = declared.type === 'AssignmentPattern' ? declared.left : declared;
  return build.parameter(node, {
    form: parameterForm(node),
    decorators: lowerDecorators(node.decorators, tree),
    target: lowerPattern(annotated.type === 'RestElement' ? annotated.argument : annotated, tree, 'block'),
    type: tree.maybe(annotated.typeAnnotation),
    defaultValue: declared.type === 'AssignmentPattern' ? tree.lower(declared.right) : null,
  });
}

export function lowerTypeParameters(
  owner: Pick<OxcFunction, 'typeParameters'>,
  tree: Lowering,
): ParameterNode[] | undefined {
  return owner.typeParameters?.params.map((node) =>
    build.parameter(node, {
      target: build.binding(node.name, node.name.name),
      type: tree.maybe(node.constraint),
      defaultValue: tree.maybe(node.default),
    }),
  );
}

function functionForm({ type, id }: OxcFunction | ArrowFunctionExpression): FunctionNode['form'] {
  if (!id) return 'lambda';
  return type === 'FunctionExpression' ? 'named-expression' : 'declaration';
}

export function lowerFunction(node: OxcFunction | ArrowFunctionExpression, tree: Lowering): FunctionNode {
  return build.functionNode(node, {
    form: functionForm(node),
    name: node.id?.name,
    isAsync: node.async,
    typeParameters: lowerTypeParameters(node, tree),
    parameters: node.params.map((parameter) => lowerParameter(parameter, tree)),
    returnType: tree.maybe(node.returnType),
    body: tree.maybe(node.body),
  });
}

const METHOD_FORMS = {
  get: 'getter',
  set: 'setter',
  constructor: 'constructor',
  method: 'method',
  init: 'method',
} as const;

/** A method of a class or of an object literal. */
export function lowerMethod(
  node: Node & { kind: keyof typeof METHOD_FORMS; key: Node; value: OxcFunction },
  name: string,
  tree: Lowering,
): FunctionNode {
  const method = tree.descend(node.value, lowerFunction);
  method.form = METHOD_FORMS[node.kind];
  method.name = name;
  method.start = node.start;
  method.nameStart = node.key.start;
  return method;
}
