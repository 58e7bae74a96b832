import { readdirSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import type { Language } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { ALL_CONVENTIONS } from '../languages/index.js';
import { Gitignores } from './gitignore.js';

/** Version control, dependencies and tools' caches, which are never the project's code, ignored by git or not. */
const TOOL_FOLDERS = new Set([
  '.git',
  '.hg',
  '.svn',
  '.jj',
  '.cache',
  ...ALL_CONVENTIONS.flatMap((each) => each.toolFolders ?? []),
]);

/** A folder that holds one of these is an environment or a build cache. */
const TOOL_MARKERS = new Set(['CACHEDIR.TAG', ...ALL_CONVENTIONS.flatMap((each) => each.toolMarkers ?? [])]);

export type Exclusion = '.gitignore' | '[ignore] patterns' | 'the choice of languages';

/** By absolute path. Walks that share it list each folder once. */
export type Listings = Map<string, Dirent[]>;

export interface WalkOptions {
  listings?: Listings;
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

function exclusionOf(name: string, prefix: string, gitignores: Gitignores, options: WalkOptions): Exclusion | null {
  if (gitignores.ignores(name)) return '.gitignore';
  if (options.isIgnored?.(prefix + name)) return '[ignore] patterns';
  const languages = languagesOf(name);
  const isUnwanted = languages.length > 0 && !languages.some((each) => options.languages?.includes(each) ?? true);
  return isUnwanted ? 'the choice of languages' : null;
}

/** Finds files below a folder. */
export function walkFolder(top: string, options: WalkOptions): Walked {
  const walked: Walked = { files: [], symlinks: [], unreadableFolders: [], gitignored: [], exclusions: new Set() };
  const isCandidate = (entry: Dirent): boolean =>
    entry.isDirectory() || entry.isSymbolicLink() ? !TOOL_FOLDERS.has(entry.name) : options.isWanted(entry.name);

  function list(prefix: string): Dirent[] {
    try {
      const folder = prefix ? `${top.replace(/[\\/]$/, '')}${sep}${prefix.slice(0, -1)}` : top;
      const entries = options.listings?.get(folder) ?? readdirSync(folder, { withFileTypes: true });
      options.listings?.set(folder, entries);
      return entries;
    } catch (error) {
      walked.unreadableFolders.push({ path: prefix, error });
      return [];
    }
  }

  function add(entry: Dirent, prefix: string, gitignores: Gitignores): void {
    const name = entry.isDirectory() ? `${entry.name}/` : entry.name;
    const exclusion = exclusionOf(name, prefix, gitignores, options);
    if (exclusion === '.gitignore') walked.gitignored.push(prefix + name);
    if (exclusion) walked.exclusions.add(exclusion);
    else if (entry.isDirectory()) visit(prefix + name, gitignores.inside(entry.name));
    else walked[entry.isSymbolicLink() ? 'symlinks' : 'files'].push(prefix + name);
  }

  function visit(prefix: string, inherited: Gitignores): void {
    const entries = list(prefix);
    if (prefix && entries.some(({ name }) => TOOL_MARKERS.has(name))) return;
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const gitignores = hasRules ? inherited.with(join(top, prefix, '.gitignore')) : inherited;
    for (const entry of entries.filter(isCandidate)) add(entry, prefix, gitignores);
  }

  visit('', Gitignores.above(top));
  return walked;
}
