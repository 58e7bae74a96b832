// Which folder an import path leads to, by the project's go.mod and go.work files.
import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath } from '../../paths.js';
import { directivesOf, localReplacementsOf } from './mod-file.js';

interface Home {
  /** A module's path and a `/`. */
  prefix: string;
  folder: string;
}

const STANDARD =
  /^(?:C|archive|arena|bufio|builtin|bytes|cmp|compress|container|context|crypto|database|debug|embed|encoding|errors|expvar|flag|fmt|go|hash|html|image|index|io|iter|log|maps|math|mime|net|os|path|plugin|reflect|regexp|runtime|simd|slices|sort|strconv|strings|structs|sync|syscall|testing|text|time|unicode|unique|unsafe|uuid|weak)(?:\/|$)/;

/** The toolchain gives the packages of a module named `std` no prefix. */
const prefixOf = (path: string): string => (path === 'std' ? '' : `${path}/`);

export class GoModules {
  /** Longest first. */
  private readonly homes: Home[];
  private readonly required: string[];
  private readonly foldersWithCode: Set<string>;

  constructor(private readonly program: Program) {
    this.foldersWithCode = new Set([...new Set(program.files.map(({ folder }) => folder))].flatMap(foldersUp));
    const manifests = program.manifestsNamed('go.mod');
    const own = manifests.flatMap((manifest) =>
      directivesOf(manifest, 'module').map(([path = '']) => ({
        prefix: prefixOf(path),
        folder: program.folderOf(manifest),
      })),
    );
    const replaced = [...manifests, ...program.manifestsNamed('go.work')].flatMap((manifest) =>
      this.replacementsIn(manifest),
    );
    this.homes = [...own, ...replaced].sort((left, right) => right.prefix.length - left.prefix.length);
    this.required = [
      ...new Set(manifests.flatMap((manifest) => directivesOf(manifest, 'require').map(([path = '']) => `${path}/`))),
    ];
  }

  private replacementsIn(manifest: Evidence): Home[] {
    const { program } = this;
    return localReplacementsOf(manifest)
      .map(({ path, folder }) => ({
        prefix: `${path}/`,
        folder: posix.isAbsolute(folder) ? joinPath(folder) : joinPath(program.folderOf(manifest), folder),
      }))
      .filter(({ folder }) => this.foldersWithCode.has(folder));
  }

  get isEmpty(): boolean {
    return this.homes.length === 0;
  }

  private homesOf(path: string): Home[] {
    return this.homes.filter(({ prefix }) => `${path}/`.startsWith(prefix));
  }

  /** Modules may be nested, or share a path, so there may be several. */
  foldersOf(path: string): string[] {
    return [
      ...new Set(this.homesOf(path).map(({ prefix, folder }) => joinPath(folder, `${path}/`.slice(prefix.length)))),
    ];
  }

  /** The module with the longest path provides a package, so `example.com/app/v2` may be a library to `example.com/app`. */
  originOf(path: string): 'project' | 'library' | 'unknown' {
    const own = this.homesOf(path)[0]?.prefix ?? '';
    if (this.required.some((prefix) => prefix.length > own.length && `${path}/`.startsWith(prefix))) return 'library';
    if (own !== '') return 'project';
    return STANDARD.test(path) ? 'library' : 'unknown';
  }
}
