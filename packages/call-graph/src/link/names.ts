import { append, closure } from '../collections.js';
import { Bind } from '../encoding.js';
import { isNode, type Binding, type Node } from '../graph/node.js';
import { NO_VALUE, unionOf, type Value } from '../graph/value.js';
import type { Linker } from './linker.js';

/** The tables of names in modules and namespaces, and the glob imports between them. */
export class Names {
  private readonly sources = new Map<Node, Set<Node>>();
  private holdersByName: Map<string, Node[]> | undefined;

  constructor(private readonly program: Linker) {}

  /** An import that is being followed cannot be its own answer, so it is left out. */
  valueOf(bindings: readonly Binding[] | null | undefined): Value {
    if (!bindings) return NO_VALUE;
    const { evaluator } = this.program;
    return unionOf(bindings, ({ module, value, how }) =>
      how === Bind.Imported && evaluator.isPending(module, value) ? NO_VALUE : evaluator.evaluate(module, value),
    );
  }

  /** All that a holder takes every name from, directly or not. */
  globSources(holder: Node): Set<Node> {
    const known = this.sources.get(holder);
    if (known) return known;
    const { evaluator } = this.program;
    const seen = { isPending: false };
    const sources = closure([holder], ({ globs }) =>
      (globs ?? []).flatMap(({ module, value }) => {
        if (!evaluator.isPending(module, value)) return evaluator.evaluate(module, value).filter(isNode);
        seen.isPending = true;
        return [];
      }),
    );
    sources.delete(holder);
    if (!seen.isPending) this.sources.set(holder, sources);
    return sources;
  }

  withGlobSources(holder: Node): Node[] {
    return holder.globs ? [holder, ...this.globSources(holder)] : [holder];
  }

  /** Those of a holder's glob sources that may have a name. It takes the shorter of two ways to find them. */
  globSourcesWith(holder: Node, name: string): Node[] {
    if (!holder.globs) return [];
    const sources = this.globSources(holder);
    const holders = this.holdersOf(name);
    if (holders.length < sources.size) return holders.filter((candidate) => sources.has(candidate));
    return [...sources].filter(({ bindings, exports }) => bindings?.has(name) || exports?.has(name));
  }

  private holdersOf(name: string): Node[] {
    if (!this.holdersByName) {
      this.holdersByName = new Map();
      for (const node of this.program.files.flatMap(({ nodes }) =>
        nodes.filter((each) => each.bindings ?? each.exports),
      )) {
        for (const key of new Set([...(node.bindings?.keys() ?? []), ...(node.exports?.keys() ?? [])]))
          append(this.holdersByName, key, node);
      }
    }
    return this.holdersByName.get(name) ?? [];
  }
}
