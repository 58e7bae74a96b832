import { Bind, Use, WHOLE_MODULE } from '../../encoding.js';
import { isNode, type Module, type Node, type SymbolNode } from '../../graph/node.js';
import { BUILT_IN, external, isLost, LOST, NO_VALUE, union, unionOf, type Value } from '../../graph/value.js';
import type { Resolver, Unresolved } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath } from '../../paths.js';
import { hasSourceExtension } from './files.js';
import type { Packages } from './packages.js';
import { isRelative, SOURCE_ALIAS, Specifiers } from './specifiers.js';
import { packageNameOf } from './subpaths.js';
import { ASSET, UnresolvedSpecifiers } from './unresolved.js';

/** Globals that call the methods of an object which they are given, as a library would. */
const TAKES_HANDLERS = /^(?:Proxy|\w+Stream)$/;

/** With no import and no export, it may be loaded by a `<script>` tag, and then its names are global. */
export function isClassicScript(module: Module): boolean {
  const { node, path } = module;
  return !node.exports && !node.globs && /\.[jt]s$/.test(path) && module.usesOf(Use.Load, Use.LoadTypes).length === 0;
}

/** Takes every choice in a glob to mean anything, and leaves out the choice of extensions. */
const loosened = (glob: string): string =>
  glob
    .replace(/\.?[@+]?[{(][\w.,|]*[jt]sx?[\w.,|]*[})]$/, '.js')
    .replace(/[@+!]?(?:\{[^{}]*\}|\([^()]*\|[^()]*\))|\[[^\]]*-[^\]]*\]|\?/g, '*');

export class JavaScriptResolver implements Resolver {
  readonly specifiers: Specifiers;
  private readonly lost: UnresolvedSpecifiers;
  private readonly scripts: Set<Node>;

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
  ) {
    this.specifiers = new Specifiers(packages);
    this.lost = new UnresolvedSpecifiers(program, packages, this.specifiers);
    this.scripts = new Set(program.files.filter(isClassicScript).map(({ node }) => node));
  }

  modulesFor(specifier: string, folder: string): Module[] {
    return this.specifiers.resolve(specifier, folder).modules;
  }

  /** What a page's import means, or else the files that it could mean. */
  modulesForPage(specifier: string, folder: string): Module[] {
    const { modules, rivals } = this.specifiers.resolve(specifier, folder);
    if (modules.length > 0) return [...modules, ...rivals];
    const named = /\.[cm]?[jt]sx?\b/.test(specifier) ? this.filesNamed(specifier, folder) : [];
    return named.length > 0 ? named : this.lost.namesakesOf(specifier, folder);
  }

  /** `require` gives what was assigned to `module.exports`, so a module stands for that too. */
  resolve(from: Module, specifier: string): Value {
    const modules = this.modulesFor(specifier, from.folder);
    if (modules.length > 0) return unionOf(modules, ({ node }) => union(node.asValue, this.whole(node)));
    const name = packageNameOf(specifier);
    const isOurs =
      isRelative(specifier) || SOURCE_ALIAS.test(specifier) || this.packages.named(name, from.folder).length > 0;
    if (isOurs) return ASSET.test(specifier) ? external(name) : LOST;
    // It may be an alias, so what is taken from it is also looked for by name.
    return this.specifiers.isUndeclared(specifier, from.folder) ? union(external(name), LOST) : external(name);
  }

  unresolved(from: Module, specifier: string): Unresolved | null {
    return this.lost.describe(from, specifier);
  }

  private whole(module: Node): Value {
    return this.program.names.valueOf(module.exports?.get(WHOLE_MODULE));
  }

  lookUp(namespace: SymbolNode, name: string): Value {
    const own = namespace.bindings?.get(name);
    if (own) return this.program.names.valueOf(own);
    if (!namespace.holder) {
      const namespaces = this.program.hubs
        .named(name)
        .filter(({ kind, holder }) => kind === 'namespace' && !!holder && this.scripts.has(holder));
      return union(union(namespaces, this.globalsNamed(name)), TAKES_HANDLERS.test(name) ? external(name) : BUILT_IN);
    }
    // Namespaces of one name merge.
    const siblings = (namespace.holder.children ?? []).filter(
      (other) => other !== namespace && other.name === namespace.name,
    );
    const merged = unionOf(siblings, (sibling) => this.exported(sibling, name));
    return union(merged, this.lookUp(namespace.module.symbol(namespace.facts.parent), name));
  }

  globalsNamed(name: string): Value {
    return this.program.hubs.select('any global', name, ({ holder }) => !!holder && this.scripts.has(holder));
  }

  exported(holder: Node, name: string): Value {
    const { names } = this.program;
    const own = holder.exports?.get(name);
    if (own) return names.valueOf(own);
    // `namespace A.B` and `declare namespace` hold names that no `export` marks.
    if (holder.kind === 'namespace')
      return holder.bindings?.has(name)
        ? names.valueOf(holder.bindings.get(name))
        : union(this.program.hubs.anyNamed(name), LOST);
    if (name === 'default' || name === 'exports') return union(holder.asValue, this.whole(holder));
    const passedOn = unionOf(names.globSourcesWith(holder, name), (source) => names.valueOf(source.exports?.get(name)));
    if (passedOn.length > 0) return passedOn;
    const hasLostSource = names.withGlobSources(holder).some(({ globs }) => isLost(names.valueOf(globs)));
    return hasLostSource ? union(this.program.hubs.anyNamed(name), LOST) : NO_VALUE;
  }

  exportedNames(holder: Node): Iterable<string> {
    const sources = this.program.names.withGlobSources(holder).slice(1);
    const passedOn = sources.flatMap(({ exports }) =>
      [...(exports?.keys() ?? [])].filter((name) => name !== 'default'),
    );
    const declared =
      holder.kind === 'namespace' && !holder.exports
        ? [...(holder.bindings ?? [])].filter(([, [first]]) => first?.how === Bind.Declared).map(([name]) => name)
        : [];
    return new Set([...(holder.exports?.keys() ?? []), ...passedOn, ...declared]);
  }

  /** A path may start from the file, from its package or from anywhere between, and may name what a build writes. */
  filesNamed(text: string, folder: string): Module[] {
    const path = text.replace(/^<rootDir>|\?.*$/g, '');
    const project = this.packages.folderOf(folder);
    const shortest = Math.min(project.length, this.program.root.length);
    for (const start of foldersUp(folder).filter(({ length }) => length >= shortest)) {
      const found = this.packages.files.at(joinPath(start, path));
      if (found.length > 0) return found;
    }
    const isInOwnPackage = this.packages
      .around(folder)
      .some(({ manifest: { name } }) => typeof name === 'string' && path.startsWith(`${name}/`));
    const aliased = isInOwnPackage || SOURCE_ALIAS.test(path) ? this.modulesFor(path, folder) : [];
    if (aliased.length > 0 || !hasSourceExtension(path)) return aliased;
    const built = this.packages.sourceOf(project, path);
    if (built.length > 0) return built;
    // `join(__dirname, 'workers', 'a.js')` gives only the end of the path.
    const endings = this.packages.files.endingIn(path.replace(/^[./]+/, ''));
    return endings.filter((module) => !/\bindex\./.test(path) || module.folder === folder);
  }

  /** `autoload('./server/models')`. A config file names folders for other ends, such as aliases. */
  private filesInFolderNamed(text: string, { module, context }: SymbolNode): Module[] {
    if (context !== 'production' || /config|\/\.|\.conf\./.test(`/${module.facts.path}`) || !/^\.{0,2}\/?\w/.test(text))
      return [];
    const project = this.packages.folderOf(module.folder);
    const folders = [module.folder, project]
      .map((start) => joinPath(start, text))
      .filter((folder) => folder !== module.folder && folder !== `${project}/src`);
    // `/users` is a route.
    return text.startsWith('/') ? [] : folders.flatMap((folder) => this.packages.files.in(folder));
  }

  /** Most globs tell a linter where to look. One that names a folder or an infix, as `*.entity.ts` does, picks what to load. */
  private filesPickedBy(glob: string, folder: string): Module[] {
    const [, infix] = /\*\.(?!(?:d|test|spec|stories|config)\.)(\w+)\.[cm]?[jt]sx?$/.exec(loosened(glob)) ?? [];
    if (infix) return this.matchFrom(`**/*.${infix}.js`, this.packages.folderOf(folder));
    return hasSourceExtension(loosened(glob)) && /^[^*]*\w\/\w[^*]*\/\*[^*]*$/.test(glob)
      ? this.matchFrom(glob, folder)
      : [];
  }

  followText(text: string, folder: string, namespace: SymbolNode | null): Node[] {
    const { hubs } = this.program;
    if (/^[\p{L}\w$]+$/u.test(text))
      return namespace ? [...hubs.guessedMember(text), ...this.globalsNamed(text)].filter(isNode) : [];
    if (text.includes('*'))
      return namespace ? this.filesPickedBy(text, folder).map(({ node }) => hubs.apiOf(node)) : [];
    if (!text.includes('/') && !hasSourceExtension(text) && namespace) return [];
    const named = this.filesNamed(text, folder);
    if (named.length === 0 && namespace)
      return this.filesInFolderNamed(text, namespace).map(({ node }) => hubs.apiOf(node));
    // Serverless platforms name a handler as `file.export`.
    const modules =
      named.length > 0 || hasSourceExtension(text)
        ? named
        : this.packages.files
            .endingIn(text.replace(/^[./]+|\.\w+$/g, ''))
            .filter(({ node }) => node.exports?.has(text.replace(/.*\./, '')));
    return modules.map(({ node }) => hubs.apiOf(node));
  }

  private matchFrom(pattern: string, folder: string): Module[] {
    const project = this.packages.folderOf(folder);
    const glob = loosened(pattern);
    const { files } = this.packages;
    const matched = this.specifiers.candidatesFor(glob, folder).flatMap((path) => files.find(path));
    return matched.length > 0 ? [...new Set(matched)] : this.packages.sourceOf(project, glob);
  }

  matchModules(pattern: string, from: Module): Module[] {
    return this.matchFrom(pattern, from.folder).filter((module) => module !== from);
  }
}
