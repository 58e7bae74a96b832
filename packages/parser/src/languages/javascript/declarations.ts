import type { SyntaxNode, Visibility } from '@debtmap/model';
import type {
  AccessorProperty,
  Class,
  MethodDefinition,
  PropertyDefinition,
  TSInterfaceDeclaration,
  TSSignature,
  VariableDeclaration,
} from 'oxc-parser';
import * as build from '../../tree/build.js';
import { nameValue, pathOf } from '../../tree/names.js';
import { lowerDecorators, lowerFunction, lowerMethod, lowerParameter, lowerTypeParameters } from './functions.js';
import { keyLabel, keyName, type Lowering, type Rules } from './lowering.js';
import { lowerPattern } from './patterns.js';

function lowerVariables(node: VariableDeclaration, tree: Lowering): SyntaxNode {
  const variables = node.declarations.map((declarator) =>
    build.variable(declarator, {
      isConstant: node.kind !== 'let' && node.kind !== 'var',
      target: lowerPattern(declarator.id, tree, node.kind === 'var' ? 'hoisted' : 'block'),
      type: tree.maybe(declarator.id.typeAnnotation),
      value: tree.maybe(declarator.init),
    }),
  );
  if (!node.kind.endsWith('using')) return build.groupIfSeveral(node, variables);
  return { kind: 'with', start: node.start, end: node.end, resources: variables, body: null };
}

function visibilityOf({ key, accessibility }: MethodDefinition | PropertyDefinition | AccessorProperty): Visibility {
  if (key.type === 'PrivateIdentifier' || accessibility === 'private') return 'private';
  return accessibility === 'protected' ? 'internal' : 'public';
}

function lowerClassMethod(node: MethodDefinition, tree: Lowering): SyntaxNode {
  const name = keyLabel(node, tree);
  const method = lowerMethod(node, name, tree);
  method.decorators = lowerDecorators(node.decorators, tree);
  method.visibility = visibilityOf(node);
  method.isStatic = node.static;
  if (keyName(node) !== null) return method;
  return build.field(node, { name, isStatic: node.static, computedKey: tree.lower(node.key), value: method });
}

function lowerClassField(node: PropertyDefinition | AccessorProperty, tree: Lowering): SyntaxNode {
  const name = keyLabel(node, tree);
  const value = tree.maybe(node.value);
  nameValue(value, name, node.key.start);
  return build.field(node, {
    name,
    decorators: lowerDecorators(node.decorators, tree),
    visibility: visibilityOf(node),
    isStatic: node.static,
    computedKey: node.computed ? tree.lower(node.key) : null,
    type: tree.maybe(node.typeAnnotation),
    value,
  });
}

function lowerClass(node: Class, tree: Lowering): SyntaxNode {
  const base = tree.maybe(node.superClass);
  const typeArguments = tree.lowerAll(node.superTypeArguments?.params);
  return build.classNode(node, {
    form: 'class',
    name: node.id?.name ?? null,
    isExpression: node.type === 'ClassExpression' || !node.id,
    decorators: lowerDecorators(node.decorators, tree),
    typeParameters: lowerTypeParameters(node, tree),
    bases: base ? [typeArguments.length > 0 ? build.type(base, 'generic', [base, ...typeArguments]) : base] : [],
    interfaces: tree.lowerAll(node.implements),
    members: tree.lowerAll(node.body.body),
  });
}

function lowerSignature(node: TSSignature, tree: Lowering): SyntaxNode {
  if (node.type === 'TSPropertySignature') {
    const computedKey = node.computed ? tree.lower(node.key) : null;
    return build.field(node, { name: keyLabel(node, tree), computedKey, type: tree.maybe(node.typeAnnotation) });
  }
  if (node.type !== 'TSMethodSignature' || node.computed) return tree.lower(node);
  return build.functionNode(node, {
    form: 'method',
    name: keyLabel(node, tree),
    visibility: 'public',
    typeParameters: lowerTypeParameters(node, tree),
    parameters: node.params.map((parameter) => lowerParameter(parameter, tree)),
    returnType: tree.maybe(node.returnType),
    body: null,
  });
}

const lowerInterface = (node: TSInterfaceDeclaration, tree: Lowering): SyntaxNode =>
  build.classNode(node, {
    form: 'interface',
    name: node.id.name,
    typeParameters: lowerTypeParameters(node, tree),
    bases: tree.lowerAll(node.extends),
    members: node.body.body.map((member) => lowerSignature(member, tree)),
  });

export const declarationRules: Rules = {
  VariableDeclaration: lowerVariables,
  FunctionDeclaration: lowerFunction,
  FunctionExpression: lowerFunction,
  ArrowFunctionExpression: lowerFunction,
  TSDeclareFunction: lowerFunction,
  ClassDeclaration: lowerClass,
  ClassExpression: lowerClass,
  MethodDefinition: lowerClassMethod,
  TSAbstractMethodDefinition: lowerClassMethod,
  PropertyDefinition: lowerClassField,
  TSAbstractPropertyDefinition: lowerClassField,
  AccessorProperty: lowerClassField,
  TSAbstractAccessorProperty: lowerClassField,
  TSInterfaceDeclaration: lowerInterface,
  TSTypeAliasDeclaration: (node, tree) =>
    build.classNode(node, {
      form: 'alias',
      name: node.id.name,
      typeParameters: lowerTypeParameters(node, tree),
      subject: tree.maybe(node.typeAnnotation),
    }),
  TSEnumDeclaration: (node, tree) =>
    build.classNode(node, {
      form: 'enum',
      name: node.id.name,
      members: node.body.members.map((member) =>
        build.field(member, {
          name: keyLabel({ key: member.id, computed: false }, tree),
          value: tree.maybe(member.initializer),
        }),
      ),
    }),
  TSModuleDeclaration: (node, tree) => ({
    kind: 'namespace',
    start: node.start,
    end: node.end,
    name: node.id.type === 'Literal' ? node.id.value : (pathOf(tree.lower(node.id))?.join('.') ?? ''),
    decorators: [],
    visibility: 'private',
    body: tree.lowerStatements(node.body?.body ?? []),
  }),
};
