import type { CaseNode, SyntaxNode } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { lowerBindings } from './declarations.js';

/** Opens `var ( … )` and its kin, so that each declaration is a statement. */
export const lowerStatements = (tree: Lowering, nodes: Cst[]): SyntaxNode[] =>
  tree.lowerAll(nodes).flatMap((node) => (node.kind === 'group' ? node.parts : node));

const lowerBody = (tree: Lowering, owner: Cst): SyntaxNode[] =>
  lowerStatements(tree, tree.children(tree.find(owner, 'statement_list')));

/** The left of a `:=` or an `=`, whichever the node holds. */
function lowerLeft(tree: Lowering, node: Cst): SyntaxNode | null {
  const names = tree.children(tree.field(node, 'left'));
  if (names.length === 0) return null;
  if (tree.find(node, ':=')) return lowerBindings(tree, names);
  const targets = names.map((name) => (tree.text(name) === '_' ? lowerBindings(tree, [name]) : tree.lower(name)));
  const span = tree.span(tree.field(node, 'left'));
  return targets.length > 1 ? build.pattern(span, 'sequence', targets) : build.groupIfSeveral(span, targets);
}

const lowerAssignment: Rule = (tree, node) => {
  const target = lowerLeft(tree, node);
  const value = tree.lowerField(node, 'right');
  if (!target) return value;
  if (tree.find(node, ':=')) return build.variable(tree.span(node), { target, value });
  return build.assign(tree.span(node), tree.text(tree.field(node, 'operator')) || '=', target, value);
};

const lowerFor: Rule = (tree, node) => {
  const body = tree.field(node, 'body');
  const header = tree.first(node) === body ? 0 : tree.first(node);
  if (tree.type(header) === 'range_clause') {
    const [target, iterable] = [lowerLeft(tree, header), tree.lowerField(header, 'right')];
    return build.loop(tree.span(node), { form: 'each', target, iterable, body: tree.lower(body) });
  }
  const clause = tree.type(header) === 'for_clause' ? header : 0;
  return build.loop(tree.span(node), {
    form: 'while',
    setup: tree.maybeField(clause, 'initializer'),
    condition: clause ? tree.maybeField(clause, 'condition') : tree.maybe(header),
    update: tree.maybeField(clause, 'update'),
    body: tree.lower(body),
  });
};

function lowerCase(tree: Lowering, node: Cst): CaseNode {
  const labels = tree.children(node).filter((child) => tree.type(child) !== 'statement_list');
  const patterns = labels.flatMap((label) => (tree.type(label) === 'expression_list' ? tree.children(label) : label));
  return build.caseNode(tree.span(node), tree.lowerAll(patterns), lowerBody(tree, node));
}

const lowerSwitch: Rule = (tree, node) => {
  const alias = tree.field(node, 'alias');
  const value = tree.maybeField(node, 'value');
  return build.switchNode(tree.span(node), {
    form: tree.type(node) === 'select_statement' ? 'select' : 'switch',
    setup: tree.maybeField(node, 'initializer'),
    // In `switch v := x.(type)`, each case gives `v` another type than that of `x`.
    subject: alias
      ? build.variable(tree.span(alias), {
          target: lowerBindings(tree, tree.children(alias)),
          value: value && build.unary(value, 'type', value),
        })
      : value,
    cases: tree
      .children(node)
      .filter((child) => tree.type(child).endsWith('_case'))
      .map((child) => tree.descend(child, lowerCase)),
  });
};

const jump =
  (form: 'break' | 'continue' | 'goto' | 'fallthrough'): Rule =>
  (tree, node) =>
    build.jump(tree.span(node), form, tree.text(tree.first(node)) || null);

const schedule =
  (form: 'defer' | 'spawn'): Rule =>
  (tree, node) => ({ kind: 'schedule', ...tree.span(node), form, value: tree.lower(tree.first(node)) });

const step =
  (operator: string): Rule =>
  (tree, node) =>
    build.assign(tree.span(node), operator, tree.lower(tree.first(node)), null);

export const statementRules: Rules = {
  block: (tree, node) => build.block(tree.span(node), lowerBody(tree, node)),
  expression_statement: (tree, node) => build.statement(tree.span(node), tree.lower(tree.first(node))),
  short_var_declaration: lowerAssignment,
  assignment_statement: lowerAssignment,
  receive_statement: lowerAssignment,
  inc_statement: step('++'),
  dec_statement: step('--'),
  send_statement: (tree, node) =>
    build.statement(tree.span(node), build.operation(tree.span(node), '<-', tree.lowerChildren(node))),
  if_statement: common.ifStatement,
  for_statement: lowerFor,
  expression_switch_statement: lowerSwitch,
  type_switch_statement: lowerSwitch,
  select_statement: lowerSwitch,
  return_statement: common.returnOrYield('return'),
  break_statement: jump('break'),
  continue_statement: jump('continue'),
  goto_statement: jump('goto'),
  fallthrough_statement: jump('fallthrough'),
  labeled_statement: (tree, node) => {
    const [label = 0, body = 0] = tree.children(node);
    return build.labeled(tree.span(node), tree.text(label), tree.maybe(body));
  },
  go_statement: schedule('spawn'),
  defer_statement: schedule('defer'),
};
