import { append, closure, memoize, remember } from '../collections.js';
import { isNamespace, isNode, isSymbol, isType, type Referent, type Node } from '../graph/node.js';
import { withBases, withSubtypes } from '../graph/relatives.js';
import { ANYTHING, LOST, NO_VALUE, union, unionOf, type Value } from '../graph/value.js';
import type { Linker } from './linker.js';

/** Finds what `a.b` and `a::b` mean. Where the type of `a` does not tell, every candidate stays alive. */
export class Members {
  private readonly extensions = new Map<Node, Map<string, Value[]>>();
  private readonly overrides = new Map<Node, Map<string, Value>>();

  private readonly linked = new Set<Node>();

  constructor(private readonly program: Linker) {}

  of(owner: Value, name: string, isPath = false): Value {
    // What starts as `null`, or is a type parameter, gets its value somewhere else.
    if (owner.length === 0) return this.guess(name);
    return unionOf(owner, (referent) => this.ofOne(referent, name, isPath));
  }

  private guess(name: string): Value {
    return this.program.hubs.guessedMember(name);
  }

  private ofOne(referent: Referent, name: string, isPath: boolean): Value {
    const { hubs, ecosystem, conventions } = this.program;
    if (referent.kind === 'instance') return this.ofType(referent.of, name, true);
    // A library's constant or global, such as Flask's `g` or `None`, may still have methods of ours.
    if (referent.kind === 'external')
      return union([referent], isPath ? hubs.foreignPathsNamed(name) : this.guess(name).filter(isNode));
    if (referent.kind === 'lost' || (isPath && referent.kind === 'unknown')) return union(hubs.anyNamed(name), LOST);
    if (!isNode(referent)) return this.guess(name);
    if (isType(referent) || referent.kind === 'object') return this.ofType(referent, name, false);
    if (!isNamespace(referent)) return isPath && referent.kind !== 'hub' ? NO_VALUE : this.guess(name);
    const found = ecosystem.resolver.exported(referent, name);
    if (name === conventions.reflection?.allExports) return union(hubs.exportsOf(referent).asValue, ANYTHING);
    if (found.length === 0) return this.guess(name);
    return this.program.assignedMembers.has(name) ? union(found, ANYTHING) : found;
  }

  private ofType(type: Node, name: string, isInstance: boolean): Value {
    const { conventions, hubs, assignedMembers } = this.program;
    if (name === conventions.reflection?.subtypes) return union(hubs.subtypesOf(type).asValue, ANYTHING);
    let found = this.inherited(type, name);
    // Any type with the right methods fits an interface, and a field may be set from outside.
    const isOpen = found.length === 0 || type.kind === 'interface' || (type.kind === 'alias' && conventions.isVirtual);
    if (isInstance && (conventions.isVirtual || type.kind === 'interface'))
      found = union(found, this.overridesOf(type, name));
    if (isOpen) return union(found, this.guess(name));
    return assignedMembers.has(name) ? union(found, ANYTHING) : found;
  }

  /** The nearest definition along each line of bases. */
  inherited(type: Node, name: string): Value {
    if (this.basesOf(type).length === 0) return this.own(type, name);
    let found = NO_VALUE;
    closure([type], (ancestor) => {
      const own = this.own(ancestor, name);
      found = union(found, own);
      // Rust's fields and methods do not hide each other, and `self.x = …` may call a setter of the base.
      return own.some(({ kind }) => kind === 'method') ? null : this.basesOf(ancestor);
    });
    return found;
  }

  private own(type: Node, name: string): Value {
    const declared = this.program.names.valueOf(type.bindings?.get(name));
    const added = this.extensions.get(type)?.get(name);
    return added ? unionOf([declared, ...added], (value) => value) : declared;
  }

  /** A hub for the methods of subtypes that a call through this type may end up in. */
  overridesOf(type: Node, name: string): Value {
    if (!type.subtypes || !this.namesBelow(type).has(name)) return NO_VALUE;
    const known = remember(this.overrides, type, () => new Map<string, Value>());
    return remember(known, name, () => {
      const hub = this.program.addHub(`the overrides of ${type.name}.${name}`, 'override');
      const own = new Set(this.inherited(type, name));
      let isField = false;
      for (const subtype of withSubtypes(type)) {
        for (const referent of this.inherited(subtype, name)) {
          if (own.has(referent)) continue;
          if (isNode(referent)) hub.link(referent, 'call', 'override', 0, subtype);
          else isField = true;
        }
      }
      return union(hub.edges.length > 0 ? hub.asValue : NO_VALUE, isField ? ANYTHING : NO_VALUE);
    });
  }

  /** All that its subtypes define, or bring in from other bases. */
  private readonly namesBelow = memoize((type: Node) => {
    const above = withBases(type);
    const others = [...closure(withSubtypes(type), ({ bases }) => bases)].filter((relative) => !above.has(relative));
    return new Set(
      others.flatMap((other) => [...(other.bindings?.keys() ?? []), ...(this.extensions.get(other)?.keys() ?? [])]),
    );
  });

  /** With several bases, `super()` may lead to a sibling that only a subclass brings in. */
  superOf(type: Node): Value {
    const bases = this.basesOf(type);
    const hasSiblings = [...withSubtypes(type)].some((subtype) => subtype !== type && (subtype.bases?.length ?? 0) > 1);
    return hasSiblings || bases.length === 0 ? union(bases, ANYTHING) : bases;
  }

  /** Resolves a type's bases on first use, since doing so may need the members of other types. */
  basesOf(type: Node): Node[] {
    if (!this.linked.has(type) && isSymbol(type) && type.facts.bases.length > 0) {
      this.linked.add(type);
      for (const { name, value } of type.facts.bases)
        this.addBase(type, name, this.program.evaluator.evaluate(type.module, value));
    }
    return type.bases ?? [];
  }

  private addBase(type: Node, name: string, value: Value): void {
    const seen = value.filter(isNode).filter((base) => isType(base) && base !== type);
    for (const base of seen) this.inherit(type, base);
    const unseen = value.find((referent) => !isType(referent) && !isNamespace(referent) && referent.kind !== 'hub');
    if ((seen.length > 0 && !unseen) || this.program.conventions.inertBases?.test(name)) return;
    (type.unseenBases ??= []).push({ name, origin: unseen?.kind === 'external' ? unseen.origin : '' });
  }

  inherit(type: Node, base: Node): void {
    (type.bases ??= []).push(base);
    (base.subtypes ??= []).push(type);
  }

  /** Adds a Go method, or the content of a Rust `impl`, to the type that it is for. */
  extend(type: Node, extension: Node): void {
    (type.extensions ??= []).push(extension);
    extension.owner ??= type;
    const added = remember(this.extensions, type, () => new Map<string, Value[]>());
    if (extension.kind === 'method') append(added, extension.name, extension.asValue);
    for (const child of extension.kind === 'impl' ? (extension.children ?? []) : [])
      append(added, child.name, child.asValue);
  }
}
