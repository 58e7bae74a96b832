import type { ClassNode, ParameterNode, SyntaxNode, Visibility } from '@debtmap/model';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { pathOf } from '../../tree/names.js';
import { lowerWithAttributes } from './attributes.js';
import { lowerPattern, nameOf } from './patterns.js';
import { lowerTokens } from './tokens.js';

function visibilityOf(tree: Lowering, node: Cst): Visibility {
  const modifier = tree.text(tree.find(node, 'visibility_modifier'));
  if (!modifier) return 'private';
  return modifier === 'pub' ? 'public' : 'internal';
}

const declaredName = (tree: Lowering, node: Cst): string => nameOf(tree, tree.field(node, 'name'));

const lowerBody = (tree: Lowering, node: Cst): SyntaxNode[] =>
  lowerWithAttributes(tree, tree.children(tree.field(node, 'body')));

function lowerParameter(tree: Lowering, node: Cst): ParameterNode {
  const span = tree.span(node);
  const type = tree.type(node);
  if (type === 'self_parameter')
    return build.parameter(span, { form: 'receiver', target: build.binding(span, 'self') });
  if (type === 'variadic_parameter') return build.parameter(span, { form: 'rest', target: null });
  const pattern = type === 'parameter' ? tree.field(node, 'pattern') : node;
  return build.parameter(span, {
    form: tree.type(pattern) === 'self' ? 'receiver' : 'plain',
    target: lowerPattern(tree, pattern),
    type: type === 'parameter' ? tree.maybeField(node, 'type') : null,
  });
}

function lowerParameters(tree: Lowering, owner: Cst): ParameterNode[] {
  const list = tree.field(owner, 'parameters');
  const nodes = list ? tree.tokens(list).filter((child) => tree.isNamed(child) || tree.type(child) === '_') : [];
  return lowerWithAttributes(tree, nodes, (node) => lowerParameter(tree, node)).filter(
    (node) => node.kind === 'parameter',
  );
}

/** A `where` clause adds entries with no target. */
function lowerTypeParameters(tree: Lowering, owner: Cst): ParameterNode[] {
  const declared = tree.children(tree.field(owner, 'type_parameters')).filter((node) => tree.field(node, 'name'));
  const parameters = [...declared, ...tree.children(tree.find(owner, 'where_clause'))]
    .filter((node) => tree.type(node) !== 'lifetime_parameter')
    .map((node) => {
      const name = tree.field(node, 'name');
      const mentioned = tree.lowerAll(tree.children(node).filter((child) => child !== name));
      const target = name ? build.binding(tree.span(name), tree.text(name)) : null;
      return build.parameter(tree.span(node), { target, type: build.type(tree.span(node), 'other', mentioned) });
    });
  return [...parameters, ...lowerClauseSetAside(tree, owner)];
}

/** A `where` clause that the grammar cannot read still mentions names. */
function lowerClauseSetAside(tree: Lowering, owner: Cst): ParameterNode[] {
  const body = tree.field(owner, 'body');
  const end = body && tree.end(body) === tree.end(owner) ? tree.start(body) : tree.end(owner);
  const apart = tree.parseSetAside(tree.start(owner), end, 'm!{', '}');
  if (!apart) return [];
  const group = apart.find(apart.tokens(0)[0] ?? 0, 'token_tree');
  const span = { start: apart.start(group) + 1, end: apart.end(group) - 1 };
  return [build.parameter(span, { target: null, type: build.type(span, 'other', lowerTokens(apart, group)) })];
}

const lowerFunction: Rule = (tree, node) => {
  const modifiers = tree.find(node, 'function_modifiers');
  return build.functionNode(tree.span(node), {
    form: 'declaration',
    name: declaredName(tree, node),
    visibility: visibilityOf(tree, node),
    isAsync: tree.find(modifiers, 'async') !== 0,
    typeParameters: lowerTypeParameters(tree, node),
    parameters: lowerParameters(tree, node),
    returnType: tree.maybeField(node, 'return_type'),
    body: tree.maybeField(node, 'body'),
  });
};

const lowerClosure: Rule = (tree, node) =>
  build.functionNode(tree.span(node), {
    form: 'lambda',
    isAsync: tree.find(node, 'async') !== 0,
    parameters: lowerParameters(tree, node),
    returnType: tree.maybeField(node, 'return_type'),
    body: tree.lowerField(node, 'body'),
  });

function lowerMembers(tree: Lowering, node: Cst): SyntaxNode[] {
  const body = tree.field(node, 'body');
  if (tree.type(body) === 'ordered_field_declaration_list') {
    let position = 0;
    return lowerWithAttributes(tree, tree.children(body), (type) =>
      build.field(tree.span(type), { name: String(position++), type: tree.maybe(type) }),
    );
  }
  const members = lowerBody(tree, node);
  for (const member of members) {
    if (member.kind !== 'function') continue;
    member.form = 'method';
    member.isStatic = member.parameters[0]?.form !== 'receiver';
  }
  return members;
}

const lowerType =
  (form: ClassNode['form']): Rule =>
  (tree, node) => {
    const subject = tree.maybeField(node, 'type');
    return build.classNode(tree.span(node), {
      form,
      name: form === 'impl' ? implName(tree, node, subject) : declaredName(tree, node),
      visibility: visibilityOf(tree, node),
      typeParameters: lowerTypeParameters(tree, node),
      subject,
      bases: tree.lowerChildren(tree.field(node, 'bounds')),
      interfaces: tree.lowerChildren(node, 'trait'),
      members: lowerMembers(tree, node),
    });
  };

/** `impl Trait for (A, B)` has no type name, so it goes by its text. */
const implName = (tree: Lowering, node: Cst, subject: SyntaxNode | null): string =>
  pathOf(subject)?.at(-1) ?? tree.text(tree.field(node, 'type')).replace(/\s+/g, ' ');

const lowerField: Rule = (tree, node) => {
  const hasFields = tree.field(node, 'body') !== 0;
  return build.field(tree.span(node), {
    name: declaredName(tree, node),
    visibility: tree.type(node) === 'enum_variant' ? 'public' : visibilityOf(tree, node),
    type: hasFields ? build.type(tree.span(node), 'other', lowerMembers(tree, node)) : tree.maybeField(node, 'type'),
    value: tree.maybeField(node, 'value'),
  });
};

const lowerConstant: Rule = (tree, node) => {
  const name = tree.field(node, 'name');
  const span = tree.span(name);
  return build.variable(tree.span(node), {
    isConstant: !tree.find(node, 'mutable_specifier'),
    visibility: visibilityOf(tree, node),
    target: tree.text(name) === '_' ? build.pattern(span, 'wildcard') : build.binding(span, nameOf(tree, name)),
    type: tree.maybeField(node, 'type'),
    value: tree.maybeField(node, 'value'),
  });
};

export const itemRules: Rules = {
  function_item: lowerFunction,
  function_signature_item: lowerFunction,
  closure_expression: lowerClosure,
  struct_item: lowerType('struct'),
  union_item: lowerType('struct'),
  enum_item: lowerType('enum'),
  trait_item: lowerType('interface'),
  impl_item: lowerType('impl'),
  type_item: lowerType('alias'),
  associated_type: lowerType('alias'),
  field_declaration: lowerField,
  enum_variant: lowerField,
  const_item: lowerConstant,
  static_item: lowerConstant,
  mod_item: (tree, node) => ({
    kind: 'namespace',
    ...tree.span(node),
    name: declaredName(tree, node),
    decorators: [],
    visibility: visibilityOf(tree, node),
    body: tree.field(node, 'body') ? lowerBody(tree, node) : null,
  }),
  foreign_mod_item: (tree, node) => build.group(tree.span(node), lowerBody(tree, node)),
};
