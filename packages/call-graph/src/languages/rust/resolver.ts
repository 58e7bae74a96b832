import { posix } from 'node:path';
import { closure, memoize } from '../../collections.js';
import { Bind } from '../../encoding.js';
import {
  isCallable,
  isNamespace,
  isNode,
  type Binding,
  type Module,
  type Node,
  type SymbolNode,
} from '../../graph/node.js';
import { namesBoundIn } from '../../graph/relatives.js';
import { ANYTHING, BUILT_IN, external, LOST, NO_VALUE, union, unionOf, type Value } from '../../graph/value.js';
import type { Resolver } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { joinPath, wildcard } from '../../paths.js';
import type { Crate, Crates } from './crates.js';
import type { ModuleTree } from './module-tree.js';

const PRELUDE =
  /^(?:std|core|alloc|Some|None|Ok|Err|Option|Result|String|Vec|Box|Default|From|Into|Iterator|Clone|Copy|Debug|drop|bool|char|str|[uif](?:8|16|32|64|128|size))$/;

export class RustResolver implements Resolver {
  /** The libraries that code outside their own crate names. */
  readonly used = new Set<Crate>();

  constructor(
    private readonly program: Program,
    private readonly crates: Crates,
    private readonly tree: ModuleTree,
  ) {}

  resolve(): Value {
    return LOST;
  }

  private parentsOf(namespace: Node): Node[] {
    const declarations = namespace.kind === 'module' ? (this.tree.declarations.get(namespace) ?? []) : [namespace];
    const nearest = (node: Node | null): Node[] => (!node ? [] : isNamespace(node) ? [node] : nearest(node.holder));
    return declarations.flatMap(({ holder }) => nearest(holder));
  }

  private keyword(namespace: Node, name: string): Value | null {
    if (name === 'self') return namespace.asValue;
    if (name !== 'super' && name !== 'crate') return null;
    const found =
      name === 'super'
        ? this.parentsOf(namespace)
        : (namespace.module && this.tree.crates.get(namespace.module))?.map(({ root }) => root.node);
    return found?.length ? found : LOST;
  }

  /** A glob brings in a private item only from a module above. */
  private throughGlobs(holder: Node, name: string): Value {
    const { names } = this.program;
    return unionOf(names.globSourcesWith(holder, name), (source) => {
      const isVisible = ({ how, visibility }: Binding): boolean =>
        how !== Bind.Declared ||
        visibility !== 'private' ||
        closure([holder], (inner) => this.parentsOf(inner)).has(source);
      return names.valueOf(source.bindings?.get(name)?.filter(isVisible));
    });
  }

  private inScope(holder: Node, name: string): Value {
    const own = this.program.names.valueOf(holder.bindings?.get(name));
    if (!holder.globs) return own;
    // Types and values have names of their own, and what is under a `cfg` may not be there to hide anything.
    // A glob in a block hides what its module defines, and not the other way round.
    const isInBlock = holder.globs.some(({ visibility }) => visibility === 'internal');
    const isAlwaysThere = (node: Node): boolean =>
      node.holder === holder && !node.facts?.decorators.some((attribute) => attribute.name === 'cfg');
    const hiding = isInBlock ? [] : own.filter(isNode).filter(isAlwaysThere);
    const visible = this.throughGlobs(holder, name).filter(({ kind }) => !hiding.some((node) => node.kind === kind));
    return union(own, visible);
  }

  lookUp(namespace: SymbolNode, name: string, isPathStart: boolean): Value {
    const keyword = this.keyword(namespace, name);
    if (keyword) return keyword;
    const { module } = namespace;
    const projects = this.projectsOf(module);
    const libraries = projects.flatMap((project) => this.crates.named(name, project));
    for (const library of libraries)
      if (namespace.context === 'production' && !this.tree.crates.get(module)?.includes(library))
        this.used.add(library);
    const crates = [...new Set(libraries.map(({ root }) => root.node))];
    // The globs may start with this very name, so they are asked only if nothing else has it.
    const bound = (): Value =>
      this.program.names.valueOf(namespace.bindings?.get(name)).filter((each) => !isCallable(each));
    const direct = isPathStart ? union(bound(), crates) : NO_VALUE;
    const isFromRoot = isPathStart && this.tree.crates.get(module)?.some(({ usesFromRoot }) => usesFromRoot);
    if (direct.length > 0) return isFromRoot ? union(direct, this.atRoot(namespace, name)) : direct;
    if (isPathStart && /^(?:std|core|alloc)$/.test(name)) return BUILT_IN;
    const found = union(this.inScope(namespace, name), crates);
    if (found.length > 0) return found;
    if (PRELUDE.test(name)) return BUILT_IN;
    const atRoot = this.atRoot(namespace, name);
    if (atRoot.length > 0) return atRoot;
    // A crate that no manifest declares may be one of ours, so a path through it may lead to anything.
    const isUndeclared = /^[a-z]/.test(name) && !projects.some((project) => this.crates.declares(name, project));
    const outside = isUndeclared ? union(external(name), ANYTHING) : external(name);
    // A macro may have brought the name in.
    return isPathStart ? outside : union(this.symbolsNamed(name, module), outside);
  }

  /** A file may lie outside the folder of the package that builds it. */
  private readonly projectsOf = memoize((module: Module) => {
    const projects = this.tree.crates.get(module)?.map(({ project }) => project);
    return [...new Set(projects ?? [this.program.nearestFolderWith(module.folder, 'Cargo.toml') ?? ''])];
  });

  /** Before the 2018 edition a `use` and a `::path` start at the crate's root, and `extern crate` there reaches every module. */
  private atRoot(namespace: SymbolNode, name: string): Value {
    return unionOf((this.keyword(namespace, 'crate') ?? []).filter(isNode), (root) =>
      root === namespace ? NO_VALUE : this.inScope(root, name).filter(isNode),
    );
  }

  /** A private item would have been found, unless the file's place in its crate is not known. */
  private symbolsNamed(name: string, from: Module): Value {
    const { hubs } = this.program;
    return this.tree.crates.has(from)
      ? hubs.select('any item', name, ({ kind, facts }) => kind !== 'method' && facts?.visibility !== 'private')
      : hubs.anyNamed(name);
  }

  exported(holder: Node, name: string): Value {
    const found = this.keyword(holder, name) ?? this.inScope(holder, name);
    const isBeingFollowed = holder.bindings?.has(name);
    return found.length > 0 || isBeingFollowed ? found : union(this.program.hubs.anyNamed(name), LOST);
  }

  exportedNames(holder: Node): Iterable<string> {
    const sources = this.program.names.withGlobSources(holder);
    return new Set(sources.flatMap((source) => namesBoundIn(source, ({ visibility }) => visibility === 'public')));
  }

  /** The files in no crate whose paths end like this one. A macro, a build script or another build tool may read them. */
  private filesInNoCrateAt(written: string): Node[] {
    const tail = `/${written.replace(/^.*(?:\.\/|[}:])|^\/+/, '')}`.replace('//', '/');
    const namesakes = this.program.unresolvedImports.filesCalled(
      /\/(?:mod|index)\.rs$/.test(tail) ? posix.dirname(tail) : tail,
    );
    return namesakes.flatMap((module) =>
      module.path.endsWith(tail) && !this.tree.crates.has(module) ? module.node : [],
    );
  }

  /** The path of a file, or a name that a macro is given. */
  followText(text: string, _folder: string, namespace: SymbolNode | null): Node[] {
    const { hubs } = this.program;
    if (text.endsWith('.rs')) return this.filesInNoCrateAt(text);
    return namespace
      ? [...hubs.guessedMember(text), ...hubs.select('any file', text, ({ kind }) => kind === 'module')].filter(isNode)
      : [];
  }

  /** `include!` starts from the file, and macros that list a folder start from the package. */
  matchModules(pattern: string, from: Module): Module[] {
    const starts = [
      from.folder,
      this.program.nearestFolderWith(from.folder, 'Cargo.toml') ?? posix.dirname(from.folder),
    ];
    const tests = starts.map((start) => wildcard(joinPath(start, pattern)));
    return this.program.files.filter((module) => module !== from && tests.some((matches) => matches(module.path)));
  }
}
