import { posix } from 'node:path';
import type { Module } from '../../graph/module.js';
import { append, isBelow, joinPath, wildcard } from '../../support.js';

const EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const PLATFORM = /\.(?:ios|android|native|web|macos|windows)$/;
const OUTPUT_FOLDER =
  /^(?:dist|build|lib|out|output|bin|es|esm\d*|es\d+|cjs|mjs|umd|commonjs|types?|dts|module|node|browser|src|dev|prod)(?:[-_.]\w+)?$/;

export const hasSourceExtension = (path: string): boolean => EXTENSION.test(path);
const withoutExtension = (path: string): string => path.replace(EXTENSION, '');

/** Finds files by the names that imports and manifests give them, which may lack the extension or have another. */
export class Files {
  private readonly byStem = new Map<string, Module[]>();
  private readonly byFolder = new Map<string, Module[]>();
  private readonly byLastName = new Map<string, string[]>();

  constructor(private readonly modules: Map<string, Module>) {
    for (const module of modules.values()) {
      const stem = withoutExtension(module.path);
      for (const name of new Set([stem, stem.replace(PLATFORM, '')])) append(this.byStem, name, module);
      append(this.byFolder, module.folder, module);
      const importable = stem.replace(/\/index$/, '');
      append(this.byLastName, posix.basename(importable), importable);
    }
  }

  at(path: string): Module[] {
    const exact = this.modules.get(path);
    // `./a.svelte` may also mean `a.svelte.ts`.
    const found =
      this.byStem.get(path) ?? (hasSourceExtension(path) ? this.byStem.get(withoutExtension(path)) : undefined);
    if (exact)
      return [exact, ...(found ?? []).filter((module) => module !== exact && /\.d\.[cm]?ts$/.test(module.path))];
    return found ?? this.byStem.get(`${path}/index`) ?? [];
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
  matching(pattern: string): Module[] {
    const matches = wildcard(withoutExtension(pattern).replaceAll('**/', '*'));
    const folder = posix.dirname(`${pattern.slice(0, pattern.indexOf('*'))}x`);
    return [...this.modules.values()].filter(({ path }) => isBelow(folder, path) && matches(withoutExtension(path)));
  }

  /** A path that may name what a build will write, such as `dist/esm/a.js` for `src/a.ts`. */
  sourceOf(project: string, target: string, layout: { outputs: string[]; sources: string[] }): Module[] {
    const find = (path: string): Module[] => (path.includes('*') ? this.matching(path) : this.at(path));
    const path = joinPath(project, target);
    const direct = find(path);
    if (direct.length > 0) return direct;
    const parts = posix
      .relative(project, path)
      .replace(/(?:\.(?:min|esm?|cjs|umd|modern|module|dev|prod))+(?=\.\w+$)/, '')
      .split('/');
    const configured = layout.outputs
      .filter((output) => isBelow(output, path))
      .map((output) => posix.relative(output, path));
    const stripped = parts
      .slice(1)
      .flatMap((_, index) =>
        parts.slice(0, index + 1).every((part) => OUTPUT_FOLDER.test(part)) ? parts.slice(index + 1).join('/') : [],
      );
    for (const tail of [...configured, ...stripped.reverse(), parts.join('/')]) {
      for (const source of [
        ...layout.sources,
        ...['src', 'source', 'lib', '.'].map((folder) => joinPath(project, folder)),
      ]) {
        const found = find(joinPath(source, tail));
        if (found.length > 0) return found;
      }
    }
    return [];
  }
}
