import type { FunctionNode, ImportEntry, ParameterNode, Span, SyntaxNode, Visibility } from '@debtmap/model';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { pathOf } from '../../tree/names.js';
import { lowerTarget } from './patterns.js';
import { lowerSuite } from './suites.js';

const visibilityOf = (name: string): Visibility => (/^_(?!_.*__$)/.test(name) ? 'private' : 'public');

function lowerParameter(tree: Lowering, node: Cst): ParameterNode {
  const name = tree.field(node, 'name') || (tree.type(node) === 'typed_parameter' ? tree.first(node) : node);
  const isRest = tree.type(name).endsWith('splat_pattern');
  return build.parameter(tree.span(node), {
    form: isRest ? 'rest' : 'plain',
    target: lowerTarget(tree, isRest ? tree.first(name) : name),
    type: tree.maybeField(node, 'type'),
    defaultValue: tree.maybeField(node, 'value'),
  });
}

const lowerParameters = (tree: Lowering, owner: Cst): ParameterNode[] =>
  tree
    .children(tree.field(owner, 'parameters'))
    .filter((node) => !tree.type(node).endsWith('_separator'))
    .map((node) => lowerParameter(tree, node));

const lowerTypeParameters = (tree: Lowering, owner: Cst): ParameterNode[] =>
  tree
    .children(tree.field(owner, 'type_parameters'))
    .map((node) => build.parameter(tree.span(node), { target: null, type: tree.maybe(node) }));

const lowerFunction: Rule = (tree, node) => {
  const name = tree.text(tree.field(node, 'name'));
  return build.functionNode(tree.span(node), {
    form: 'declaration',
    name,
    visibility: visibilityOf(name),
    isAsync: tree.find(node, 'async') !== 0,
    typeParameters: lowerTypeParameters(tree, node),
    parameters: lowerParameters(tree, node),
    returnType: tree.maybeField(node, 'return_type'),
    body: tree.lowerField(node, 'body'),
  });
};

function methodForm(name: string | null, decorators: string[]): FunctionNode['form'] {
  if (name === '__init__') return 'constructor';
  if (decorators.includes('setter')) return 'setter';
  return decorators.some((decorator) => decorator.endsWith('property')) ? 'getter' : 'method';
}

/** Turns the functions of a class body into methods, also those under an `if` or a `try`. */
function markMethods(member: SyntaxNode | null): void {
  if (member?.kind === 'block') member.body.forEach(markMethods);
  else if (member?.kind === 'if') [member.body, member.otherwise].forEach(markMethods);
  else if (member?.kind === 'try') [member.body, ...member.handlers.map(({ body }) => body)].forEach(markMethods);
  else if (member?.kind === 'function') {
    const decorators = member.decorators.map(({ expression }) => pathOf(expression)?.at(-1) ?? '');
    member.form = methodForm(member.name, decorators);
    member.isStatic = decorators.includes('staticmethod') || decorators.includes('classmethod');
    const [first] = member.parameters;
    if (first?.form === 'plain' && !decorators.includes('staticmethod')) first.form = 'receiver';
  }
}

const lowerClass: Rule = (tree, node) => {
  const name = tree.text(tree.field(node, 'name'));
  const members = lowerSuite(tree, tree.field(node, 'body'));
  members.forEach(markMethods);
  return build.classNode(tree.span(node), {
    form: 'class',
    name,
    visibility: visibilityOf(name),
    typeParameters: lowerTypeParameters(tree, node),
    bases: tree.lowerChildren(tree.field(node, 'superclasses')),
    members,
  });
};

const lowerDecorated: Rule = (tree, node) => {
  const definition = tree.lowerField(node, 'definition');
  if (definition.kind !== 'function' && definition.kind !== 'class') return definition;
  definition.start = tree.start(node);
  definition.decorators = tree
    .childrenOfType(node, 'decorator')
    .map((child) => build.decorator(tree.span(child), tree.lower(tree.first(child))));
  return definition;
};

/** A name may be broken over lines with a backslash. */
const dotted = (tree: Lowering, node: Cst): string => tree.text(node).replace(/[\s\\]/g, '');

const importedNames = (tree: Lowering, statement: Cst): { name: string; alias: string; span: Span }[] =>
  tree.children(statement, 'name').map((node) => ({
    name: dotted(tree, tree.field(node, 'name') || node),
    alias: tree.text(tree.field(node, 'alias')),
    span: tree.span(node),
  }));

const lowerImport: Rule = (tree, node) => {
  const entries = importedNames(tree, node).flatMap(({ name, alias, span }): ImportEntry[] => {
    if (alias || !name.includes('.')) return [build.importEntry('module', name, { local: alias || name, span })];
    // `import a.b` runs `a.b` but binds `a`.
    const top = name.slice(0, name.indexOf('.'));
    return [build.importEntry('module', top, { local: top, span }), build.importEntry('effect', name, { span })];
  });
  return build.importNode(tree.span(node), entries);
};

const lowerFromImport: Rule = (tree, node) => {
  const source = dotted(tree, tree.field(node, 'module_name')) || '__future__';
  const entries = importedNames(tree, node).map(({ name, alias, span }) =>
    build.importEntry('name', source, { imported: name, local: alias || name, span }),
  );
  if (tree.find(node, 'wildcard_import')) entries.push(build.importEntry('glob', source));
  return build.importNode(tree.span(node), entries);
};

const lowerOuter =
  (form: 'global' | 'nonlocal'): Rule =>
  (tree, node) => ({
    kind: 'outer',
    ...tree.span(node),
    form,
    names: tree.children(node).map((name) => tree.text(name)),
  });

const lowerAssignment: Rule = (tree, node) => {
  const target = lowerTarget(tree, tree.field(node, 'left'));
  const type = tree.maybeField(node, 'type');
  const value = tree.maybeField(node, 'right');
  if (target.kind === 'member' || target.kind === 'index')
    return build.assign(tree.span(node), '=', target, value, type);
  const visibility = target.kind === 'binding' ? visibilityOf(target.name) : 'public';
  return build.variable(tree.span(node), { visibility, target, type, value });
};

export const declarationRules: Rules = {
  function_definition: lowerFunction,
  class_definition: lowerClass,
  decorated_definition: lowerDecorated,
  import_statement: lowerImport,
  import_from_statement: lowerFromImport,
  future_import_statement: lowerFromImport,
  global_statement: lowerOuter('global'),
  nonlocal_statement: lowerOuter('nonlocal'),
  assignment: lowerAssignment,
  named_expression: (tree, node) =>
    build.variable(tree.span(node), {
      target: lowerTarget(tree, tree.field(node, 'name')),
      value: tree.maybeField(node, 'value'),
    }),
  lambda: (tree, node) =>
    build.functionNode(tree.span(node), {
      form: 'lambda',
      parameters: lowerParameters(tree, node),
      body: tree.lowerField(node, 'body'),
    }),
  type_alias_statement: (tree, node) => {
    const left = tree.lowerField(node, 'left');
    const subject = tree.maybeField(node, 'right');
    const name = pathOf(left)?.[0];
    // The grammar also takes `type(x).y = z` for an alias.
    if (!name || !/^type\s+\w/.test(tree.text(node))) return build.assign(tree.span(node), '=', left, subject);
    return build.classNode(tree.span(node), { form: 'alias', name, visibility: visibilityOf(name), subject });
  },
};
