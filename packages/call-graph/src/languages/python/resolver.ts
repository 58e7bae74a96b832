import { posix } from 'node:path';
import { remember } from '../../collections.js';
import { isNamespace, isNode, type Module, type Node, type SymbolNode } from '../../graph/node.js';
import { ANYTHING, BUILT_IN, external, isLost, LOST, NO_VALUE, union, unionOf, type Value } from '../../graph/value.js';
import type { Resolver, Unresolved } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath, wildcard } from '../../paths.js';
import type { Packages } from './packages.js';
import type { UnresolvedPythonImports } from './unresolved.js';

/** `__all__`, unless it is missing or is put together at run time. */
export function declaredNamesOf({ module, kind }: Node): string[] | null {
  const names = kind === 'module' ? module?.table.publicNames : null;
  return names && !names.includes('*') ? names : null;
}

/** In a file that calls none of these, `f"app.{x}"` is more likely a permission or a metric than a module. */
const LOADS_BY_NAME = /^(?:\*|_*import_\w+|load_(?:object|class|module|backend)|locate|resolve_name|symbol_by_name)$/;

const isStarred = (source: Node, name: string): boolean =>
  !name.startsWith('_') || !!source.module?.table.publicNames?.includes(name);

function partsOf(specifier: string): { level: number; parts: string[] } {
  const dotted = specifier.replace(/^\.+/, '');
  return { level: specifier.length - dotted.length, parts: dotted ? dotted.split('.') : [] };
}

export class PythonResolver implements Resolver {
  readonly namedByPath = new Set<Module>();
  private readonly dottedNames = new Map<Module, string>();
  private readonly matched = new Map<string, Module[]>();

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
    private readonly unresolvedImports: UnresolvedPythonImports,
  ) {}

  resolve(from: Module, specifier: string): Value {
    const { level, parts } = partsOf(specifier);
    const found = level > 0 ? this.packages.relative(from.folder, level, parts) : this.packages.imported(parts, from);
    if (level > 0) return found.length > 0 ? found : LOST;
    // Any folder can be a namespace package, and a library of that name would hide it.
    if (found.length > 0)
      return found.some(({ kind }) => kind === 'module') ? found : union(found, external(parts[0] ?? ''));
    const [top = ''] = parts;
    if (this.packages.find([top], from.folder).some(({ kind }) => kind === 'module')) return LOST;
    const renamed = this.packages.findRenamed(parts, from.folder);
    if (renamed) return renamed.asValue;
    const canRunAlone = from.table.role !== 'library' || from.node.context !== 'production';
    return union(
      canRunAlone ? this.packages.findBeside(parts, from.folder).filter((node) => node !== from.node) : NO_VALUE,
      external(top),
    );
  }

  unresolved(from: Module, specifier: string): Unresolved | null {
    const value = this.resolve(from, specifier);
    if (value.some(({ kind }) => kind === 'module')) return null;
    const { level, parts } = partsOf(specifier);
    if (value === LOST) return this.unresolvedImports.lost(from, level, parts);
    return value.some(isNode) ? null : this.unresolvedImports.foreign(from, parts);
  }

  submodule(holder: Node, name: string): Value {
    const folder = this.packages.folderOf(holder);
    return folder ? this.packages.inside(folder, [name]) : NO_VALUE;
  }

  private bound(holder: Node, name: string): Value {
    const { names } = this.program;
    const own = holder.bindings?.get(name);
    const value = names.valueOf(own);
    // A definition hides what a star brought in. An assignment may be made from it.
    if (own && value.some(isNode)) return value;
    const starred = names.globSourcesWith(holder, name).filter((source) => isStarred(source, name));
    const submodules =
      holder.globs && !own ? unionOf(names.globSources(holder), (source) => this.submodule(source, name)) : NO_VALUE;
    return union(
      union(value, submodules),
      unionOf(starred, (source) => names.valueOf(source.bindings?.get(name))),
    );
  }

  lookUp(namespace: SymbolNode, name: string): Value {
    // Importing a submodule also binds its name in the package.
    const found = this.exported(namespace, name);
    // Another module may have put a different object in its place.
    if (this.program.assignedMembers.has(name) && found.some(({ kind }) => kind === 'instance'))
      return union(found, ANYTHING);
    if (found.length > 0 || namespace.bindings?.has(name)) return found;
    const hasLostSource = isLost(this.program.names.valueOf(namespace.globs));
    return hasLostSource ? union(this.program.hubs.anyNamed(name), LOST) : BUILT_IN;
  }

  exported(holder: Node, name: string): Value {
    const found = union(this.bound(holder, name), this.submodule(holder, name));
    const isLazy = found.length === 0 && holder.bindings?.has('__getattr__') && !holder.bindings.has(name);
    return isLazy ? union(this.program.hubs.anyNamed(name), ANYTHING) : found;
  }

  exportedNames(holder: Node, isApi: boolean): Iterable<string> {
    const declared = isApi ? declaredNamesOf(holder) : null;
    if (declared) return declared;
    const sources = this.program.names.withGlobSources(holder);
    const names = sources.flatMap((source) =>
      [...(source.bindings?.keys() ?? [])].filter((name) => (!isApi && source === holder) || isStarred(source, name)),
    );
    // What a module imports whole is not its own to give.
    return names.filter((name) => !this.bound(holder, name).some((referent) => isNamespace(referent)));
  }

  /** `package.module.Class`, or `module:function`. A module or a class that is named may have any public part used. */
  private followDotted(text: string, folder: string, origin: SymbolNode | null): Node[] {
    const { hubs, members } = this.program;
    const parts = text.split(/[.:]/).filter(Boolean);
    const top = parts.slice(0, 1);
    let value: Value = text.startsWith('.')
      ? (this.packages.at(folder, top)?.asValue ?? NO_VALUE)
      : this.packages.find(top, folder);
    for (const part of parts.slice(1))
      value = unionOf(value.filter(isNode), (owner) =>
        isNamespace(owner) ? this.exported(owner, part) : union(owner.asValue, members.inherited(owner, part)),
      );
    const targets = value.filter(isNode);
    // A bare word is seldom meant as a module, so it keeps no more than the module itself.
    if (parts.length === 1 && origin) return targets;
    if (targets.length > 0) return targets.map((node) => hubs.apiOf(node));
    return this.holdersOf(text, folder);
  }

  /** The module in which a path goes on through a variable or an import, as in `app.main:server` and `app.db.time.sleep`. */
  private holdersOf(text: string, folder: string): Node[] {
    const { hubs } = this.program;
    const [module = text] = text.split(':');
    const parts = module.split('.');
    if (module === text) {
      return parts.flatMap((name, index) =>
        index > 0
          ? this.packages.find(parts.slice(0, index), folder).filter(({ bindings }) => bindings?.has(name))
          : [],
      );
    }
    const holders = [parts, parts.slice(0, Math.max(parts.length - 1, 1))].flatMap((name) =>
      this.packages.find(name, folder),
    );
    // An entry point names a module as it is installed, which may not be where it lies.
    const isEntryPoint = holders.length === 0 && /^\w+(?:\.\w+)+:\w+$/.test(text);
    return isEntryPoint ? hubs.anyNamed(text.replace(/.*:/, '')).filter(isNode) : holders;
  }

  private filesNamed(path: string, folder: string): Module[] {
    const [file] = foldersUp(folder).flatMap((start) => this.program.modules.get(joinPath(start, path)) ?? []);
    const dotted = posix
      .normalize(path)
      .replace(/^[./]+|\.py$/g, '')
      .replaceAll('/', '.');
    const found = file ? [file] : this.matchModules(dotted).filter(() => !path.endsWith('__.py'));
    for (const module of found) this.namedByPath.add(module);
    return found;
  }

  followText(text: string, folder: string, namespace: SymbolNode | null): Node[] {
    const { hubs } = this.program;
    if (text.includes('*'))
      return /^[\w*]+(?:\.[\w*]+)+$/.test(text) &&
        !text.endsWith('.py') &&
        namespace?.module.table.names.some((name) => LOADS_BY_NAME.test(name))
        ? this.matchModules(text).map(({ node }) => hubs.apiOf(node))
        : [];
    const apisOf = (value: Value): Node[] => value.filter(isNode).map((node) => hubs.apiOf(node));
    const [, file, member] = /^(.+\.py)::?(\w+)/.exec(text) ?? [];
    if (file && member)
      return this.filesNamed(file, folder).flatMap(({ node }) => [node, ...apisOf(this.bound(node, member))]);
    if (text.endsWith('.py')) return this.filesNamed(text, folder).map(({ node }) => node);
    if (!/^[\p{L}\p{M}\w.:]+$/u.test(text)) return [];
    const last = text.replace(/.*[.:]/, '');
    const classes = /^[A-Z]/.test(last) ? hubs.select('any class', last, ({ kind }) => kind === 'class') : NO_VALUE;
    const dotted = this.followDotted(text, folder, namespace);
    if (last !== text)
      return dotted.length > 0
        ? dotted
        : [...classes, ...(namespace ? this.bound(namespace, text.replace(/[.:].*/, '')) : [])].filter(isNode);
    const nearby = namespace
      ? [...this.bound(namespace, text), ...this.submodule(namespace, text), ...hubs.guessedMember(text)]
      : [];
    return [...dotted, ...classes, ...nearby].filter(isNode);
  }

  /** The pattern may start at any package, since the import path is not known. */
  matchModules(pattern: string): Module[] {
    return remember(this.matched, pattern, () => {
      if (!/[A-Za-z]{2}/.test(pattern)) return [];
      const matches = wildcard(`*.${pattern}`.replace('*.*', '*'));
      return this.program.files.filter((module) =>
        matches(`.${remember(this.dottedNames, module, () => this.program.dottedNameOf(module))}`),
      );
    });
  }

  submodules(holder: Node): Module[] {
    return this.packages.modulesIn(this.packages.folderOf(holder) ?? '');
  }
}
