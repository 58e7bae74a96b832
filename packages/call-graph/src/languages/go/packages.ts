import { posix } from 'node:path';
import { append, memoize, remember } from '../../collections.js';
import { Bind } from '../../encoding.js';
import { isNode, type Binding, type Module, type Node, type SymbolNode } from '../../graph/node.js';
import { namesBoundIn } from '../../graph/relatives.js';
import { BUILT_IN, external, LOST, NO_VALUE, union, unionOf, type Value } from '../../graph/value.js';
import type { Resolver, Unresolved } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath } from '../../paths.js';
import { GoModules } from './modules.js';

export const isTestFile = ({ path }: Module): boolean => path.endsWith('_test.go');

/** The name that a package is taken to have when its source is not at hand: `chi` for `chi/v5`, `yaml` for `yaml.v3`. */
const assumedNameOf = (path: string): string => /(?:go-)?([^/]+?)(?:[.-]go)?(?:[./]v\d+)?$/.exec(path)?.[1] ?? path;

/** Gathers files into packages, under every build tag at once, and finds those by their import paths. */
export class GoPackages implements Resolver {
  /** The files of each package. */
  readonly files = new Map<Node, Module[]>();
  private readonly byFolder = new Map<string, Map<string, Node>>();
  private readonly modules: GoModules;

  constructor(private readonly program: Program) {
    for (const module of program.files) this.add(module);
    this.modules = new GoModules(program);
  }

  private add(module: Module): void {
    const name = module.table.packageName ?? '';
    const packages = remember(this.byFolder, module.folder, () => new Map<string, Node>());
    const found = remember(packages, name, () => this.program.addPackage(name));
    append(this.files, found, module);
    module.node.holder = found;
    if (!isTestFile(module) && module.table.role !== 'tool') found.hold(module.node);
    for (const [key, bindings] of module.node.bindings ?? []) {
      for (const binding of bindings)
        if (binding.how === Bind.Declared) append((found.bindings ??= new Map<string, Binding[]>()), key, binding);
    }
  }

  /** A program can be imported too, by its tests. A generator beside a package cannot. */
  private importableIn(folder: string): Node[] {
    const all = [...(this.byFolder.get(folder)?.values() ?? [])].filter(
      (found) => !found.name.endsWith('_test') || !this.files.get(found)?.every(isTestFile),
    );
    const libraries = all.filter(({ name }) => name !== 'main');
    return libraries.length > 0 ? libraries : all;
  }

  find(path: string, folder: string): Value {
    const folders = path.startsWith('.') ? [joinPath(folder, path)] : this.modules.foldersOf(path);
    const found = folders.flatMap((candidate) => this.importableIn(candidate));
    if (found.length > 0) return found;
    const origin = this.modules.originOf(path);
    if (origin === 'project' || path.startsWith('.')) return LOST;
    // With no go.mod, the end of the path has to tell.
    const parts = this.modules.isEmpty && path.includes('/') ? path.split('/') : [];
    const starts = parts.map((_, index) => joinPath(this.program.root, ...parts.slice(index)));
    const inGoPath = origin === 'unknown' ? foldersUp(folder).filter((start) => start.endsWith('/src')) : [];
    const guesses = [...inGoPath.map((start) => joinPath(start, path)), ...starts].map((start) =>
      this.importableIn(start),
    );
    return guesses.find(({ length }) => length > 0) ?? external(path);
  }

  /** An import that no go.mod accounts for may mean any package with the name that it ends in. */
  unresolved(from: Module, specifier: string): Unresolved | null {
    const value = this.resolve(from, specifier);
    if (value.some(isNode) || (value !== LOST && this.modules.originOf(specifier) === 'library')) return null;
    const names = [posix.basename(specifier), assumedNameOf(specifier)];
    const likely = [...this.byFolder.keys()]
      .filter((folder) => folder !== from.folder || isTestFile(from))
      .flatMap((folder) =>
        this.importableIn(folder).filter(
          ({ name }) => name !== 'main' && (names.includes(name) || names.includes(posix.basename(folder))),
        ),
      );
    if (value !== LOST) return likely.length > 0 ? { likely } : null;
    return {
      likely,
      path: specifier.startsWith('.') ? joinPath(from.folder, specifier) : this.modules.foldersOf(specifier)[0],
    };
  }

  resolve(from: Module, specifier: string): Value {
    return this.find(specifier, from.folder);
  }

  /** A file's imports, by the names that it knows them under. */
  private readonly importsOf = memoize((file: Node) => {
    const named = new Map<string, Value>();
    for (const [key, bindings] of file.bindings ?? []) {
      for (const binding of bindings.filter(({ how }) => how !== Bind.Declared)) {
        const value = this.program.names.valueOf([binding]);
        const names =
          binding.how === Bind.Imported
            ? [key]
            : value.map((referent) => (isNode(referent) ? referent.name : assumedNameOf(key)));
        for (const name of names) named.set(name, value);
      }
    }
    return named;
  });

  lookUp(file: SymbolNode, name: string): Value {
    const { names } = this.program;
    const own = file.holder?.bindings?.get(name);
    const imported = this.importsOf(file).get(name);
    // The name of a library's package is only assumed, so it hides nothing.
    if (imported ?? own) return union(imported ?? NO_VALUE, names.valueOf(own));
    const dotted = unionOf(names.valueOf(file.globs).filter(isNode), (source) => this.exported(source, name));
    return dotted.length > 0 ? dotted : BUILT_IN;
  }

  exported(holder: Node, name: string): Value {
    return this.program.names.valueOf(holder.bindings?.get(name));
  }

  exportedNames(holder: Node): Iterable<string> {
    const isOffered = ({ how, visibility, module }: Binding): boolean =>
      how === Bind.Declared && visibility === 'public' && !isTestFile(module);
    return namesBoundIn(holder, isOffered);
  }

  followText(text: string, folder: string, namespace: SymbolNode | null): Node[] {
    const found = text.includes('/') ? this.find(text, folder).filter(isNode) : [];
    return namespace ? found.map((imported) => this.program.hubs.apiOf(imported)) : found;
  }
}
