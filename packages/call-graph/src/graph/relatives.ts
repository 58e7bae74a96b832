// The nodes that belong with another: its bases, subtypes, members and container.
import { closure } from '../collections.js';
import { isNamespace, isType, type Binding, type Node } from './node.js';

export const withBases = (type: Node): Set<Node> => closure([type], ({ bases }) => bases);
export const withSubtypes = (type: Node): Set<Node> => closure([type], ({ subtypes }) => subtypes);

/** Those written in a type, in its `impl` blocks, or beside it. */
export function methodsOf({ children, extensions }: Node): Node[] {
  const parts = [...(children ?? []), ...(extensions ?? [])];
  return parts
    .flatMap((part) => (part.kind === 'impl' ? (part.children ?? []) : part))
    .filter(({ kind }) => kind === 'method');
}

/** What it is a part of: its class, or the function that it is written in. Null at the top level. */
export function containerOf(symbol: Node): Node | null {
  const container = symbol.owner ?? symbol.holder;
  if (!container || isNamespace(container)) return null;
  return container.kind === 'impl' || container.kind === 'object' ? containerOf(container) : container;
}

/** The type that a method is of, whether it is written in that, in an `impl` or beside it. */
export const typeOf = ({ owner, holder }: Node): Node | null => owner ?? holder?.owner ?? holder;

/** The names in a module or a type that have such a binding. */
export const namesBoundIn = ({ bindings }: Node, test: (binding: Binding) => boolean): string[] =>
  [...(bindings ?? [])].filter(([, all]) => all.some(test)).map(([name]) => name);

/** A type, or an `impl` block that stands for one whose declaration is not seen. */
export const isClassLike = (node: Node): boolean =>
  isType(node) || (node.kind === 'impl' && !node.owner && node.facts?.bases.length === 0);
