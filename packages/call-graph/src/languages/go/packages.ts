import { posix } from 'node:path';
import { textOf } from '../../evidence/data.js';
import { Bind } from '../../encoding.js';
import type { Module } from '../../graph/module.js';
import {
  BUILT_IN,
  external,
  isNode,
  LOST,
  NO_VALUE,
  unionOf,
  type Binding,
  type Node,
  type SymbolNode,
  type Value,
} from '../../graph/node.js';
import type { Resolver } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import type { Unresolved } from '../../link/unresolved.js';
import { append, joinPath, remember } from '../../support.js';

export const isTestFile = ({ path }: Module): boolean => path.endsWith('_test.go');

/** Gathers files into packages, under every build tag at once, and finds those by their import paths. */
export class GoPackages implements Resolver {
  /** The files of each package. */
  readonly files = new Map<Node, Module[]>();
  private readonly byFolder = new Map<string, Map<string, Node>>();
  /** The import path of each go.mod, longest first. */
  private readonly modules: { prefix: string; folder: string }[];
  private readonly imports = new Map<Node, Map<string, Value>>();

  constructor(private readonly program: Program) {
    for (const module of program.modules.values()) this.add(module);
    this.modules = program
      .manifestsNamed('go.mod')
      .map((manifest) => ({
        prefix: /^[ \t]*module\s+"?([^\s"]+)/m.exec(textOf(manifest.content?.text) ?? '')?.[1] ?? '\0',
        folder: program.folderOf(manifest),
      }))
      // The toolchain gives the packages of a module named `std` no prefix.
      .map(({ prefix, folder }) => ({ prefix: prefix === 'std' ? '' : `${prefix}/`, folder }))
      .sort((left, right) => right.prefix.length - left.prefix.length);
  }

  private add(module: Module): void {
    const name = module.table.packageName ?? '';
    const found = remember(
      remember(this.byFolder, module.folder, () => new Map<string, Node>()),
      name,
      () => this.program.addPackage(name),
    );
    append(this.files, found, module);
    module.node.holder = found;
    if (!isTestFile(module) && module.table.role !== 'tool') found.hold(module.node);
    for (const [key, bindings] of module.node.bindings ?? []) {
      for (const binding of bindings)
        if (binding.how === Bind.Declared) append((found.bindings ??= new Map<string, Binding[]>()), key, binding);
    }
  }

  private importableIn(folder: string): Node[] {
    return [...(this.byFolder.get(folder)?.values() ?? [])].filter(
      ({ name }) => name !== 'main' && !name.endsWith('_test'),
    );
  }

  find(path: string, folder: string): Value {
    if (path.startsWith('.')) return this.importableIn(joinPath(folder, path));
    const homes = this.modules.filter(({ prefix }) => `${path}/`.startsWith(prefix));
    const found = homes.flatMap((home) =>
      this.importableIn(joinPath(home.folder, `${path}/`.slice(home.prefix.length))),
    );
    if (found.length > 0) return found;
    if (homes.some(({ prefix }) => prefix !== '')) return LOST;
    // With no go.mod, the end of the path has to tell.
    const parts = this.modules.length === 0 && path.includes('/') ? path.split('/') : [];
    const guesses = parts.map((_, index) => this.importableIn(joinPath(this.program.root, ...parts.slice(index))));
    return guesses.find(({ length }) => length > 0) ?? external(path);
  }

  resolve(from: Module, specifier: string): Value {
    return this.find(specifier, from.folder);
  }

  unresolved(from: Module, specifier: string): Unresolved | null {
    if (this.resolve(from, specifier) !== LOST) return null;
    const namesakes = [...this.byFolder.keys()].filter(
      (folder) => posix.basename(folder) === posix.basename(specifier),
    );
    return { likely: namesakes.flatMap((folder) => this.importableIn(folder)) };
  }

  /** A file's imports, by the names that it knows them under. */
  private importsOf(file: Node): Map<string, Value> {
    return remember(this.imports, file, () => {
      const named = new Map<string, Value>();
      for (const [key, bindings] of file.bindings ?? []) {
        for (const binding of bindings.filter(({ how }) => how !== Bind.Declared)) {
          const value = this.program.names.valueOf([binding]);
          const names =
            binding.how === Bind.Imported
              ? [key]
              : value.map((meaning) => (isNode(meaning) ? meaning.name : posix.basename(key)));
          for (const name of names) named.set(name, value);
        }
      }
      return named;
    });
  }

  lookUp(file: SymbolNode, name: string): Value {
    const { names } = this.program;
    const own = file.holder?.bindings?.get(name);
    const imported = this.importsOf(file).get(name);
    if (imported ?? own) return imported ?? names.valueOf(own);
    const dotted = unionOf(names.valueOf(file.globs ?? undefined).filter(isNode), (source) =>
      this.exported(source, name),
    );
    return dotted.length > 0 ? dotted : BUILT_IN;
  }

  exported(holder: Node, name: string): Value {
    return holder.bindings?.has(name) ? this.program.names.valueOf(holder.bindings.get(name)) : NO_VALUE;
  }

  exportedNames(holder: Node): Iterable<string> {
    const isOffered = ({ how, visibility, module }: { how: Bind; visibility: string; module: Module }): boolean =>
      how === Bind.Declared && visibility === 'public' && !isTestFile(module);
    return [...(holder.bindings ?? [])].filter(([, bindings]) => bindings.some(isOffered)).map(([name]) => name);
  }

  followText(text: string, folder: string, namespace: SymbolNode | null): Node[] {
    const found = text.includes('/') ? this.find(text, folder).filter(isNode) : [];
    return namespace ? found.map((imported) => this.program.hubs.apiOf(imported)) : found;
  }

  matchModules(): Module[] {
    return [];
  }
}
