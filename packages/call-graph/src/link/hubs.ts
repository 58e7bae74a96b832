import { append, remember } from '../collections.js';
import { isNamespace, isNode, isSymbol, isType, type Node, type SymbolNode } from '../graph/node.js';
import { withBases, methodsOf, withSubtypes } from '../graph/relatives.js';
import { ANYTHING, NO_VALUE, nodesOrTypesIn, type Value } from '../graph/value.js';
import { wildcard } from '../paths.js';
import type { Linker } from './linker.js';

/** What must be alive before a guess at this symbol can be right. */
function guardOf(symbol: Node): Node | null {
  if (symbol.kind === 'method') return symbol.owner ?? symbol.holder;
  return symbol.holder && !isNamespace(symbol.holder) ? symbol.holder : null;
}

/** Makes the nodes that stand for sets of symbols. */
export class Hubs {
  private readonly symbols = new Map<string, Node[]>();
  private readonly members = new Map<string, Value>();
  private allNames: string[] | undefined;
  private readonly selections = new Map<string, Value>();
  private readonly ofNodes = new Map<string, Node>();
  /** Surfaces lead to further surfaces, so they are filled from a list and not by recursion. */
  private readonly unfilled: (() => void)[] = [];

  constructor(private readonly program: Linker) {}

  index(symbol: Node, name = symbol.name): void {
    append(this.symbols, name, symbol);
  }

  named(name: string): readonly Node[] {
    return this.symbols.get(name) ?? [];
  }

  private gather(label: string, candidates: readonly Node[]): Value {
    if (candidates.length === 0) return NO_VALUE;
    const hub = this.program.addHub(label, 'guess');
    this.unfilled.push(() => {
      for (const candidate of candidates) hub.link(candidate, 'reference', 'guess', 0, guardOf(candidate));
    });
    return hub.asValue;
  }

  /** The symbols of a name that pass a test. `kind` names the test. */
  select(kind: string, name: string, test: (symbol: Node) => boolean): Value {
    const candidates = this.symbols.get(name);
    if (!candidates) return NO_VALUE;
    const label = `${kind} named ${name}`;
    return remember(this.selections, label, () => this.gather(label, candidates.filter(test)));
  }

  /** Any method of this name, or else a value that is not known. */
  guessedMember(name: string): Value {
    if (!this.symbols.has(name)) return ANYTHING;
    return remember(this.members, name, () => [
      ...this.select('any method', name, ({ kind }) => kind === 'method'),
      ...ANYTHING,
    ]);
  }

  anyNamed(name: string): Value {
    return this.select('anything', name, () => true);
  }

  /** All that `Foreign::name` can mean in the project: a trait's method, or one of a type that a macro declares. */
  foreignPathsNamed(name: string): Value {
    const isOwnerless = ({ kind, module, facts }: SymbolNode): boolean =>
      kind === 'impl' && !this.program.evaluator.evaluate(module, facts.owner).some(isNode);
    return this.select(
      'any trait method',
      name,
      ({ kind, holder }) =>
        kind === 'method' && !!holder && (holder.kind === 'interface' || (isSymbol(holder) && isOwnerless(holder))),
    );
  }

  matching(pattern: string): Value {
    const label = `any method named like ${pattern}`;
    return remember(this.selections, label, () => {
      const matches = wildcard(pattern);
      const longest = pattern.split('*').reduce((best, part) => (part.length > best.length ? part : best));
      const names = (this.allNames ??= [...this.symbols.keys()]).filter(
        (name) => name.includes(longest) && matches(name),
      );
      const methods = names.flatMap((name) => this.named(name).filter(({ kind }) => kind === 'method'));
      return this.gather(label, methods);
    });
  }

  private hubFor(node: Node, label: string, fill: (hub: Node) => void): Node {
    return remember(this.ofNodes, `${node.id} ${label}`, () => {
      const hub = this.program.addHub(`${label} of ${node.name}`, 'dynamic');
      this.unfilled.push(() => fill(hub));
      return hub;
    });
  }

  subtypesOf(type: Node): Node {
    return this.hubFor(type, 'the subclasses', (hub) => {
      for (const subtype of withSubtypes(type)) hub.link(subtype, 'reference', 'dynamic', 0, subtype.holder);
    });
  }

  /** What a computed name can pick from a type: any method of it, its bases or its subtypes. */
  allMethodsOf(type: Node): Node {
    return this.hubFor(type, 'any method', (hub) => {
      for (const relative of new Set([...withBases(type), ...withSubtypes(type)])) {
        for (const method of methodsOf(relative)) hub.link(method, 'reference', 'dynamic', 0, relative);
      }
    });
  }

  /** The methods of a type and its bases that a base which is not seen may call. */
  overridableIn(type: Node): Node {
    const { overridable } = this.program.conventions;
    return this.hubFor(type, 'the methods open to a library', (hub) => {
      for (const method of methodsOf(type))
        if (isSymbol(method) && overridable.includes(method.facts.visibility)) hub.link(method, 'reference', 'dynamic');
      // A nested class, such as `Meta`, is for the library to read too.
      for (const base of [...(type.bases ?? []), ...(type.children ?? []).filter(isType)])
        hub.link(this.overridableIn(base), 'reference', 'dynamic');
    });
  }

  /** A module and all that it exports, for when it goes where it cannot be followed. */
  exportsOf(holder: Node): Node {
    return this.hubFor(holder, 'the exports', (hub) => this.fillSurface(hub, holder, false));
  }

  /** What another project can use of a module or a type, methods included. */
  apiOf(holder: Node): Node {
    if (!isNamespace(holder) && !isType(holder)) return holder;
    return this.hubFor(holder, 'the public surface', (hub) =>
      isType(holder) ? this.fillTypeApi(hub, holder) : this.fillSurface(hub, holder, true),
    );
  }

  private fillSurface(hub: Node, holder: Node, isApi: boolean): void {
    const { resolver } = this.program.ecosystem;
    hub.link(holder, 'loads', 'dynamic');
    // A Python package has those of its modules that have been imported as members.
    for (const { node } of isApi ? [] : (resolver.submodules?.(holder) ?? []))
      hub.link(this.apiOf(node), 'reference', 'dynamic', 0, node);
    for (const name of resolver.exportedNames(holder, isApi)) {
      for (const node of nodesOrTypesIn(resolver.exported(holder, name))) {
        const inner = isNamespace(node) ? this.exportsOf(node) : node;
        hub.link(isApi ? this.apiOf(node) : inner, 'reference', 'dynamic');
      }
    }
  }

  private fillTypeApi(hub: Node, type: Node): void {
    const hidden = this.program.conventions.isVirtual ? ['private'] : ['private', 'internal'];
    hub.link(type, 'reference', 'dynamic');
    for (const base of type.bases ?? []) hub.link(this.apiOf(base), 'reference', 'dynamic');
    for (const method of methodsOf(type)) {
      if (type.kind !== 'interface' && hidden.includes(method.facts?.visibility ?? 'private')) continue;
      for (const target of [method, ...this.program.members.overridesOf(type, method.name).filter(isNode)])
        hub.link(target, 'reference', 'dynamic');
    }
  }

  fill(): void {
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) next();
  }
}
