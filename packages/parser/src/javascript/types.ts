import type { SyntaxNode } from '@debtmap/model';
import type { Node, ParamPattern, TSTypeParameterInstantiation } from 'oxc-parser';
import * as build from '../tree/build.js';
import type { Lowering, OxcNode, Rules } from './lowering.js';

function applied(
  node: Node & { typeArguments: TSTypeParameterInstantiation | null },
  base: SyntaxNode,
  tree: Lowering,
): SyntaxNode {
  return node.typeArguments ? build.type(node, 'generic', [base, ...tree.lowerAll(node.typeArguments.params)]) : base;
}

const mentions = (node: Node, parts: (Node | null | undefined)[], tree: Lowering): SyntaxNode =>
  build.type(node, 'other', tree.lowerAll(parts));

const annotationOf = (parameter: ParamPattern): Node | null | undefined =>
  'typeAnnotation' in parameter ? parameter.typeAnnotation : null;

/** The names of a signature's parameters are not uses of anything, so only its types are kept. */
function lowerSignature(
  node: OxcNode<
    | 'TSFunctionType'
    | 'TSConstructorType'
    | 'TSCallSignatureDeclaration'
    | 'TSConstructSignatureDeclaration'
    | 'TSMethodSignature'
  >,
  tree: Lowering,
): SyntaxNode {
  const key = node.type === 'TSMethodSignature' && node.computed ? node.key : null;
  return mentions(node, [key, node.typeParameters, ...node.params.map(annotationOf), node.returnType], tree);
}

const lowerCast = (
  node: OxcNode<'TSAsExpression' | 'TSSatisfiesExpression' | 'TSTypeAssertion'>,
  tree: Lowering,
): SyntaxNode => build.cast(node, tree.lower(node.expression), tree.lower(node.typeAnnotation));

const lowerHeritage = (
  node: OxcNode<'TSClassImplements' | 'TSInterfaceHeritage' | 'TSInstantiationExpression'>,
  tree: Lowering,
): SyntaxNode => applied(node, tree.lower(node.expression), tree);

const lowerKeyword = (node: Node, tree: Lowering): SyntaxNode =>
  build.literal(node, 'other', tree.source.slice(node.start, node.end));

const lowerAbsence = (node: Node, tree: Lowering): SyntaxNode =>
  build.literal(node, 'null', tree.source.slice(node.start, node.end));

const lowerCompound = (node: Node, tree: Lowering): SyntaxNode => build.type(node, 'other', tree.lowerChildren(node));

export const typeRules: Rules = {
  TSTypeAnnotation: (node, tree) => tree.maybe(node.typeAnnotation),
  TSTypeReference: (node, tree) => applied(node, tree.lower(node.typeName), tree),
  TSQualifiedName: (node, tree) => build.member(node, 'dot', tree.lower(node.left), node.right.name),
  TSThisType: (node) => build.identifier(node, 'this'),
  TSArrayType: (node, tree) => build.type(node, 'list', [tree.lower(node.elementType)]),
  TSTupleType: (node, tree) => build.type(node, 'tuple', tree.lowerAll(node.elementTypes)),
  TSUnionType: (node, tree) => build.type(node, 'union', tree.lowerAll(node.types)),
  TSNamedTupleMember: (node, tree) => tree.maybe(node.elementType),
  TSTypeParameter: (node, tree) => mentions(node, [node.constraint, node.default], tree),
  TSTypePredicate: (node, tree) => mentions(node, [node.typeAnnotation], tree),
  TSPropertySignature: (node, tree) => mentions(node, [node.computed ? node.key : null, node.typeAnnotation], tree),
  TSIndexSignature: (node, tree) => mentions(node, [node.typeAnnotation], tree),
  TSMappedType: (node, tree) => mentions(node, [node.constraint, node.nameType, node.typeAnnotation], tree),
  TSImportType: (node, tree) => {
    const call = build.call(node, 'keyword', build.identifier(node, 'import'), [tree.lower(node.source)]);
    return build.type(node, 'other', [call, ...tree.lowerAll(node.typeArguments?.params)]);
  },
  TSTypeLiteral: lowerCompound,
  TSTypeQuery: lowerCompound,
  TSTypeOperator: lowerCompound,
  TSIndexedAccessType: lowerCompound,
  TSIntersectionType: lowerCompound,
  TSConditionalType: lowerCompound,
  TSFunctionType: lowerSignature,
  TSConstructorType: lowerSignature,
  TSCallSignatureDeclaration: lowerSignature,
  TSConstructSignatureDeclaration: lowerSignature,
  TSMethodSignature: lowerSignature,
  TSClassImplements: lowerHeritage,
  TSInterfaceHeritage: lowerHeritage,
  TSInstantiationExpression: lowerHeritage,
  TSAsExpression: lowerCast,
  TSSatisfiesExpression: lowerCast,
  TSTypeAssertion: lowerCast,
  TSNonNullExpression: (node, tree) => tree.lower(node.expression),
  TSAnyKeyword: lowerKeyword,
  TSBigIntKeyword: lowerKeyword,
  TSBooleanKeyword: lowerKeyword,
  TSNeverKeyword: lowerKeyword,
  TSNumberKeyword: lowerKeyword,
  TSObjectKeyword: lowerKeyword,
  TSStringKeyword: lowerKeyword,
  TSSymbolKeyword: lowerKeyword,
  TSUnknownKeyword: lowerKeyword,
  TSVoidKeyword: lowerKeyword,
  TSNullKeyword: lowerAbsence,
  TSUndefinedKeyword: lowerAbsence,
};
