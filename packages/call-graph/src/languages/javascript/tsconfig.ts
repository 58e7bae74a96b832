import { posix } from 'node:path';
import { stringsIn, tableAt, textOf } from '../../evidence/data.js';
import type { Program } from '../../link/program.js';
import { append, foldersUp, joinPath, remember } from '../../support.js';

/** The options that tell where files are. Their paths are absolute. */
export interface TsConfig {
  baseUrl?: string;
  outDir?: string;
  rootDir?: string;
  /** The targets start from `baseUrl`, or else from the folder of the file that sets them. */
  paths?: { folder: string; targets: Partial<Record<string, unknown>> };
}

/** The entry of a map with `*` in its keys that fits a name best, and what the `*` stands for. */
export function matchKey(keys: string[], name: string): { key: string; star: string } | null {
  if (keys.includes(name)) return { key: name, star: '' };
  const fitting = keys.flatMap((key) => {
    const [head = '', tail] = key.endsWith('/') ? [key, ''] : key.split('*');
    const fits =
      tail !== undefined && name.length >= head.length + tail.length && name.startsWith(head) && name.endsWith(tail);
    return fits ? { key, star: name.slice(head.length, name.length - tail.length), rank: head.length } : [];
  });
  return fitting.sort((left, right) => right.rank - left.rank)[0] ?? null;
}

export const fillIn = (target: string, star: string): string =>
  target.endsWith('/') ? target + star : target.replaceAll('*', () => star);

export class TsConfigs {
  private readonly filesByFolder = new Map<string, string[]>();
  private readonly byFolder = new Map<string, TsConfig[]>();

  constructor(
    private readonly program: Program,
    private readonly packageFolder: (name: string) => string | undefined,
  ) {
    for (const path of program.manifests.keys()) {
      if (/\/(?:[jt]sconfig|deno)[^/]*$/.test(path)) append(this.filesByFolder, posix.dirname(path), path);
    }
  }

  /** Every config in the folder and above it, nearest first: which of them includes a file is not worked out. */
  around(folder: string): TsConfig[] {
    return remember(this.byFolder, folder, () => {
      const own = (this.filesByFolder.get(folder) ?? []).toSorted((left, right) => left.length - right.length);
      const [, parent] = foldersUp(folder);
      return [...own.map((path) => this.read(path, folder, [])), ...(parent ? this.around(parent) : [])];
    });
  }

  private locate(reference: string, folder: string): string | undefined {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(reference) ?? [];
    const path = reference.startsWith('.')
      ? joinPath(folder, reference)
      : joinPath(this.packageFolder(name) ?? '/', rest);
    return [path, `${path}.json`, `${path}/tsconfig.json`].find((candidate) => this.program.manifests.has(candidate));
  }

  private read(path: string, configDir: string, chain: string[]): TsConfig {
    const content = this.program.manifests.get(path)?.content;
    const folder = posix.dirname(path);
    const config: TsConfig = {};
    for (const reference of stringsIn(content?.extends)) {
      const parent = this.locate(reference, folder);
      if (parent && !chain.includes(parent)) Object.assign(config, this.read(parent, configDir, [...chain, path]));
    }
    const options = tableAt(content, 'compilerOptions');
    for (const key of ['baseUrl', 'outDir', 'rootDir'] as const) {
      const value = textOf(options[key]);
      if (value !== undefined)
        config[key] = posix.resolve(
          folder,
          value.replace('${configDir}', () => configDir),
        );
    }
    if (options.paths) config.paths = { folder, targets: tableAt(options.paths) };
    if (content?.imports) config.paths = { folder, targets: tableAt(content.imports) };
    return config;
  }
}

/** The paths that a config makes of a specifier. */
export function aliasTargets({ baseUrl, paths }: TsConfig, specifier: string, configDir: string): string[] {
  const match = paths && matchKey(Object.keys(paths.targets), specifier);
  const mapped = match
    ? stringsIn(paths.targets[match.key]).map((target) =>
        fillIn(target, match.star).replace('${configDir}', () => configDir),
      )
    : [];
  return [
    ...mapped.map((target) => posix.resolve(baseUrl ?? paths?.folder ?? '/', target)),
    ...(baseUrl ? [joinPath(baseUrl, specifier)] : []),
  ];
}
