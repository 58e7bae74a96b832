import { posix } from 'node:path';
import { append } from '../../collections.js';
import type { Module } from '../../graph/node.js';
import { isBelow, joinPath, wildcard } from '../../paths.js';

const EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const PLATFORMS = ['.ios', '.android', '.native', '.web', '.macos', '.windows'];
const OUTPUT_FOLDER =
  /^(?:dist|build|lib|out|output|bin|es|esm\d*|es\d+|cjs|mjs|umd|commonjs|types?|dts|module|node|browser|src|dev|prod)(?:[-_.]\w+)?$/;

export const hasSourceExtension = (path: string): boolean => EXTENSION.test(path);
const withoutExtension = (path: string): string => path.replace(EXTENSION, '');

/** `.ts` compiles to `.js`, `.mts` to `.mjs` and `.cts` to `.cjs`. */
const formatOf = (path: string): string => /\.([cm]?)[jt]sx?$/.exec(path)?.[1] ?? posix.extname(path);

export const isDeclaration = ({ path }: Module): boolean => /\.d\.[cm]?ts$/.test(path);
const isTypeScriptSource = (module: Module): boolean => /\.[cm]?tsx?$/.test(module.path) && !isDeclaration(module);

/** Where a build reads and writes. */
export interface BuildFolders {
  outputs: string[];
  sources: string[];
}

/** Finds files by the names that imports and manifests give them, which may lack the extension or have another. */
export class Files {
  private readonly byStem = new Map<string, Module[]>();
  private readonly byFolder = new Map<string, Module[]>();
  private readonly byLastName = new Map<string, string[]>();

  private readonly variants = new Map<string, Module[]>();

  /** `suffixes` are those by which a build picks one of several files, beside the usual platforms. */
  constructor(
    private readonly modules: Map<string, Module>,
    suffixes: string[],
  ) {
    const optional = [...new Set([...PLATFORMS, ...suffixes])];
    for (const module of modules.values()) {
      const stem = withoutExtension(module.path);
      const shortened = optional.filter((suffix) => stem.endsWith(suffix)).map(({ length }) => stem.slice(0, -length));
      for (const name of [stem, ...shortened]) append(this.byStem, name, module);
      const base = /^(.*[^/])\.(?!(?:old|bak|backup|orig|copy|test|spec|stories)$)[^./]+$/.exec(stem)?.[1];
      if (base) append(this.variants, base, module);
      append(this.byFolder, module.folder, module);
      const importable = stem.replace(/\/index$/, '');
      append(this.byLastName, posix.basename(importable), importable);
    }
  }

  /**
   * All that some toolchain loads for a path. For `a.js`, TypeScript takes `a.ts` and Node takes `a.js`, which may be
   * compiled from it, so both are needed.
   */
  at(path: string): Module[] {
    const exact = this.modules.get(path);
    if (exact) {
      const twins = (this.byStem.get(withoutExtension(path)) ?? []).filter(
        (module) => module !== exact && (formatOf(module.path) === formatOf(path) || isDeclaration(module)),
      );
      return [...twins.filter(isTypeScriptSource), exact, ...twins.filter((module) => !isTypeScriptSource(module))];
    }
    // `./a.svelte` may also mean `a.svelte.ts`.
    const found = this.byStem.get(path) ?? (hasSourceExtension(path) ? this.byStem.get(withoutExtension(path)) : null);
    // A file hides a folder of its name, unless only some toolchains or platforms load it.
    const hidesFolder = found?.some((module) => /^\.[jt]sx?$/.test(module.path.slice(path.length)));
    return found && hidesFolder ? found : [...(found ?? []), ...this.indexOf(path)];
  }

  indexOf(folder: string): Module[] {
    return this.byStem.get(`${folder}/index`) ?? [];
  }

  /** The files that a bundler may be set to load in a file's place, as `a.electron.ts` for `a.ts`. */
  variantsOf({ path }: Module): Module[] {
    return this.variants.get(withoutExtension(path)) ?? [];
  }

  in(folder: string): Module[] {
    return this.byFolder.get(folder) ?? [];
  }

  /** The files whose path ends like this, for an alias that only a bundler's config knows. */
  endingIn(tail: string): Module[] {
    const stem = withoutExtension(tail).replace(/\/index$/, '');
    const paths = new Set(this.byLastName.get(posix.basename(stem))?.filter((path) => path.endsWith(`/${stem}`)));
    return [...paths].flatMap((path) => this.at(path));
  }

  /** `*` spans folders here, as it does in `exports`. */
  private matching(pattern: string): Module[] {
    const matches = wildcard(withoutExtension(pattern).replaceAll('**/', '*'));
    const folder = posix.dirname(`${pattern.slice(0, pattern.indexOf('*'))}x`);
    return [...this.modules.values()].filter(({ path }) => isBelow(folder, path) && matches(withoutExtension(path)));
  }

  find(path: string): Module[] {
    return path.includes('*') ? this.matching(path) : this.at(path);
  }

  /** A path that may name what a build writes, such as `dist/esm/a.js` for `src/a.ts`. Committed output needs its source too. */
  sourceOf(project: string, target: string, build: BuildFolders): Module[] {
    const path = joinPath(project, target);
    const direct = this.find(path);
    if (direct.length === 0) return this.builtFrom(project, path, build);
    if (direct.some(isTypeScriptSource)) return direct;
    const isOutput =
      build.outputs.some((output) => isBelow(output, path)) || direct.some(({ node }) => node.context === 'generated');
    // Declarations that are written by hand have no source.
    if (!isOutput && direct.every(isDeclaration)) return direct;
    const sources = this.builtFrom(project, path, build).filter((module) => isOutput || isTypeScriptSource(module));
    return [...new Set([...direct, ...sources])];
  }

  private builtFrom(project: string, path: string, build: BuildFolders): Module[] {
    const parts = posix
      .relative(project, path)
      .replace(/(?:\.(?:min|esm?|cjs|umd|modern|module|dev|prod))+(?=\.\w+$)/, '')
      .split('/');
    const configured = build.outputs
      .filter((output) => isBelow(output, path))
      .map((output) => posix.relative(output, path));
    const stripped = parts
      .slice(1)
      .flatMap((_, index) =>
        parts.slice(0, index + 1).every((part) => OUTPUT_FOLDER.test(part)) ? parts.slice(index + 1).join('/') : [],
      );
    const sources = [...build.sources, ...['src', 'source', 'lib', '.'].map((folder) => joinPath(project, folder))];
    for (const tail of [...configured, ...stripped.reverse(), parts.join('/')]) {
      for (const source of sources) {
        const found = joinPath(source, tail) === path ? [] : this.find(joinPath(source, tail));
        if (found.length > 0) return found;
      }
    }
    return [];
  }
}
