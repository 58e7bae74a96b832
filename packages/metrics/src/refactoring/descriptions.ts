import type { CallNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, pathOf } from '@debtmap/parser/internal';
import { quote, statementsOf, unwrapped, type Run } from './runs.js';

/** A chain, or a function that is called at once, is too long to quote. */
function describeCall(tree: SourceTree, node: CallNode): string {
  const name = calledName(node);
  return name ? `the call of ${pathOf(node.callee) ? quote(tree, node.callee) : `\`${name}\``}` : 'the call';
}

function describeConstruct(tree: SourceTree, node: SyntaxNode | undefined): string | null {
  switch (node?.kind) {
    case 'loop':
      if (node.iterable) return `the loop over ${quote(tree, node.iterable)}`;
      return node.condition ? `the loop while ${quote(tree, node.condition)}` : 'the loop';
    case 'if':
      return `the \`if\` on ${quote(tree, node.condition)}`;
    case 'switch':
      return `the ${node.form}${node.subject ? ` on ${quote(tree, node.subject)}` : ''}`;
    case 'try':
    case 'with':
      return `the \`${node.kind}\``;
    case 'catch':
      return 'the error handler';
    case 'function':
      return 'the callback';
    case 'variable':
    case 'assign':
      return `the computing of ${quote(tree, node.target)}`;
    case 'call':
      return describeCall(tree, node);
    case 'await':
      return describeConstruct(tree, node.value);
    case 'return':
      return 'the `return`';
    case 'labeled':
      return describeConstruct(tree, node.body ?? undefined);
    default:
      return null;
  }
}

function describeBody(tree: SourceTree, ancestors: SyntaxNode[]): string | null {
  const [parent, body] = ancestors.slice(-2);
  const arm = [body, parent].find((node) => node?.kind === 'case');
  if (arm) return arm.patterns[0] && !arm.isDefault ? `the case ${quote(tree, arm.patterns[0])}` : 'the default case';
  if (parent?.kind === 'if')
    return `the ${body === parent.body ? 'branch' : '`else`'} for ${quote(tree, parent.condition)}`;
  const construct = describeConstruct(tree, parent);
  return construct && `the body of ${construct}`;
}

/** Such as "the loop over `joins`". */
export function describeRun(tree: SourceTree, run: Run): string {
  const { statements, ancestors } = run.sequence;
  const own = statementsOf(run).map(unwrapped);
  const isWholeBody = run.first === 0 && statements.slice(run.last + 1).every(({ kind }) => kind === 'jump');
  const single = own.length === 1 ? describeConstruct(tree, own[0]) : null;
  const first = describeConstruct(tree, own[0]);
  return (
    single ??
    (isWholeBody ? describeBody(tree, ancestors) : null) ??
    (own.length === 1
      ? 'the statement'
      : first
        ? `${first} and ${own.length - 1} more ${own.length > 2 ? 'statements' : 'statement'}`
        : `${own.length} statements`)
  );
}
