import { posix } from 'node:path';
import type { Module } from '../../graph/module.js';
import type { Node } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { append, foldersUp, joinPath, remember, stemOf } from '../../support.js';

export const isPackageFile = ({ path }: Module): boolean => path.endsWith('/__init__.py');

/** Finds modules by their dotted names. Which folders are on the import path is inferred, since only running can tell. */
export class Packages {
  private readonly folders = new Map<string, Module[]>();
  private readonly namespaces = new Map<string, Node>();
  private readonly namespaceFolders = new Map<Node, string>();
  /** By a top-level name, the folders in which it can be imported. */
  private readonly homes = new Map<string, string[]>();
  /** Of all files and folders. */
  private readonly names = new Set<string>();
  /** By the name and the nearest folder of the search path, which settles the rest of it. */
  private readonly found = new Map<string, Node[]>();
  private readonly searchPaths = new Map<string, string[]>();

  constructor(private readonly program: Program) {
    for (const module of program.modules.values()) {
      for (const folder of foldersUp(module.folder)) append(this.folders, folder, module);
      this.names.add(stemOf(module.path));
    }
    for (const folder of this.folders.keys()) this.names.add(posix.basename(folder));
    for (const module of program.modules.values()) {
      const own = isPackageFile(module) ? module.folder : module.path;
      const parent = this.initOf(posix.dirname(own));
      // Importing a module runs the packages above it.
      module.node.holder =
        parent?.node ??
        this.initOf(
          foldersUp(own)
            .slice(2)
            .find((folder) => this.initOf(folder)) ?? '',
        )?.node ??
        null;
      if (!parent) append(this.homes, isPackageFile(module) ? posix.basename(own) : stemOf(own), posix.dirname(own));
    }
  }

  private initOf(folder: string): Module | undefined {
    return this.program.modules.get(`${folder}/__init__.py`);
  }

  /** The outermost package that a folder is in. */
  topPackageOf(folder: string): Module | undefined {
    const folders = foldersUp(folder);
    const nearest = folders.findIndex((candidate) => this.initOf(candidate));
    const beyond = folders.findIndex((candidate, index) => index > nearest && !this.initOf(candidate));
    return nearest < 0 ? undefined : this.initOf(folders[beyond - 1] ?? '');
  }

  /** A folder as a package, with or without an `__init__.py`. */
  packageAt(folder: string): Node | undefined {
    const init = this.initOf(folder);
    if (init || !this.folders.has(folder)) return init?.node;
    return remember(this.namespaces, folder, () => {
      const node = this.program.addPackage(posix.basename(folder));
      this.namespaceFolders.set(node, folder);
      return node;
    });
  }

  folderOf(holder: Node): string | undefined {
    return holder.kind === 'module' && holder.module && isPackageFile(holder.module)
      ? holder.module.folder
      : this.namespaceFolders.get(holder);
  }

  modulesIn(folder: string): Module[] {
    return this.folders.get(folder) ?? [];
  }

  at(folder: string, parts: string[]): Node | undefined {
    const path = joinPath(folder, ...parts);
    const file = parts.length > 0 ? this.program.modules.get(`${path}.py`) : undefined;
    return (this.initOf(path) ?? file)?.node ?? this.packageAt(path);
  }

  /** Inside a package, a bare name never means a sibling. */
  private searchPathOf(folder: string): string[] {
    return remember(this.searchPaths, folder, () =>
      foldersUp(folder)
        .filter((candidate) => !this.initOf(candidate))
        .flatMap((candidate) => [candidate, ...['src', 'lib'].map((source) => joinPath(candidate, source))])
        .filter((candidate) => this.folders.has(candidate)),
    );
  }

  find(parts: string[], folder: string): Node[] {
    // Most strings that might name a module do not.
    if (parts[0] && /^\w+$/.test(parts[0]) && !this.names.has(parts[0])) return [];
    return remember(this.found, `${parts.join('.')} ${this.searchPathOf(folder)[0] ?? ''}`, () =>
      this.search(parts, folder),
    );
  }

  private search(parts: string[], folder: string): Node[] {
    const inAll = (starts: string[]): Node[] => [...new Set(starts.flatMap((start) => this.at(start, parts) ?? []))];
    const near = inAll(this.searchPathOf(folder));
    const regular = near.find(({ kind }) => kind === 'module');
    if (regular) return [regular];
    const elsewhere = inAll(this.homes.get(parts[0] ?? '') ?? []);
    return elsewhere.length > 0 || near.length > 0 ? [...new Set([...elsewhere, ...near])] : [];
  }

  /** A package in a folder such as `src` is installed under another name, by `package_dir`. */
  findRenamed([, ...rest]: string[], folder: string): Node | undefined {
    const top = this.topPackageOf(folder)?.folder;
    return top && rest.length > 0 && /\/(?:src|lib|source|python)$/.test(top) ? this.at(top, rest) : undefined;
  }

  /** For a script that sits in a package but is run from its own folder, or from one above it. */
  findBeside(parts: string[], folder: string): Node[] {
    return foldersUp(folder).flatMap((start) => (this.initOf(start) && this.at(start, parts)) || []);
  }
}
