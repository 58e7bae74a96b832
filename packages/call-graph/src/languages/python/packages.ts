import { posix } from 'node:path';
import { append, memoize, remember } from '../../collections.js';
import type { Module, Node } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath, stemOf } from '../../paths.js';
import { isAtOrBelow, Layout, type Mount } from './layout.js';

export const isPackageFile = ({ path }: Module): boolean => path.endsWith('/__init__.py');

/** Before PEP 420, an `__init__.py` had to say that its package goes on in other folders. */
const extendsPath = ({ table }: Module): boolean =>
  table.names.includes('extend_path') || table.names.includes('declare_namespace');

const isRegular = ({ kind }: Node): boolean => kind === 'module';

/** Finds modules by their dotted names. Which folders are on the import path is inferred, since only running can tell. */
export class Packages {
  readonly layout: Layout;
  private readonly folders = new Map<string, Module[]>();

  private readonly namespaceFolders = new Map<Node, string>();
  /** By a top-level name, the folders in which it can be imported. */
  private readonly homes = new Map<string, string[]>();
  /** By their name, the folders that may each be a portion of one namespace package. */
  private readonly portions = new Map<string, string[]>();
  /** Of all files, folders and mounts. */
  private readonly names = new Set<string>();
  private readonly found = new Map<string, Node[]>();

  constructor(private readonly program: Program) {
    for (const module of program.files) {
      for (const folder of foldersUp(module.folder)) append(this.folders, folder, module);
      this.names.add(stemOf(module.path));
    }
    for (const folder of this.folders.keys()) this.addFolder(folder);
    this.layout = new Layout(program, (folder) => this.folders.has(folder));
    for (const name of this.layout.mounts.keys()) this.names.add(name);
    for (const module of program.files) {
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

  private addFolder(folder: string): void {
    const [name, parent, init] = [posix.basename(folder), posix.dirname(folder), this.initOf(folder)];
    this.names.add(name);
    if (!init || extendsPath(init)) append(this.portions, name, folder);
    if (!init && !this.initOf(parent) && isAtOrBelow(this.program.root, folder)) append(this.homes, name, parent);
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

  private readonly namespaceAt = memoize((folder: string) => {
    const node = this.program.addPackage(posix.basename(folder));
    this.namespaceFolders.set(node, folder);
    return node;
  });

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
    return (this.initOf(path) ?? file)?.node ?? (this.folders.has(path) ? this.namespaceAt(path) : undefined);
  }

  /** What a name means in a package, whose other parts may lie in other folders. */
  inside(folder: string, parts: string[]): Node[] {
    const own = this.at(folder, parts);
    if (own && isRegular(own)) return [own];
    const portions = this.portions.get(posix.basename(folder)) ?? [];
    const name =
      this.layout.installedNameOf(folder) ??
      (portions.includes(folder) || !this.folders.has(folder) ? [posix.basename(folder)] : undefined);
    const others = portions.includes(folder) ? portions.flatMap((portion) => this.at(portion, parts) ?? []) : [];
    return [
      ...new Set([...(own ? [own] : []), ...others, ...(name ? this.mounted([...name, ...parts], () => true) : [])]),
    ];
  }

  /** `from ..a import b` has a level of 2. It goes by the installed name, which need not follow the folders. */
  relative(folder: string, level: number, parts: string[]): Node[] {
    const found = this.inside(foldersUp(folder)[level - 1] ?? '/', parts);
    const name = level > 1 ? (this.layout.installedNameOf(folder)?.slice(0, 1 - level) ?? []) : [];
    const isOwn = ({ project }: Mount): boolean => isAtOrBelow(project, folder);
    return name.length > 0 ? [...new Set([...found, ...this.mounted([...name, ...parts], isOwn)])] : found;
  }

  private mounted(parts: string[], isWanted: (mount: Mount) => boolean): Node[] {
    const mounts = this.layout.mounts.get(parts[0] ?? '') ?? [];
    return mounts.filter(isWanted).flatMap(({ name, path, project }) => {
      if (name.some((part, index) => index < parts.length && part !== parts[index])) return [];
      // With `a.b` mounted, `a` is a namespace package that has no folder.
      if (parts.length < name.length)
        return parts.length === 1 ? this.namespaceAt(joinPath(project, '\0', ...parts)) : [];
      return this.at(posix.dirname(path), [posix.basename(path), ...parts.slice(name.length)]) ?? [];
    });
  }

  /** The folders that code in this one may import from. Inside a package, a bare name never means a sibling. */
  private readonly searchPathOf = memoize((folder: string) =>
    foldersUp(folder)
      .flatMap((candidate) => [
        ...(this.initOf(candidate) ? [] : ['.', 'src', 'lib'].map((source) => joinPath(candidate, source))),
        ...(this.layout.importPaths.get(candidate) ?? []),
      ])
      .filter((candidate) => this.folders.has(candidate)),
  );

  /** What an import means. A program's own folder comes first on its path, unless it changes that. */
  imported(parts: string[], from: Module): Node[] {
    const { folder, table } = from;
    if (this.layout.pathChangers.has(from)) return [...new Set([...this.find(parts, folder), ...this.anywhere(parts)])];
    const beside = table.role === 'main' && !this.initOf(folder) ? this.at(folder, parts) : undefined;
    return beside && isRegular(beside) && beside !== from.node ? [beside] : this.find(parts, folder);
  }

  find(parts: string[], folder: string): Node[] {
    // Most strings that might name a module do not.
    if (parts[0] && /^\w+$/.test(parts[0]) && !this.names.has(parts[0])) return [];
    return remember(this.found, `${parts.join('.')} ${folder}`, () => this.search(parts, folder));
  }

  private anywhere(parts: string[]): Node[] {
    const starts = new Set(this.homes.get(parts[0] ?? ''));
    return [...[...starts].flatMap((start) => this.at(start, parts) ?? []), ...this.mounted(parts, () => true)];
  }

  /** The order of the import path depends on how the code is run, so every match in the nearest project counts. */
  private search(parts: string[], folder: string): Node[] {
    const near = new Set([
      ...this.mounted(parts, ({ project }) => isAtOrBelow(project, folder)),
      ...this.searchPathOf(folder).flatMap((start) => this.at(start, parts) ?? []),
    ]);
    const regular = [...near].filter(isRegular);
    if (regular.length === 0) return [...new Set([...this.anywhere(parts), ...near])];
    const project = foldersUp(folder).find((candidate) => this.layout.manifests.has(candidate)) ?? '/';
    const own = regular.filter(({ module }) => isAtOrBelow(project, module?.path ?? ''));
    return own.length > 0 ? own : regular;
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
