import type { SourceTree, SyntaxNode, WithNode } from '@debtmap/model';
import { calledName, pathOf, semanticsOf } from '@debtmap/parser/internal';
import type { FlowTraits } from '../language.js';

/** Files, locks, connections and the like let every exception through. Any other context manager may not. */
const LETS_THROUGH =
  /open$|lock$|mutex$|cond(?:ition)?$|semaphore$|^closing$|^cursor$|^connect|^atomic$|^scandir$|^memoryview$|Temporary|File$|IO$|Executor$/i;

const CONSUMERS = /^(?:any|all|sum|min|max|next|sorted|list|tuple|set|frozenset|dict|bytes|join|extend|update)$/;

/** The name of a context manager that the file defines says nothing of what it does. */
const isOwn = (tree: SourceTree, value: SyntaxNode | null): boolean =>
  value?.kind === 'call' && /^(?:type|function)$/.test(semanticsOf(tree).bindingOf(value.callee)?.kind ?? '');

const maySuppress = (tree: SourceTree, { resources }: WithNode): boolean =>
  resources
    .map((resource) => (resource.kind === 'variable' ? resource.value : resource))
    .some((value) => isOwn(tree, value) || !LETS_THROUGH.test(calledName(value) || (pathOf(value)?.at(-1) ?? '')));

export const FLOW: FlowTraits = {
  unsetsVariables: true,
  maySuppress,
  isLazy: ({ text }, { start }) => text[start] === '(',
  consumesAtOnce: (node) => CONSUMERS.test(calledName(node)),
};
