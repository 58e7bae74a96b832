import type { SyntaxNode } from '@debtmap/model';
import { visitorKeys, type Node, type TSTypeParameterInstantiation } from 'oxc-parser';
import * as build from '../../tree/build.js';
import type { Lowering, Rules } from './lowering.js';

type Applied = Node & { typeArguments: TSTypeParameterInstantiation | null };

function applied(node: Applied, base: SyntaxNode, tree: Lowering): SyntaxNode {
  return node.typeArguments ? build.type(node, 'generic', [base, ...tree.lowerAll(node.typeArguments.params)]) : base;
}

/** A type with no neutral structure is the list of what it names, each once. Such types can be half of a file. */
function lowerMentions(root: Node, tree: Lowering): SyntaxNode {
  const parts: SyntaxNode[] = [];
  const seen = new Set<string>();
  const add = (name: Node): void => {
    const text = name.type === 'Identifier' ? name.name : tree.source.slice(name.start, name.end);
    if (!seen.has(text)) parts.push(tree.lower(name));
    seen.add(text);
  };
  const visit = (node: Node | null | undefined): void => (node ? tree.descend(node, enter) : undefined);
  const visitAll = (nodes: readonly (Node | null)[] | undefined): void => nodes?.forEach(visit);
  const enter = (node: Node): void => {
    if (node.type === 'TSTypeReference' || node.type === 'TSTypeQuery') {
      add(node.type === 'TSTypeQuery' ? node.exprName : node.typeName);
      visitAll(node.typeArguments?.params);
    } else if (node.type === 'TSTypeAnnotation') visit(node.typeAnnotation);
    else if (node.type === 'TSImportType' || node.type === 'TSLiteralType') add(node);
    else {
      // The names of parameters and members are not uses of anything, unless they are computed.
      const fields = node as unknown as Record<string, Node | Node[] | null | undefined> & { computed?: boolean };
      for (const key of visitorKeys[node.type] ?? []) {
        const value = fields[key];
        if (Array.isArray(value)) visitAll(value);
        else if (key === 'key' && fields.computed && value) add(value);
        else visit(value);
      }
    }
  };
  enter(root);
  return build.type(root, 'other', parts);
}

const lowerCast = (node: Node & { expression: Node; typeAnnotation: Node }, tree: Lowering): SyntaxNode =>
  build.cast(node, tree.lower(node.expression), tree.lower(node.typeAnnotation));

const lowerHeritage = (node: Applied & { expression: Node }, tree: Lowering): SyntaxNode =>
  applied(node, tree.lower(node.expression), tree);

const lowerKeyword = (node: Node, tree: Lowering): SyntaxNode =>
  build.literal(node, 'other', tree.source.slice(node.start, node.end));

const lowerAbsence = (node: Node, tree: Lowering): SyntaxNode =>
  build.literal(node, 'null', tree.source.slice(node.start, node.end));

export const typeRules: Rules = {
  TSTypeAnnotation: (node, tree) => tree.maybe(node.typeAnnotation),
  TSTypeReference: (node, tree) => applied(node, tree.lower(node.typeName), tree),
  TSQualifiedName: (node, tree) => build.member(node, 'dot', tree.lower(node.left), node.right.name),
  TSThisType: (node) => build.identifier(node, 'this'),
  TSArrayType: (node, tree) => build.type(node, 'list', [tree.lower(node.elementType)]),
  TSTupleType: (node, tree) => build.type(node, 'tuple', tree.lowerAll(node.elementTypes)),
  TSUnionType: (node, tree) => build.type(node, 'union', tree.lowerAll(node.types)),
  TSNamedTupleMember: (node, tree) => tree.maybe(node.elementType),
  TSTypeParameter: lowerMentions,
  TSTypePredicate: lowerMentions,
  TSPropertySignature: lowerMentions,
  TSIndexSignature: lowerMentions,
  TSMappedType: lowerMentions,
  TSImportType: (node, tree) => {
    const call = build.call(node, 'keyword', build.identifier(node, 'import'), [tree.lower(node.source)]);
    return build.type(node, 'other', [call, ...tree.lowerAll(node.typeArguments?.params)]);
  },
  TSTypeLiteral: lowerMentions,
  TSTypeQuery: lowerMentions,
  TSTypeOperator: lowerMentions,
  TSIndexedAccessType: lowerMentions,
  TSIntersectionType: lowerMentions,
  TSConditionalType: lowerMentions,
  TSFunctionType: lowerMentions,
  TSConstructorType: lowerMentions,
  TSCallSignatureDeclaration: lowerMentions,
  TSConstructSignatureDeclaration: lowerMentions,
  TSMethodSignature: lowerMentions,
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
