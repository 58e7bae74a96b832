import { isBuiltin } from 'node:module';
import { tableAt, textOf } from '../../evidence/data.js';
import type { Module } from '../../graph/module.js';
import type { Program } from '../../link/program.js';
import { joinPath, remember } from '../../support.js';
import type { Packages } from './packages.js';
import { aliasTargets, matchKey } from './tsconfig.js';

const firstFound = <Item>(candidates: Item[], find: (candidate: Item) => Module[]): Module[] => {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found.length > 0) return found;
  }
  return [];
};

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** What bundlers and frameworks commonly point at the source folder. */
export const SOURCE_ALIAS = /^(?:[@~#]{1,2}\/|\$lib(?:\/|$)|\/)/;

export function packageNameOf(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}

/** Bundlers take loaders before the path, and options after it. */
export const withoutLoaders = (specifier: string): string => specifier.replace(/^.*!/, '').replace(/\?.*$/, '');

interface Resolved {
  modules: Module[];
  /** No manifest leads to them. Only their paths look like the specifier. */
  isGuess: boolean;
}

/** Finds the modules that a specifier names. */
export class Specifiers {
  private readonly resolved = new Map<string, Resolved>();

  constructor(
    private readonly program: Program,
    private readonly packages: Packages,
  ) {}

  resolve(written: string, folder: string): Resolved {
    return remember(this.resolved, `${folder}\0${written}`, () => {
      const specifier = withoutLoaders(written);
      const modules = this.declared(specifier, folder);
      return modules.length > 0 || isRelative(specifier)
        ? { modules, isGuess: false }
        : { modules: this.guessed(specifier, folder), isGuess: true };
    });
  }

  private declared(specifier: string, folder: string): Module[] {
    if (isRelative(specifier)) return this.relative(joinPath(folder, specifier), folder);
    if (isBuiltin(specifier) && !this.packages.configs.around(folder).some(({ baseUrl }) => baseUrl)) return [];
    return firstFound([this.configured, this.internal, this.workspace], (step) => step(specifier, folder));
  }

  private projectOf(folder: string): string {
    return this.packages.projectOf(folder)?.folder ?? this.program.root;
  }

  private relative(path: string, folder: string): Module[] {
    const { packages } = this;
    const found = packages.files.at(path);
    const named = packages.byFolder.get(path);
    if (found.length > 0) return found;
    if (named) return packages.open(named, '.');
    const main = textOf(this.program.manifests.get(`${path}/package.json`)?.content?.main);
    if (main) return packages.files.at(joinPath(path, main));
    // Tests and `bin` scripts import what the build writes.
    const project = packages.projectOf(path)?.folder ?? this.projectOf(folder);
    return /\/(?:dist|build|lib|out)(?:\/|$)/.test(path.slice(project.length))
      ? packages.sourceOf(
          project,
          `.${path.slice(project.length)}${/\/(?:dist|build|lib|out)$/.test(path) ? '/index' : ''}`,
        )
      : [];
  }

  /** The paths that a specifier, or a pattern for some, may stand for. */
  candidatesFor(specifier: string, folder: string): string[] {
    if (isRelative(specifier)) return [joinPath(folder, specifier)];
    const project = this.projectOf(folder);
    const configured = this.packages.configs
      .around(folder)
      .flatMap((config) => aliasTargets(config, specifier, project));
    const rest = specifier.replace(SOURCE_ALIAS, (alias) => (alias.startsWith('$') ? 'lib/' : ''));
    return [...configured, ...['src', '.', 'app'].map((source) => joinPath(project, source, rest))];
  }

  private readonly configured = (specifier: string, folder: string): Module[] => {
    const project = this.projectOf(folder);
    const targets = this.packages.configs.around(folder).flatMap((config) => aliasTargets(config, specifier, project));
    return firstFound(targets, (path) => this.relative(path, folder));
  };

  private readonly internal = (specifier: string, folder: string): Module[] => {
    const own = this.packages.projectOf(folder);
    return own && specifier.startsWith('#')
      ? this.packages.follow(own, tableAt(own.manifest, 'imports'), specifier)
      : [];
  };

  private readonly workspace = (specifier: string, folder: string): Module[] => {
    const name = packageNameOf(specifier);
    return this.packages.named(name).flatMap((found) => {
      if (found !== this.packages.projectOf(folder)) this.packages.imported.add(found);
      return this.packages.open(found, `.${specifier.slice(name.length)}`);
    });
  };

  /** Whether `paths` has an entry for it, other than one for every name. */
  isMapped(specifier: string, folder: string): boolean {
    return this.packages.configs
      .around(folder)
      .some(({ paths }) => (matchKey(Object.keys(paths?.targets ?? {}), specifier)?.key ?? '*') !== '*');
  }

  /** Whether it is built in, or a manifest lists it or its types. */
  isLibrary(specifier: string, folder: string): boolean {
    const declared = this.packages.dependenciesAround(folder);
    const name = packageNameOf(specifier);
    return isBuiltin(specifier) || declared.has(name) || declared.has(`@types/${name.replace(/^@(.*)\//, '$1__')}`);
  }

  /** A manifest lists the project's libraries, and this is none of them. */
  isUndeclared(specifier: string, folder: string): boolean {
    return !!this.packages.projectOf(folder) && !this.isLibrary(specifier, folder);
  }

  /** All the files whose path ends as an alias does. */
  rivalsOf(specifier: string): Module[] {
    return this.packages.files.endingIn(specifier.replace(/^[@~$#]*\/?/, ''));
  }

  /** An alias that is set in a config file which is code, and so is never run. */
  private readonly guessed = (specifier: string, folder: string): Module[] => {
    if (isBuiltin(specifier) || this.packages.dependenciesAround(folder).has(packageNameOf(specifier))) return [];
    const { files } = this.packages;
    const found = firstFound(this.candidatesFor(specifier, folder), (path) => files.at(path));
    if (
      found.length > 0 ||
      !(/^[@~$#]/.test(specifier) || (specifier.includes('/') && this.isUndeclared(specifier, folder)))
    )
      return found;
    const tail = specifier.replace(/^[@~$#]+\/?/, '');
    return firstFound(
      [tail, ...(SOURCE_ALIAS.test(specifier) || !tail.includes('/') ? [] : [tail.replace(/^[^/]*\//, '')])],
      (end) => files.endingIn(end),
    );
  };
}
