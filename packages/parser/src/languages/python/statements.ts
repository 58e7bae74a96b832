import type { CaseNode, CatchNode, SyntaxNode } from '@debtmap/model';
import * as common from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering, Rule, Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { lowerCasePattern, lowerTarget } from './patterns.js';
import { lowerSuite } from './suites.js';

const lowerExpressionStatement: Rule = (tree, node) => {
  const parts = tree.lowerChildren(node);
  const [only] = parts;
  // A string that stands alone does nothing but document, whether a function, a class or an attribute.
  if (parts.length === 1 && only?.kind === 'literal' && only.form === 'string') {
    tree.file.docstrings.push({ ...tree.span(node), isDoc: true });
    return null;
  }
  return build.statement(tree.span(node), build.groupIfSeveral(tree.span(node), parts));
};

const lowerIf: Rule = (tree, node) => {
  const end = tree.end(node);
  const lowerBranch = (otherwise: SyntaxNode | null, branch: Cst): SyntaxNode =>
    tree.type(branch) === 'else_clause'
      ? tree.lower(branch)
      : build.ifNode(
          { start: tree.start(branch), end },
          { condition: tree.lowerField(branch, 'condition'), body: tree.lowerField(branch, 'consequence'), otherwise },
        );
  return tree.withinDepth([node, ...tree.children(node, 'alternative')]).reduceRight(lowerBranch, null);
};

const lowerLoop = common.loop('left', lowerTarget, 'right');

function lowerHandler(tree: Lowering, node: Cst): CatchNode {
  const caught = tree.lowerChildren(node, 'value');
  const named = caught.find((value) => value.kind === 'variable');
  const types = caught
    .map((value) => (value.kind === 'variable' ? (value.value ?? value) : value))
    .flatMap((value) => (value.kind === 'collection' ? value.elements : [value]));
  const body = tree.lower(tree.find(node, 'block'));
  return { kind: 'catch', ...tree.span(node), types, target: named?.target ?? null, body };
}

const lowerTry: Rule = (tree, node) => {
  const handlers = tree.childrenOfType(node, 'except_clause');
  const finalizer = tree.find(node, 'finally_clause');
  if (handlers.length === 0 && !finalizer) tree.reportError(tree.end(node), 'Expected `except` or `finally`');
  return {
    kind: 'try',
    ...tree.span(node),
    body: tree.lowerField(node, 'body'),
    handlers: handlers.map((child) => lowerHandler(tree, child)),
    otherwise: tree.maybe(tree.find(node, 'else_clause')),
    finalizer: tree.maybe(finalizer),
  };
};

function lowerCase(tree: Lowering, node: Cst): CaseNode {
  const patterns = tree.childrenOfType(node, 'case_pattern').map((child) => lowerCasePattern(tree, child));
  const isSequence = tree.find(node, ',') !== 0;
  return build.caseNode(
    tree.span(node),
    isSequence ? [build.pattern(tree.span(node), 'sequence', patterns)] : patterns,
    lowerSuite(tree, tree.field(node, 'consequence')),
    tree.maybe(tree.first(tree.field(node, 'guard'))),
  );
}

const lowerMatch: Rule = (tree, node) =>
  build.switchNode(tree.span(node), {
    form: 'match',
    subject: build.groupIfSeveral(tree.span(node), tree.lowerChildren(node, 'subject')),
    cases: tree.children(tree.field(node, 'body')).map((child) => tree.descend(child, lowerCase)),
  });

const keywordCall =
  (keyword: string): Rule =>
  (tree, node) => {
    const start = tree.start(node);
    const callee = build.identifier({ start, end: start + keyword.length }, keyword);
    return build.statement(tree.span(node), build.call(tree.span(node), 'keyword', callee, tree.lowerChildren(node)));
  };

export const statementRules: Rules = {
  block: (tree, node) => build.block(tree.span(node), lowerSuite(tree, node)),
  else_clause: (tree, node) => build.block(tree.span(node), lowerSuite(tree, tree.field(node, 'body'))),
  expression_statement: lowerExpressionStatement,
  if_statement: lowerIf,
  for_statement: lowerLoop,
  while_statement: lowerLoop,
  try_statement: lowerTry,
  match_statement: lowerMatch,
  with_statement: (tree, node) => ({
    kind: 'with',
    ...tree.span(node),
    resources: tree.lowerChildren(tree.find(node, 'with_clause')),
    body: tree.lowerField(node, 'body'),
  }),
  as_pattern: (tree, node) =>
    build.variable(tree.span(node), {
      target: lowerTarget(tree, tree.field(node, 'alias')),
      value: tree.maybe(tree.first(node)),
    }),
  raise_statement: (tree, node) =>
    build.throwNode(tree.span(node), tree.maybe(tree.first(node)), tree.maybeField(node, 'cause')),
  return_statement: common.returnOrYield('return'),
  break_statement: (tree, node) => build.jump(tree.span(node), 'break'),
  continue_statement: (tree, node) => build.jump(tree.span(node), 'continue'),
  pass_statement: common.drop,
  assert_statement: keywordCall('assert'),
  print_statement: keywordCall('print'),
  delete_statement: (tree, node) =>
    build.statement(tree.span(node), build.unary(tree.span(node), 'delete', tree.lower(tree.first(node)))),
  augmented_assignment: common.assignment,
};
