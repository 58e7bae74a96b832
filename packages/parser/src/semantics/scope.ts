// Scopes as they are built, and the search for a name through them.
import type { Binding, ImportEntry, Reference, Scope, SyntaxNode } from '@debtmap/model';
import type { Scoping } from './scoping.js';

/** Bits for what a name can stand for. */
export const Meaning = { Value: 1, Type: 2, Any: 3 } as const;

export interface MutableBinding extends Binding {
  declarations: SyntaxNode[];
  references: Reference[];
  imported: ImportEntry | null;
  /** The dotted name that it has where it is imported from. */
  fullName: string;
  meanings: number;
  /** The offset from which it can be named. */
  visibleFrom: number;
  /** An earlier binding of the same name in the same scope. */
  shadowed: MutableBinding | undefined;
}

export class MutableScope implements Scope {
  readonly bindings: MutableBinding[] = [];
  readonly start: number;
  end: number;
  /** Where a search goes on. */
  outer: MutableScope | null;
  names: Map<string, MutableBinding> | null = null;
  /** The names that Python's `global` and `nonlocal` leave to another scope. */
  redirects: Map<string, 'global' | 'nonlocal'> | null = null;

  constructor(
    readonly kind: Scope['kind'],
    readonly node: SyntaxNode,
    readonly parent: MutableScope | null,
  ) {
    this.start = node.start;
    this.end = node.end;
    this.outer = parent;
  }

  get module(): MutableScope {
    return this.parent?.module ?? this;
  }

  add(binding: MutableBinding): void {
    (this.names ??= new Map()).set(binding.name, binding);
    this.bindings.push(binding);
  }
}

/** Whether it is declared in a function, a block or a class, and not for the whole file or namespace. */
export const isLocal = ({ scope }: Binding): boolean => scope.kind !== 'module' && scope.kind !== 'namespace';

/** The innermost function that a scope lies in. */
export const functionOf = (scope: Scope | null): SyntaxNode | null =>
  scope && (scope.kind === 'function' ? scope.node : functionOf(scope.parent));

export const isInFunction = (scope: Scope | null, node: SyntaxNode): boolean =>
  !!scope && ((scope.kind === 'function' && scope.node === node) || isInFunction(scope.parent, node));

function latestVisible(last: MutableBinding | undefined, offset: number, meaning: number): MutableBinding | undefined {
  let found: MutableBinding | undefined;
  for (let binding = last; binding; binding = binding.shadowed) {
    if (binding.visibleFrom > offset || !(binding.meanings & meaning)) continue;
    if (binding.kind === 'variable' || binding.kind === 'parameter') return binding;
    // An import may be of a module, which hides no function.
    if (!found || found.kind === 'import') found = binding;
  }
  return found;
}

export function search(
  from: MutableScope,
  name: string,
  offset: number,
  meaning: number,
  { membersVisibleIn }: Scoping,
): MutableBinding | undefined {
  for (let scope: MutableScope | null = from; scope; scope = scope.outer) {
    if (scope.kind === 'class' && scope !== from && membersVisibleIn !== 'methods') continue;
    if (scope.redirects?.get(name) === 'global') return scope.module.names?.get(name);
    const found = scope.names && latestVisible(scope.names.get(name), offset, meaning);
    if (found) return found;
  }
  return undefined;
}
