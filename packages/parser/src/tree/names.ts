import type { IndexNode, MemberNode, SyntaxNode } from '@debtmap/model';

/** The parts of a name such as `a.b.c` or `a::B<T>`, or null when the node is not just a name. */
export function pathOf(node: SyntaxNode | null | undefined): string[] | null {
  if (node?.kind === 'identifier') return [node.name];
  if (node?.kind === 'type') return node.form === 'generic' || node.form === 'pointer' ? pathOf(node.parts[0]) : null;
  if (node?.kind !== 'member') return null;
  const path = pathOf(node.object);
  path?.push(node.name);
  return path;
}

/** The last part of what is called: `c` in `a().b.c()`. Empty for anything but a call of a name. */
export const calledName = (node: SyntaxNode | null | undefined): string =>
  node?.kind === 'call' && (node.callee.kind === 'member' || node.callee.kind === 'identifier') ? node.callee.name : '';

/** Names an anonymous function or class after what it is bound to. Any other value is left alone. */
export function nameValue(value: SyntaxNode | null, name: string, nameStart: number, owner?: string): void {
  if (value?.kind === 'cast') nameValue(value.value, name, nameStart, owner);
  else if (value?.kind === 'class') value.name ??= name;
  else if (value?.kind === 'function' && value.name === null) {
    value.name = name;
    value.nameStart = nameStart;
    value.owner = owner ?? null;
  }
}

function slotName({ object, indices: [key] }: IndexNode): string {
  if (key?.kind === 'literal' && key.form === 'string') return key.value;
  return `${pathOf(object)?.at(-1) ?? ''}[${pathOf(key)?.join('.') ?? '...'}]`;
}

function nameMemberValue({ object, name, start }: MemberNode, value: SyntaxNode): void {
  const path = pathOf(object) ?? [];
  if (name === 'exports' && path.join() === 'module') nameValue(value, 'module.exports', start);
  else nameValue(value, name, start, path.at(-1) === 'prototype' ? path.at(-2) : undefined);
}

/** The same for the two sides of a declaration or an assignment, pair by pair where both are lists. */
export function nameAssignedValue(target: SyntaxNode, value: SyntaxNode | null): void {
  if (target.kind === 'pattern' && target.form === 'sequence' && value?.kind === 'collection') {
    target.elements.forEach((element, index) => nameAssignedValue(element, value.elements[index] ?? null));
  }
  if (value?.kind !== 'function' && value?.kind !== 'class' && value?.kind !== 'cast') return;
  if (target.kind === 'binding' || target.kind === 'identifier') nameValue(value, target.name, target.start);
  else if (target.kind === 'member') nameMemberValue(target, value);
  else if (target.kind === 'index') nameValue(value, slotName(target), target.start);
}
