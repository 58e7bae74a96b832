// Records a file's declarations and uses. Uses are resolved at the end, since one may stand above its declaration.
import type { Binding, Import, ImportEntry, OuterNode, Reference, Scope, SourceTree, SyntaxNode } from '@debtmap/model';
import { NodeMap } from './node-map.js';
import { Meaning, MutableScope, search, type MutableBinding } from './scope.js';
import type { Scoping } from './scoping.js';

interface UnresolvedReference extends Reference {
  scope: MutableScope;
  name: string;
  meaning: number;
}

export interface Declaration {
  kind: Binding['kind'];
  node: SyntaxNode;
  meanings: number;
  /** Where the name starts to count, in a scope that is read from top to bottom. Null if it covers all of its scope. */
  after: number | null;
}

const isVariable = ({ kind }: Pick<Binding, 'kind'>): boolean => kind === 'variable' || kind === 'parameter';

export class NameTable {
  scope: MutableScope;
  readonly scopes: MutableScope[];
  readonly imports: Import[] = [];
  private readonly references: UnresolvedReference[] = [];
  readonly free = new Map<string, MutableBinding>();
  readonly byNode: NodeMap<MutableBinding>;
  /** For the nodes with several names. */
  readonly listsByNode = new Map<SyntaxNode, Binding[]>();

  constructor(
    { root, text }: SourceTree,
    private readonly scoping: Scoping,
  ) {
    this.scope = new MutableScope('module', root, null);
    this.scopes = [this.scope];
    this.byNode = new NodeMap(text.length);
  }

  open(kind: Scope['kind'], node: SyntaxNode): MutableScope {
    this.scope = new MutableScope(kind, node, this.scope);
    this.scopes.push(this.scope);
    return this.scope;
  }

  refer(node: SyntaxNode, name: string, use: Reference['use'], meaning: number): void {
    this.references.push({ node, scope: this.scope, use, name, meaning });
  }

  /** `holder` is the node that holds the name: a `binding`, or else the declaration itself. */
  declare(holder: SyntaxNode, name: string, declaration: Declaration, isHoisted = false): MutableBinding | undefined {
    let { scope } = this;
    while (isHoisted && scope.kind === 'block' && scope.parent && this.holdsNames(scope.parent)) scope = scope.parent;
    if (!this.holdsNames(scope)) return undefined;
    const { node, meanings } = declaration;
    const redirect = scope.redirects?.get(name);
    if (redirect === 'global') scope = scope.module;
    const earlier = scope.names?.get(name);
    const same = earlier && this.continues(earlier, declaration) ? earlier : undefined;
    const isAssigned = holder !== node && (node.kind !== 'variable' || !!node.value);
    if (redirect || (same && isAssigned && same.declarations.at(-1) !== node))
      this.refer(holder, name, 'write', Meaning.Any);
    if (redirect === 'nonlocal') return undefined;
    const binding = same ?? this.create(name, declaration, scope, earlier);
    if (!same) scope.add(binding);
    else if (same.declarations.at(-1) !== node) same.declarations.push(node);
    binding.meanings |= meanings;
    this.record(holder, binding);
    return binding;
  }

  redirect({ names, form }: OuterNode): void {
    for (const name of this.scope.parent ? names : []) (this.scope.redirects ??= new Map()).set(name, form);
  }

  addImport(node: SyntaxNode, entry: ImportEntry, binding: MutableBinding | undefined): void {
    this.imports.push({ entry, node, scope: this.scope });
    if (!binding) return;
    const module = entry.source.replace(/^node:/, '').replace(/::|\//g, '.');
    binding.imported = entry;
    binding.fullName = [module, entry.imported !== 'default' && entry.imported].filter(Boolean).join('.');
  }

  resolve(): void {
    for (const reference of this.references) {
      const { node, scope, name, meaning } = reference;
      const binding = search(scope, name, node.start, meaning, this.scoping) ?? this.freeName(name);
      binding.references.push(reference);
      this.record(node, binding);
    }
  }

  private holdsNames({ kind }: MutableScope): boolean {
    return kind !== 'class' || this.scoping.membersVisibleIn !== 'nothing';
  }

  private continues(earlier: MutableBinding, declaration: Declaration): boolean {
    if (!this.scoping.redeclarationShadows) return (earlier.meanings & declaration.meanings) !== 0;
    // The alternatives of one pattern bind the same variable, and an item may be declared once for each `cfg`.
    return isVariable(declaration) ? earlier.declarations[0] === declaration.node : earlier.kind === declaration.kind;
  }

  private visibleFrom({ node, after }: Declaration, scope: MutableScope): number {
    if (scope.kind === 'class' && this.scoping.membersVisibleIn === 'body') return after ?? node.end;
    if (scope.kind !== 'function' && scope.kind !== 'block') return 0;
    if (after !== null && this.scoping.variablesCover === 'rest') return after;
    // What a body declares is not there yet in the function's signature.
    const isInSignature = node.kind === 'parameter' && !this.scoping.runsSignatures;
    return scope.node.kind === 'function' && !isInSignature ? (scope.node.body?.start ?? 0) : 0;
  }

  private create(
    name: string,
    declaration: Declaration,
    scope: MutableScope,
    shadowed?: MutableBinding,
  ): MutableBinding {
    const { kind, node, meanings } = declaration;
    const declarations = kind === 'free' ? [] : [node];
    const visibleFrom = this.visibleFrom(declaration, scope);
    return {
      name,
      kind,
      scope,
      declarations,
      references: [],
      imported: null,
      fullName: name,
      meanings,
      visibleFrom,
      shadowed,
    };
  }

  private freeName(name: string): MutableBinding {
    let binding = this.free.get(name);
    if (!binding) {
      const { module } = this.scope;
      binding = this.create(name, { kind: 'free', node: module.node, meanings: Meaning.Any, after: null }, module);
      this.free.set(name, binding);
    }
    return binding;
  }

  private record(node: SyntaxNode, binding: MutableBinding): void {
    if (node.kind !== 'import' && node.kind !== 'export' && node.kind !== 'literal') this.byNode.set(node, binding);
    else if (!this.listsByNode.get(node)?.push(binding)) this.listsByNode.set(node, [binding]);
  }
}
