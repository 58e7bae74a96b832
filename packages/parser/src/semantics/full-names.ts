import type { CallNode, Semantics, SyntaxNode } from '@debtmap/model';
import type { MutableBinding } from './scope.js';

function nameOf(semantics: Semantics, node: SyntaxNode | undefined): string {
  if (node?.kind === 'identifier') {
    return (semantics.bindingOf(node) as MutableBinding | undefined)?.fullName ?? node.name;
  }
  if (node?.kind === 'type')
    return node.form === 'generic' || node.form === 'pointer' ? nameOf(semantics, node.parts[0]) : '';
  if (node?.kind !== 'member') return '';
  const owner = nameOf(semantics, node.object);
  return owner && `${owner}.${node.name}`;
}

/** What is called, with imports undone: `time.sleep` for `sleep(1)`. Empty for a parameter, and what is not a name. */
export const fullNameOf = (semantics: Semantics, { callee }: CallNode): string =>
  callee.kind === 'identifier' && semantics.bindingOf(callee)?.kind === 'parameter' ? '' : nameOf(semantics, callee);
