import type { Binding, FunctionNode, Semantics, SourceTree } from '@debtmap/model';
import { SUPPORT } from '../languages/index.js';
import { bindNames } from './binder.js';
import { isLocal, Meaning, search, type MutableScope } from './scope.js';
import type { NameTable } from './name-table.js';

/** `scopes` are sorted by their starts. */
function scopeAt(scopes: MutableScope[], offset: number): MutableScope | undefined {
  let [low, high] = [0, scopes.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((scopes[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  let scope = scopes[low];
  while (scope?.parent && offset >= scope.end) scope = scope.parent;
  return scope;
}

function capturesIn({ scopes }: NameTable): Map<unknown, Set<Binding>> {
  const captures = new Map<unknown, Set<Binding>>();
  for (const binding of scopes.flatMap(({ bindings }) => bindings).filter(isLocal)) {
    for (const { scope: used } of binding.references) {
      for (let scope = used; scope !== binding.scope && scope.parent; scope = scope.parent) {
        // A function that calls itself by its own name takes nothing from outside.
        if (scope.kind === 'function' && scope.node !== binding.scope.node)
          captures.set(scope.node, (captures.get(scope.node) ?? new Set<Binding>()).add(binding));
      }
    }
  }
  return captures;
}

function build(tree: SourceTree): Semantics {
  const { scoping } = SUPPORT[tree.language];
  const names = bindNames(tree, scoping);
  const { scopes, imports, free, byNode, listsByNode } = names;
  let sorted: MutableScope[] | undefined;
  let captures: ReturnType<typeof capturesIn> | undefined;
  return {
    scopes,
    imports,
    freeNames: [...free.values()],
    bindingOf: (node) => (node ? byNode.get(node) : undefined),
    bindingsOf: (node) => listsByNode.get(node) ?? [],
    lookUp(name, offset, as = 'value') {
      const scope = scopeAt((sorted ??= scopes.toSorted((left, right) => left.start - right.start)), offset);
      const meaning = as === 'type' ? Meaning.Type : Meaning.Value;
      return (scope && search(scope, name, offset, meaning, scoping)) ?? free.get(name);
    },
    capturesOf: (node: FunctionNode) => [...((captures ??= capturesIn(names)).get(node) ?? [])],
  };
}

/** Its constructor returns the object that it is given, so a subclass adds its private fields to that object. */
const AdoptingBase = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/**
 * Keeps a model beside its tree, where no other code, copy or comparison can see it. A `WeakMap` does the same, but
 * makes every tree survive one more garbage collection, which slows a whole run by several percent.
 */
class SemanticsCache extends AdoptingBase {
  readonly #semantics: Semantics;

  private constructor(tree: SourceTree, semantics: Semantics) {
    super(tree);
    this.#semantics = semantics;
  }

  static for(tree: SourceTree): Semantics {
    return (#semantics in tree ? tree : new SemanticsCache(tree, build(tree))).#semantics;
  }
}

/** For frozen trees, to which an engine may refuse a private field. */
const ofFrozenTrees = new WeakMap<SourceTree, Semantics>();

/** A file's scopes, bindings, references, captures and imports. They are worked out once for each tree. */
export function semanticsOf(tree: SourceTree): Semantics {
  if (Object.isExtensible(tree)) return SemanticsCache.for(tree);
  const semantics = ofFrozenTrees.get(tree) ?? build(tree);
  ofFrozenTrees.set(tree, semantics);
  return semantics;
}
