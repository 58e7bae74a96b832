import type { ImportEntry, ParameterNode, SyntaxNode, Visibility } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { pathOf } from '../../tree/names.js';

const visibilityOf = (name: string): Visibility => (/^\p{Lu}/u.test(name) ? 'public' : 'private');

/** The names on the left of `:=`, or in a `var`. */
export function lowerBindings(tree: Lowering, names: Cst[]): SyntaxNode {
  const targets = names.map((name) =>
    tree.text(name) === '_'
      ? build.pattern(tree.span(name), 'wildcard')
      : build.binding(tree.span(name), tree.text(name)),
  );
  const span = { start: targets[0]?.start ?? 0, end: targets.at(-1)?.end ?? 0 };
  return targets.length === 1 && targets[0] ? targets[0] : build.pattern(span, 'sequence', targets);
}

/** `a, b int` declares two. */
function lowerParameters(tree: Lowering, list: Cst, form: ParameterNode['form'] = 'plain'): ParameterNode[] {
  return tree.children(list).flatMap((declaration) => {
    const names = tree.children(declaration, 'name');
    const shared = {
      form: tree.type(declaration) === 'variadic_parameter_declaration' ? 'rest' : form,
      type: tree.maybeField(declaration, 'type'),
    } as const;
    if (names.length === 0) return [build.parameter(tree.span(declaration), { ...shared, target: null })];
    return names.map((name) =>
      build.parameter(tree.span(declaration), { ...shared, target: lowerBindings(tree, [name]) }),
    );
  });
}

/** Several results are a tuple. A named one is a `parameter`, since it is a variable too. */
function lowerResults(tree: Lowering, result: Cst): SyntaxNode | null {
  if (tree.type(result) !== 'parameter_list') return tree.maybe(result);
  const parts = lowerParameters(tree, result).map((part) => (part.target ? part : (part.type ?? part)));
  return build.type(tree.span(result), 'tuple', parts);
}

/** The grammar does not know those of a method, so they were set aside. */
function lowerTypeParameters(tree: Lowering, node: Cst): ParameterNode[] {
  const apart = tree.parseSetAside(tree.start(node), tree.start(tree.field(node, 'parameters')), 'func _', '()\n');
  if (!apart) return lowerParameters(tree, tree.field(node, 'type_parameters'));
  return lowerParameters(apart, apart.field(apart.tokens(0)[0] ?? 0, 'type_parameters'));
}

const lowerFunction =
  (form: 'declaration' | 'method' | 'lambda'): Rule =>
  (tree, node) => {
    const name = tree.text(tree.field(node, 'name'));
    const receiver = lowerParameters(tree, tree.field(node, 'receiver'), 'receiver');
    return build.functionNode(tree.span(node), {
      form,
      name: name || null,
      owner: pathOf(receiver[0]?.type)?.at(-1) ?? null,
      visibility: visibilityOf(name),
      typeParameters: lowerTypeParameters(tree, node),
      parameters: [...receiver, ...lowerParameters(tree, tree.field(node, 'parameters'))],
      returnType: lowerResults(tree, tree.field(node, 'result')),
      body: tree.maybeField(node, 'body'),
    });
  };

function lowerMembers(tree: Lowering, type: Cst): { bases: SyntaxNode[]; members: SyntaxNode[] } {
  const bases: SyntaxNode[] = [];
  const members: SyntaxNode[] = [];
  for (const member of tree.children(tree.find(type, 'field_declaration_list') || type)) {
    const names = tree.children(member, 'name').map((name) => tree.text(name));
    if (tree.type(member) === 'method_elem') members.push(tree.lower(member));
    else if (names.length === 0) bases.push(tree.lower(tree.field(member, 'type') || member));
    else {
      const fieldType = tree.maybeField(member, 'type');
      for (const name of names) {
        members.push(build.field(tree.span(member), { name, visibility: visibilityOf(name), type: fieldType }));
      }
    }
  }
  return { bases, members };
}

const CLASS_FORMS: Partial<Record<string, 'struct' | 'interface'>> = {
  struct_type: 'struct',
  interface_type: 'interface',
};

const lowerTypeSpec: Rule = (tree, node) => {
  const name = tree.text(tree.field(node, 'name'));
  const type = tree.field(node, 'type');
  const form = CLASS_FORMS[tree.type(type)];
  return build.classNode(tree.span(node), {
    form: form ?? 'alias',
    isNewType: !form && tree.type(node) === 'type_spec',
    name,
    visibility: visibilityOf(name),
    typeParameters: lowerParameters(tree, tree.field(node, 'type_parameters')),
    ...(form ? lowerMembers(tree, type) : { subject: tree.maybe(type) }),
  });
};

const lowerValueSpec: Rule = (tree, node) => {
  const names = tree.children(node, 'name');
  return build.variable(tree.span(node), {
    isConstant: tree.type(node) === 'const_spec',
    visibility: visibilityOf(tree.text(names[0] ?? 0)),
    target: lowerBindings(tree, names),
    type: tree.maybeField(node, 'type'),
    value: tree.maybeField(node, 'value'),
  });
};

function importEntry(tree: Lowering, spec: Cst): ImportEntry {
  const source = tree.text(tree.field(spec, 'path')).slice(1, -1);
  const local = tree.text(tree.field(spec, 'name'));
  const span = tree.span(spec);
  if (local === '.' || local === '_') return build.importEntry(local === '.' ? 'glob' : 'effect', source, { span });
  return build.importEntry(local ? 'module' : 'package', source, { local: local || null, span });
}

const lowerImport: Rule = (tree, node) => {
  const specs = tree.children(tree.find(node, 'import_spec_list') || node);
  return build.importNode(
    tree.span(node),
    specs.map((spec) => importEntry(tree, spec)),
  );
};

export const declarationRules: Rules = {
  package_clause: common.drop,
  import_declaration: lowerImport,
  function_declaration: lowerFunction('declaration'),
  method_declaration: lowerFunction('method'),
  method_elem: lowerFunction('method'),
  func_literal: lowerFunction('lambda'),
  type_spec: lowerTypeSpec,
  type_alias: lowerTypeSpec,
  const_spec: lowerValueSpec,
  var_spec: lowerValueSpec,
  struct_type: (tree, node) =>
    build.classNode(tree.span(node), { form: 'struct', name: null, ...lowerMembers(tree, node) }),
  interface_type: (tree, node) =>
    build.classNode(tree.span(node), { form: 'interface', name: null, ...lowerMembers(tree, node) }),
  // In a function type, only the types of the parameters mean anything.
  parameter_declaration: (tree, node) => tree.maybeField(node, 'type'),
  variadic_parameter_declaration: (tree, node) => tree.maybeField(node, 'type'),
};
