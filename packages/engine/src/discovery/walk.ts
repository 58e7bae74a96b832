import { readdirSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import type { Language } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { Gitignores } from './gitignore.js';

/** Version control, dependencies and tools' caches, which are never the project's code, ignored by git or not. */
const TOOL_FOLDERS = new Set([
  ...['.git', '.hg', '.svn', '.jj', 'node_modules', '.yarn', '.pnpm-store', '__pycache__', '.tox', '.nox', '.eggs'],
  ...['.venv', '.next', '.nuxt', '.output', '.svelte-kit', '.astro', '.angular', '.turbo', '.vercel', '.cache'],
]);

/** A folder that holds one of these is a Python environment or a build cache such as Cargo's `target`. */
const TOOL_MARKERS = new Set(['pyvenv.cfg', 'conda-meta', 'CACHEDIR.TAG']);

export type Exclusion = '.gitignore' | '[ignore] patterns' | 'the choice of languages';

/** By absolute path. Walks that share it list each folder once. */
export type Listings = Map<string, Dirent[]>;

export interface WalkOptions {
  listings: Listings;
  /** Takes a file's name. */
  isWanted: (name: string) => boolean;
  /** By default, all. */
  languages?: readonly Language[];
  /** Takes a path relative to the walked folder. A folder's path ends in `/`. */
  isIgnored?: (path: string) => boolean;
}

/** Paths are relative to the walked folder, with `/`. */
export interface Walked {
  files: string[];
  symlinks: string[];
  unreadableFolders: { path: string; error: unknown }[];
  /** A folder's path ends in `/`. */
  gitignored: string[];
  /** What left something out, to explain an empty result. */
  exclusions: Set<Exclusion>;
}

class Walker {
  readonly walked: Walked = { files: [], symlinks: [], unreadableFolders: [], gitignored: [], exclusions: new Set() };

  constructor(
    private readonly top: string,
    private readonly options: WalkOptions,
  ) {}

  visit(prefix: string, inherited: Gitignores): void {
    const entries = this.list(prefix);
    if (prefix && entries.some(({ name }) => TOOL_MARKERS.has(name))) return;
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const gitignores = hasRules ? inherited.with(join(this.top, prefix, '.gitignore')) : inherited;
    for (const entry of entries) {
      if (!this.isCandidate(entry)) continue;
      const exclusion = this.exclusionOf(entry, prefix, gitignores);
      if (exclusion === '.gitignore')
        this.walked.gitignored.push(prefix + entry.name + (entry.isDirectory() ? '/' : ''));
      if (exclusion) this.walked.exclusions.add(exclusion);
      else if (entry.isDirectory()) this.visit(`${prefix}${entry.name}/`, gitignores.inside(entry.name));
      else this.walked[entry.isSymbolicLink() ? 'symlinks' : 'files'].push(prefix + entry.name);
    }
  }

  private list(prefix: string): Dirent[] {
    try {
      const folder = prefix ? `${this.top.replace(/[\\/]$/, '')}${sep}${prefix.slice(0, -1)}` : this.top;
      const entries = this.options.listings.get(folder) ?? readdirSync(folder, { withFileTypes: true });
      this.options.listings.set(folder, entries);
      return entries;
    } catch (error) {
      this.walked.unreadableFolders.push({ path: prefix, error });
      return [];
    }
  }

  private exclusionOf(entry: Dirent, prefix: string, gitignores: Gitignores): Exclusion | null {
    const name = entry.isDirectory() ? `${entry.name}/` : entry.name;
    if (gitignores.ignores(name)) return '.gitignore';
    if (this.options.isIgnored?.(prefix + name)) return '[ignore] patterns';
    const languages = languagesOf(name);
    const isUnwanted =
      languages.length > 0 && !languages.some((language) => this.options.languages?.includes(language) ?? true);
    return isUnwanted ? 'the choice of languages' : null;
  }

  private isCandidate(entry: Dirent): boolean {
    return entry.isDirectory() || entry.isSymbolicLink()
      ? !TOOL_FOLDERS.has(entry.name)
      : this.options.isWanted(entry.name);
  }
}

/** Finds files below a folder. */
export function walkFolder(folder: string, options: WalkOptions): Walked {
  const walker = new Walker(folder, options);
  walker.visit('', Gitignores.above(folder));
  return walker.walked;
}
