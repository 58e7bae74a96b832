import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { remember } from '../../collections.js';
import { tableAt } from '../../evidence/data.js';
import type { Module } from '../../graph/node.js';
import { foldersUp, isBelow, joinPath } from '../../paths.js';
import { isDeclaration } from './files.js';
import type { Packages } from './packages.js';
import { matchKey, packageNameOf, subpathIn, targetsIn } from './subpaths.js';
import { aliasTargets, mappedTargets, mergedPaths, type TsConfig } from './tsconfig.js';

/** Declarations alone do not end the search, since what runs is somewhere else. */
function firstFound<Entry>(candidates: Entry[], find: (candidate: Entry) => Module[]): Module[] {
  const found = new Set<Module>();
  for (const candidate of candidates) {
    for (const module of find(candidate)) found.add(module);
    if (![...found].every(isDeclaration)) break;
  }
  return [...found];
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** What bundlers and frameworks commonly point at the source folder. */
export const SOURCE_ALIAS = /^(?:[@~#]{1,2}\/|\$lib(?:\/|$)|\/)/;

/** Bundlers take loaders before the path, and options after it. */
export const withoutLoaders = (specifier: string): string =>
  specifier.replace(/^.*!/, '').replace(/\?.*$|(?<=\.\w+)#.*$/, '');

interface Resolved {
  modules: Module[];
  /** No manifest leads to them. Only their paths look like the specifier. */
  isGuess: boolean;
  /** The files that another config or a bundler could make of it. */
  rivals: Module[];
}

/**
 * Finds the modules that a specifier names. A resolver for builds, such as oxc-resolver, would not do: it needs installed
 * and built packages on disk, and gives one file for one set of conditions.
 */
export class Specifiers {
  private readonly resolved = new Map<string, Resolved>();

  constructor(private readonly packages: Packages) {}

  resolve(written: string, folder: string): Resolved {
    return remember(this.resolved, `${folder}\0${written}`, () => {
      const specifier = withoutLoaders(written);
      const declared = this.declared(specifier, folder);
      const isGuess = declared.length === 0 && !isRelative(specifier);
      const modules = isGuess ? this.guessed(specifier, folder) : declared;
      const rivals = [
        ...modules.flatMap((module) => this.packages.files.variantsOf(module)),
        ...(isRelative(specifier) || modules.length === 0 ? [] : this.rivalsOf(specifier, folder, isGuess)),
      ];
      return { modules, isGuess, rivals: rivals.filter((module) => !modules.includes(module)) };
    });
  }

  private declared(specifier: string, folder: string): Module[] {
    if (isRelative(specifier)) return this.relative(specifier, folder);
    if (isBuiltin(specifier) && !this.packages.configs.around(folder).some(({ baseUrl }) => baseUrl)) return [];
    return firstFound([this.configured, this.internal, this.workspace], (step) => step(specifier, folder));
  }

  private relative(specifier: string, folder: string): Module[] {
    const { files, configs } = this.packages;
    const path = joinPath(folder, specifier);
    // `.`, `..` and `./a/` mean a folder, even beside a file of its name.
    const inFolder = /(?:^|\/)\.{0,2}$/.test(specifier) ? [...this.packages.mainOf(path), ...files.indexOf(path)] : [];
    const found = inFolder.length > 0 ? [...new Set(inFolder)] : this.atPath(path, folder);
    if (found.length > 0) return found;
    const merged = configs.around(folder).flatMap((config) => mergedPaths(config, path));
    return [...new Set(merged.flatMap((each) => files.at(each)))];
  }

  private atPath(path: string, folder: string): Module[] {
    const { packages } = this;
    const files = packages.files.at(path);
    const isFile = files.some((module) => module.folder !== path);
    const found = isFile ? files : [...packages.mainOf(path), ...files];
    // Tests and `bin` scripts import what the build writes.
    const project = packages.projectOf(path)?.folder ?? this.packages.folderOf(folder);
    const inner = posix.relative(project, path);
    const isBuilt =
      /(?:^|\/)(?:dist|build|lib|out)(?:\/|$)/.test(inner) ||
      packages.configs
        .around(project)
        .some(({ outDir }) => outDir && outDir !== project && isBelow(outDir, `${path}/`));
    const built = isBuilt ? firstFound([inner, `${inner}/index`], (each) => packages.sourceOf(project, each)) : [];
    return [...new Set([...found, ...built])];
  }

  /** The paths that a specifier, or a pattern for some, may stand for. */
  candidatesFor(specifier: string, folder: string): string[] {
    if (isRelative(specifier)) return [joinPath(folder, specifier)];
    const project = this.packages.folderOf(folder);
    const configured = this.packages.configs.around(folder).flatMap((config) => aliasTargets(config, specifier));
    const rest = specifier.replace(SOURCE_ALIAS, (alias) => (alias.startsWith('$') ? 'lib/' : ''));
    return [...configured, ...['src', '.', 'app'].map((source) => joinPath(project, source, rest))];
  }

  /** Which of a folder's configs includes a file is not worked out, so each of them counts. */
  private through(configs: TsConfig[], specifier: string, folder: string): Module[] {
    return configs.flatMap((config) =>
      firstFound(aliasTargets(config, specifier), (path) => this.atPath(path, folder)),
    );
  }

  private readonly configured = (specifier: string, folder: string): Module[] =>
    firstFound(this.packages.configs.levelsAround(folder), (configs) => this.through(configs, specifier, folder));

  /** What `imports` makes of a `#name`: paths from the folder of its manifest, or other packages. */
  private internalTargets(specifier: string, folder: string): { home: string; target: string }[] {
    if (!specifier.startsWith('#')) return [];
    for (const home of foldersUp(folder)) {
      const targets = targetsIn(tableAt(this.packages.manifestIn(home), 'imports'), specifier);
      if (targets.length > 0) return targets.map((target) => ({ home, target }));
    }
    return [];
  }

  private readonly internal = (specifier: string, folder: string): Module[] =>
    this.internalTargets(specifier, folder).flatMap(({ home, target }) =>
      isRelative(target) ? this.packages.sourceOf(home, target) : this.workspace(target, folder),
    );

  private readonly workspace = (specifier: string, folder: string): Module[] =>
    this.packages.named(packageNameOf(specifier), folder).flatMap((found) => {
      if (found !== this.packages.projectOf(folder)) this.packages.imported.add(found);
      return this.packages.open(found, subpathIn(specifier));
    });

  /** Whether `paths` has an entry for it, other than one for every name. */
  isMapped(specifier: string, folder: string): boolean {
    return this.packages.configs
      .around(folder)
      .some(({ paths }) => (matchKey(Object.keys(paths?.targets ?? {}), specifier)?.key ?? '*') !== '*');
  }

  /** Whether it is built in, or a manifest lists it, lists its types, or maps it to a library. */
  isLibrary(specifier: string, folder: string): boolean {
    const declared = this.packages.dependenciesAround(folder);
    const name = packageNameOf(specifier);
    if (isBuiltin(specifier) || declared.has(name) || declared.has(`@types/${name.replace(/^@(.*)\//, '$1__')}`))
      return true;
    const isRemote = (target: string): boolean => /^(?:npm|jsr|node|https?):|(?:^|\/)node_modules\//.test(target);
    return (
      this.internalTargets(specifier, folder).some(({ target }) => !isRelative(target)) ||
      this.packages.configs
        .around(folder)
        .some((config) => [specifier, name].flatMap((each) => mappedTargets(config, each)).some(isRemote))
    );
  }

  /** A manifest lists the project's libraries, and this is none of them. */
  isUndeclared(specifier: string, folder: string): boolean {
    return !!this.packages.projectOf(folder) && !this.isLibrary(specifier, folder);
  }

  /** For a guess, all the files whose path ends as the alias does. Otherwise, what the configs further up make of it. */
  private rivalsOf(specifier: string, folder: string, isGuess: boolean): Module[] {
    return isGuess
      ? this.packages.files.endingIn(specifier.replace(/^[@~$#]*\/?/, ''))
      : [...this.through(this.packages.configs.around(folder), specifier, folder), ...this.internal(specifier, folder)];
  }

  /** An alias that is set in a config file which is code, and so is never run. */
  private guessed(specifier: string, folder: string): Module[] {
    if (isBuiltin(specifier) || this.packages.dependenciesAround(folder).has(packageNameOf(specifier))) return [];
    const { files } = this.packages;
    const found = firstFound(this.candidatesFor(specifier, folder), (path) => files.at(path));
    if (found.length > 0) return found;
    if (!/^[@~$#]/.test(specifier) && !(specifier.includes('/') && this.isUndeclared(specifier, folder))) return [];
    const tail = specifier.replace(/^[@~$#]+\/?/, '');
    return firstFound(
      [tail, ...(SOURCE_ALIAS.test(specifier) || !tail.includes('/') ? [] : [tail.replace(/^[^/]*\//, '')])],
      (end) => files.endingIn(end),
    );
  }
}
