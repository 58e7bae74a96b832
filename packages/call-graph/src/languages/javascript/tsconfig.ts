import { posix } from 'node:path';
import { append, memoize } from '../../collections.js';
import { stringsIn, tableAt, type Data } from '../../evidence/data.js';
import type { Program } from '../../link/program.js';
import { foldersUp, isBelow, joinPath } from '../../paths.js';
import { fillIn, matchKey } from './subpaths.js';

/** The options that tell where files are. Their paths are absolute. */
export interface TsConfig {
  baseUrl?: string;
  outDir?: string;
  declarationDir?: string;
  rootDir?: string;
  rootDirs?: string[];
  /** The targets start from `baseUrl`, or else from the folder of the file that sets them. */
  paths?: { folder: string; targets: Record<string, string[]> };
  include?: string[];
  files?: string[];
}

/** The paths that a subpath of a package may stand for, seen from a folder. */
type PackagePaths = (specifier: string, folder: string) => string[];

/** What one file sets. `configDir` is the folder of the config that is being read, which may only extend this one. */
function optionsIn(content: Data, folder: string, configDir: string): TsConfig {
  const options = tableAt(content, 'compilerOptions');
  const expand = (value: unknown): string[] =>
    stringsIn(value).map((path) => path.replace('${configDir}', () => configDir).replaceAll('\\', '/'));
  const absolute = (value: unknown): string[] => expand(value).map((path) => posix.resolve(folder, path));
  const config: TsConfig = {};
  // An option that is null takes back what the base sets.
  for (const key of ['baseUrl', 'outDir', 'declarationDir', 'rootDir'] as const)
    if (key in options) config[key] = absolute(options[key])[0];
  for (const key of ['include', 'files'] as const) if (key in content) config[key] = absolute(content[key]);
  if ('rootDirs' in options) config.rootDirs = absolute(options.rootDirs);
  // Deno keeps its aliases in `imports`.
  const aliases = content.imports ?? options.paths;
  if (aliases !== undefined) {
    const entries = Object.entries(tableAt(aliases)).map(([key, value]) => [key, expand(value)] as const);
    config.paths = { folder, targets: Object.fromEntries(entries) };
  }
  return config;
}

/** The folder that an entry of `include` or `files` starts from. */
const startOf = (pattern: string): string => pattern.replace(/\/[^/]*[*?].*$|\/[^/]*\.[cm]?[jt]sx?$/, '') || '/';

export class TsConfigs {
  private readonly own = new Map<string, TsConfig[]>();

  constructor(
    private readonly program: Program,
    private readonly packagePaths: PackagePaths,
  ) {
    const referenced = new Set([...program.manifests.keys()].flatMap((path) => this.referencesOf(path)));
    for (const path of [...program.manifests.keys()].sort((left, right) => left.length - right.length)) {
      const content = program.manifests.get(path)?.content;
      const isProject = !!content?.compilerOptions && !!(content.include ?? content.files);
      if (isProject || referenced.has(path) || /\/(?:[jt]sconfig|deno)[^/]*$/.test(path)) this.add(path);
    }
  }

  private referencesOf(path: string): string[] {
    return stringsIn(this.program.manifests.get(path)?.content?.references).flatMap(
      (reference) => this.existing([joinPath(posix.dirname(path), reference)]) ?? [],
    );
  }

  /** A config applies to its own folder, and to those elsewhere that it includes. */
  private add(path: string): void {
    const home = posix.dirname(path);
    const config = this.read(path, home, []);
    const included = [...(config.include ?? []), ...(config.files ?? [])].map(startOf);
    for (const folder of new Set([home, ...included.filter((each) => !isBelow(home, each))]))
      append(this.own, folder, config);
  }

  /** The configs that may apply to a folder, grouped by how near they are, nearest first. */
  readonly levelsAround = memoize((folder: string) =>
    foldersUp(folder)
      .map((each) => this.own.get(each))
      .filter((configs) => !!configs),
  );

  around(folder: string): TsConfig[] {
    return this.levelsAround(folder).flat();
  }

  private existing(paths: string[]): string | undefined {
    return paths
      .flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`])
      .find((candidate) => this.program.manifests.has(candidate));
  }

  private locate(reference: string, folder: string): string | undefined {
    const specifier = reference.replace(/^.*\/node_modules\//, '');
    return this.existing(
      specifier.startsWith('.') ? [joinPath(folder, specifier)] : this.packagePaths(specifier, folder),
    );
  }

  private read(path: string, configDir: string, chain: string[]): TsConfig {
    const content = this.program.manifests.get(path)?.content ?? {};
    const folder = posix.dirname(path);
    const config: TsConfig = {};
    for (const reference of stringsIn(content.extends)) {
      const parent = this.locate(reference, folder);
      if (parent && !chain.includes(parent)) Object.assign(config, this.read(parent, configDir, [...chain, path]));
    }
    return Object.assign(config, optionsIn(content, folder, configDir));
  }
}

/** What `paths` makes of a specifier, as it is written there. */
export function mappedTargets({ paths }: TsConfig, specifier: string): string[] {
  const match = paths && matchKey(Object.keys(paths.targets), specifier);
  return match ? (paths.targets[match.key] ?? []).map((target) => fillIn(target, match.star)) : [];
}

/** The paths that a config makes of a specifier. */
export function aliasTargets(config: TsConfig, specifier: string): string[] {
  const { baseUrl, paths } = config;
  return [
    ...mappedTargets(config, specifier).map((target) => posix.resolve(baseUrl ?? paths?.folder ?? '/', target)),
    ...(baseUrl ? [joinPath(baseUrl, specifier)] : []),
  ];
}

/** The same path in each of the folders that `rootDirs` merges with the one that it is in. */
export function mergedPaths({ rootDirs = [] }: TsConfig, path: string): string[] {
  return rootDirs
    .filter((root) => isBelow(root, path))
    .flatMap((root) => rootDirs.map((other) => other + path.slice(root.length)));
}

/** The `moduleSuffixes` of every config in the project. */
export const moduleSuffixesIn = ({ manifests }: Program): string[] =>
  [...manifests.values()]
    .flatMap(({ content }) => stringsIn(tableAt(content, 'compilerOptions').moduleSuffixes))
    .filter(Boolean);
