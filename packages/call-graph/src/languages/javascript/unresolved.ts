// Which JavaScript imports look local when they do not resolve, and what they could have meant.
import { posix } from 'node:path';
import type { Module } from '../../graph/module.js';
import type { Node } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import type { Unresolved } from '../../link/unresolved.js';
import { isBelow, joinPath, remember, wildcard } from '../../support.js';
import type { Packages } from './packages.js';
import { isRelative, packageNameOf, SOURCE_ALIAS, withoutLoaders, type Specifiers } from './specifiers.js';

export const ASSET =
  /\.(?:json\w?|s?[ac]ss|less|styl|pcss|sss|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|wasm|node|html|mdx?|astro|txt|csv|xml|ya?ml|toml|graphql|gql|glsl|wgsl|frag|vert|mp[34]|webm|wav|ogg|pdf)(?:[?#]|$)/;

/** Modules that a runtime or a framework provides, with no dependency of that name: `bun:test`, `$app/stores`, `./$types`. */
const PROVIDED =
  /^[a-z][\w+.-]*:|^\0|^\/@|^\$(?:app|env|service-worker)\b|^#(?:imports|app|build|components|internal|nitro)\b|^@(?:theme(?:-\w+)?|generated|docusaurus|ember|glimmer)\/|^(?:vscode|bun|electron|k6|meteor|atom|pnpapi|~icons|~pages)(?:\/|$)|\/(?:\$types|\+types)\b/;

const BUILD_OUTPUT =
  /(?:^|\/)(?:dist|build|out|target|pkg|node_modules|_*generated_*|\.[\w-]+)(?:\/|$)|[.-](?:gen|generated|min|bundle)(?:\.\w+)?$/;

const nodesOf = (modules: Module[]): Node[] => modules.map(({ node }) => node);

export class UnresolvedSpecifiers {
  private readonly members = new Map<string, Node[]>();
  private ambient: ((specifier: string) => boolean)[] | undefined;

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
    private readonly specifiers: Specifiers,
  ) {}

  private projectOf(folder: string): string {
    return this.packages.projectOf(folder)?.folder ?? this.program.root;
  }

  /** The files of some packages, without the packages inside them. */
  private filesOf(projects: string[]): Node[] {
    return remember(this.members, projects.join('\0'), () =>
      nodesOf([...this.program.modules.values()].filter(({ folder }) => projects.includes(this.projectOf(folder)))),
    );
  }

  /** `declare module 'name'` says that something else provides it. */
  private isDeclaredAmbient(specifier: string): boolean {
    this.ambient ??= [...this.program.modules.values()]
      .filter(({ path }) => /\.d\.[cm]?ts$/.test(path))
      .flatMap(({ node }) => node.children ?? [])
      .filter(({ kind }) => kind === 'namespace')
      .map(({ name }) => wildcard(name.replace(/["']/g, '')));
    return this.ambient.some((matches) => matches(specifier));
  }

  /** `./a` may be `a.server.ts`, a folder with a main file of its own, or an `a.ts` that a build puts beside the importer. */
  private relative(from: Module, specifier: string): Unresolved {
    const path = joinPath(from.folder, specifier);
    const projects = [from.folder, path].map((place) => this.projectOf(place));
    const namesakes = this.program.unresolvedImports
      .filesCalled(path.replace(/\/index(?:\.\w+)?$/, ''))
      .filter((module) => projects.some((project) => isBelow(project, module.path)));
    return { likely: nodesOf([...namesakes, ...this.packages.files.in(path)]), path };
  }

  private bare(from: Module, specifier: string): Unresolved | null {
    const { packages, specifiers } = this;
    const name = packageNameOf(specifier);
    const homes = packages.named(name).map(({ folder }) => folder);
    const isAliased = SOURCE_ALIAS.test(specifier) || specifiers.isMapped(specifier, from.folder);
    if (homes.length === 0 && specifiers.isLibrary(specifier, from.folder)) return null;
    const last = posix.basename(specifier.replace(/\/index(?:\.\w+)?$/, '')).replace(/^.*:|^[@~$#]+/, '');
    const likely = nodesOf(this.program.unresolvedImports.filesCalled(last));
    // With no manifest, a library cannot be told from an alias.
    if (!isAliased && homes.length === 0 && !packages.projectOf(from.folder)) return { likely, isExpected: true };
    const [home] = homes;
    return {
      likely: home ? likely.filter(({ module }) => homes.some((each) => isBelow(each, module?.path ?? ''))) : likely,
      possible: this.filesOf(
        home
          ? homes
          : packages
              .around(from.folder)
              .map(({ folder }) => folder)
              .concat(this.program.root),
      ),
      path: home ? joinPath(home, specifier.slice(name.length)) : specifiers.candidatesFor(specifier, from.folder)[0],
    };
  }

  /** `guessed` are the modules that it is taken to mean, where only a guess led to them. */
  describe(from: Module, written: string, guessed: Module[]): Unresolved | null {
    const specifier = withoutLoaders(written);
    if (ASSET.test(specifier)) return null;
    const found = isRelative(specifier) ? this.relative(from, specifier) : this.bare(from, specifier);
    if (!found) return null;
    // The guess may have picked the wrong one of several files that end alike.
    if (guessed.length > 0) {
      const rivals = this.specifiers.rivalsOf(specifier).filter((module) => !guessed.includes(module));
      return { likely: nodesOf(rivals), isExpected: true };
    }
    if (PROVIDED.test(specifier)) return { likely: found.likely, isExpected: true };
    return {
      ...found,
      isExpected: found.isExpected ?? (BUILD_OUTPUT.test(specifier) || this.isDeclaredAmbient(specifier)),
    };
  }
}
