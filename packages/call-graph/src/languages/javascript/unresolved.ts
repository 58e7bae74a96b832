// Which JavaScript imports look local when they do not resolve, and what they could have meant.
import { posix } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import { remember } from '../../collections.js';
import type { Module, Node } from '../../graph/node.js';
import type { Unresolved } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { isBelow, joinPath, wildcard } from '../../paths.js';
import { isFixture } from '../../reach/evidence.js';
import { hasSourceExtension, isDeclaration } from './files.js';
import type { Packages } from './packages.js';
import { isRelative, SOURCE_ALIAS, withoutLoaders, type Specifiers } from './specifiers.js';
import { packageNameOf } from './subpaths.js';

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
  private infixes: Set<string> | undefined;
  private declared: Set<string> | undefined;
  private ambient: ((specifier: string) => boolean)[] | undefined;

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
    private readonly specifiers: Specifiers,
  ) {}

  /** The files of some packages, without the packages inside them. */
  private filesOf(projects: string[]): Node[] {
    return remember(this.members, projects.join('\0'), () =>
      nodesOf(this.program.files.filter(({ folder }) => projects.includes(this.packages.folderOf(folder)))),
    );
  }

  /** `declare module 'name'` says that something else provides it. */
  private isDeclaredAmbient(specifier: string): boolean {
    this.ambient ??= this.program.files
      .filter(isDeclaration)
      .flatMap(({ node }) => node.children ?? [])
      .filter(({ kind }) => kind === 'namespace')
      .map(({ name }) => wildcard(name.replace(/["']/g, '')));
    return this.ambient.some((matches) => matches(specifier));
  }

  /** `a.riv` is an asset, but `a.dto` is source in a project that has a `b.dto.ts`. */
  private hasForeignExtension(specifier: string): boolean {
    const extension = /\/[^/]+\.([a-z\d]{1,5})$/.exec(specifier)?.[1];
    if (!extension || hasSourceExtension(specifier)) return false;
    this.infixes ??= new Set(
      [...this.program.modules.keys()].flatMap((path) => posix.basename(path).split('.').slice(1)),
    );
    return !this.infixes.has(extension);
  }

  /** Package managers let one package of a workspace import what only another declares. */
  private isHoisted(specifier: string, { folder }: Module): boolean {
    const { packages, program } = this;
    this.declared ??= new Set(
      [...packages.byFolder.keys()]
        .filter((each) => contextOfPath(`${posix.relative(program.root, each)}/index.js`) === 'production')
        .flatMap((each) => [...packages.dependenciesAround(each)]),
    );
    const name = packageNameOf(specifier);
    return this.declared.has(name) && packages.named(name, folder).length === 0;
  }

  private calledLike(path: string): Module[] {
    const name = posix.basename(path.replace(/\/index(?:\.\w+)?$/, ''));
    return this.program.unresolvedImports.filesCalled(name.replace(/^.*:|^[@~$#]+/, ''));
  }

  /** The files that are named like an alias. */
  namesakesOf(specifier: string, folder: string): Module[] {
    const isAlias =
      !isRelative(specifier) && !/^\/|:/.test(specifier) && specifier.includes('/') && !ASSET.test(specifier);
    return isAlias && this.specifiers.isUndeclared(specifier, folder) ? this.calledLike(specifier) : [];
  }

  /** `./a` may be `a.server.ts`, a file in the folder `a`, or an `a.ts` that a build or a link puts beside the importer. */
  private relative(from: Module, specifier: string): Unresolved {
    const path = joinPath(from.folder, specifier);
    const projects = [from.folder, path].map((place) => this.packages.folderOf(place));
    const namesakes = this.calledLike(path);
    const near = namesakes.filter((module) => projects.includes(this.packages.folderOf(module.folder)));
    return { likely: nodesOf([...near, ...this.packages.files.in(path)]), possible: nodesOf(namesakes), path };
  }

  /** All that an alias could lead to. */
  private filesAround({ folder }: Module): Node[] {
    return this.filesOf([...this.packages.around(folder).map((found) => found.folder), this.program.root]);
  }

  private bare(from: Module, specifier: string): Unresolved | null {
    const { packages, specifiers } = this;
    const name = packageNameOf(specifier);
    const homes = packages.named(name, from.folder).map(({ folder }) => folder);
    const [home] = homes;
    const namesakes = (): Module[] => this.calledLike(specifier);
    if (home) {
      const inside = namesakes().filter(({ path }) => homes.some((each) => isBelow(each, path)));
      return {
        likely: nodesOf(inside),
        possible: this.filesOf(homes),
        path: joinPath(home, specifier.slice(name.length)),
      };
    }
    if (specifiers.isLibrary(specifier, from.folder)) return null;
    const isAliased = SOURCE_ALIAS.test(specifier) || specifiers.isMapped(specifier, from.folder);
    return {
      likely: nodesOf(namesakes()),
      // An alias for the source folder keeps the rest of the path, so it cannot lead just anywhere.
      possible: SOURCE_ALIAS.test(specifier) ? undefined : this.filesAround(from),
      path: isAliased ? specifiers.candidatesFor(specifier, from.folder)[0] : undefined,
      // With no manifest, a library cannot be told from an alias.
      isExpected: !isAliased && !packages.projectOf(from.folder),
    };
  }

  private lost(from: Module, specifier: string): Unresolved | null {
    const found = isRelative(specifier) ? this.relative(from, specifier) : this.bare(from, specifier);
    if (!found) return null;
    const isForeign =
      PROVIDED.test(specifier) || this.hasForeignExtension(specifier) || this.isHoisted(specifier, from);
    if (isForeign || isFixture(from.facts.path)) return { likely: [], possible: found.likely, isExpected: true };
    return BUILD_OUTPUT.test(specifier) || this.isDeclaredAmbient(specifier) ? { ...found, isExpected: true } : found;
  }

  describe(from: Module, written: string): Unresolved | null {
    const { modules, isGuess, rivals } = this.specifiers.resolve(written, from.folder);
    const specifier = withoutLoaders(written);
    if (modules.length === 0) return ASSET.test(specifier) ? null : this.lost(from, specifier);
    if (!isGuess && rivals.length === 0) return null;
    return {
      chosen: nodesOf(modules),
      likely: nodesOf(rivals),
      possible: isGuess ? this.filesAround(from) : undefined,
    };
  }
}
