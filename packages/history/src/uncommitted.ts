import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PATCH_FORMAT, parsePatches, type FileDiff } from './git/patch-parser.js';
import { sourcesIn } from './git/paths.js';
import type { Repository } from './git/repository.js';

/** How the work tree differs from HEAD, staged or not. Paths are relative to the root. */
export interface Uncommitted {
  diffs: FileDiff[];
  untracked: string[];
}

export const NOTHING_UNCOMMITTED: Uncommitted = { diffs: [], untracked: [] };

/** From the top of the work tree. */
export async function listUntracked(repository: Repository, pathspecs: string[] = []): Promise<string[]> {
  const { excludesFile } = await repository.userConfig();
  const excludes = [resolve(repository.top, excludesFile), join(repository.location.commonFolder, 'info', 'exclude')]
    .filter((path) => existsSync(path) && !statSync(path).isDirectory())
    .map((path) => `--exclude-from=${path}`);
  const args = ['ls-files', '-z', '--others', '--exclude-standard', ...excludes, ...pathspecs];
  return (await repository.gitInWorkTree(args)).records('\0');
}

export async function readUncommitted(repository: Repository, extensions: string[]): Promise<Uncommitted> {
  const { prefix } = repository.location;
  const sources = ['--', ...sourcesIn([prefix], extensions)];
  const [diff, others] = await Promise.all([
    repository.gitInWorkTree(['diff-index', ...PATCH_FORMAT, repository.head, ...sources]),
    listUntracked(repository, sources),
  ]);
  const fromRoot = (path: string | null): string | null => path?.slice(prefix.length) ?? null;
  return {
    diffs: parsePatches(diff).patch.diffs.map(({ oldPath, newPath, edits }) => ({
      oldPath: fromRoot(oldPath),
      newPath: fromRoot(newPath),
      edits,
    })),
    untracked: others.map((path) => path.slice(prefix.length)),
  };
}
