import type { Config, FunctionNode, IfNode, SourceTree, SyntaxNode } from '@debtmap/model/internal';
import { walk } from '@debtmap/parser';

export type PatternConfig = Pick<Config, 'state_detection' | 'observer_detection'>;

/** A switch, or a chain of `else if` that tests one thing. */
export interface Choice {
  node: SyntaxNode;
  subject: SyntaxNode | null;
  /** What each arm matches. */
  labels: SyntaxNode[];
  arms: SyntaxNode[];
}

/** What the recognisers look at. */
export interface Outline {
  tree: SourceTree;
  fn: FunctionNode;
  /** The body's own statements. */
  statements: SyntaxNode[];
  /** All of its nodes but the leaves. */
  nodes: SyntaxNode[];
  choices: Choice[];
  nesting: number;
  config: PatternConfig;
}

export const textOf = ({ text }: SourceTree, node: SyntaxNode | null | undefined): string =>
  node ? text.slice(node.start, node.end) : '';

export const statementsIn = (node: SyntaxNode | null): SyntaxNode[] =>
  (node?.kind === 'block' ? node.body : node ? [node] : []).map((entry) =>
    entry.kind === 'statement' ? entry.expression : entry,
  );

/** Of `state == A && event == B`, the first test. */
function sidesOf({ condition }: IfNode): SyntaxNode[] {
  const test = condition.kind === 'logical' && condition.operator === 'and' ? condition.operands[0] : condition;
  if (test?.kind === 'binary') return /^(?:!=|is not)/.test(test.operator) ? [] : test.operands;
  return test?.kind === 'call' ? test.arguments : [];
}

function choiceOf(tree: SourceTree, node: SyntaxNode, branches: IfNode[]): Choice[] {
  const [subject] = branches[0] ? sidesOf(branches[0]) : [];
  const alike = branches.filter((branch) => subject && textOf(tree, sidesOf(branch)[0]) === textOf(tree, subject));
  if (!subject || alike.length <= 1) return [];
  const labels = alike.flatMap((branch) => sidesOf(branch).slice(1));
  return [{ node, subject, labels, arms: alike.map(({ body }) => body) }];
}

const isEarlyReturn = (node: SyntaxNode): node is IfNode =>
  node.kind === 'if' && !node.otherwise && statementsIn(node.body).at(-1)?.kind === 'return';

const chainFrom = (node: SyntaxNode | null): IfNode[] =>
  node?.kind === 'if' ? [node, ...chainFrom(node.otherwise)] : [];

function choicesAt(tree: SourceTree, node: SyntaxNode): Choice[] {
  if (node.kind === 'switch')
    return [{ node, subject: node.subject, labels: node.cases.flatMap(({ patterns }) => patterns), arms: node.cases }];
  // A row of `if`s that each return is a chain too.
  if (node.kind === 'block') return choiceOf(tree, node, statementsIn(node).filter(isEarlyReturn));
  return node.kind === 'if' && node.form === 'if' ? choiceOf(tree, node, chainFrom(node)) : [];
}

export function outlineOf(tree: SourceTree, fn: FunctionNode, nesting: number, config: PatternConfig): Outline {
  const nodes: SyntaxNode[] = [];
  if (fn.body) walk(fn.body, (node) => node.kind !== 'type' && node.kind !== 'identifier' && nodes.push(node) > 0);
  const choices = nodes.flatMap((node) => choicesAt(tree, node));
  return { tree, fn, statements: statementsIn(fn.body), nodes, choices, nesting, config };
}
