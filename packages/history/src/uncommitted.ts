import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { PATCH_FORMAT, parsePatch, type FileDiff } from './git/patch-parser.js';
import { sourcesIn } from './git/paths.js';
import type { Repository } from './git/repository.js';
import { outputOf, type Runner } from './git/runner.js';

/** How the work tree differs from HEAD, staged or not. Paths are relative to the root. */
export interface Uncommitted {
  diffs: FileDiff[];
  untracked: string[];
}

export const NOTHING_UNCOMMITTED: Uncommitted = { diffs: [], untracked: [] };

/** The user's own ignore file, which is the one setting that is taken from git's config. */
export async function findUserExcludes(runner: Runner, root: string): Promise<string> {
  const { output } = await runner.run(['-C', root, 'config', '-z', '--path', 'core.excludesFile']);
  const { XDG_CONFIG_HOME = '' } = process.env;
  return output.records('\0')[0] ?? join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore');
}

/** From the top of the work tree. */
export async function listUntracked(
  repository: Repository,
  workTree: string,
  userExcludes: string,
  pathspecs: string[] = [],
): Promise<string[]> {
  const excludes = [resolve(workTree, userExcludes), join(repository.location.commonFolder, 'info', 'exclude')]
    .filter((path) => existsSync(path))
    .map((path) => `--exclude-from=${path}`);
  const args = ['ls-files', '-z', '--others', '--exclude-standard', ...excludes, ...pathspecs];
  return outputOf(await repository.gitInWorkTree(workTree, args)).records('\0');
}

export async function readUncommitted(
  repository: Repository,
  workTree: string,
  extensions: string[],
  userExcludes: string,
): Promise<Uncommitted> {
  const { prefix } = repository.location;
  const sources = ['--', ...sourcesIn([prefix], extensions)];
  const [diff, others] = await Promise.all([
    repository.gitInWorkTree(workTree, ['diff-index', ...PATCH_FORMAT, repository.head, ...sources]),
    listUntracked(repository, workTree, userExcludes, sources),
  ]);
  const fromRoot = (path: string | null): string | null => path?.slice(prefix.length) ?? null;
  return {
    diffs: parsePatch(outputOf(diff)).diffs.map(({ oldPath, newPath, edits }) => ({
      oldPath: fromRoot(oldPath),
      newPath: fromRoot(newPath),
      edits,
    })),
    untracked: others.map((path) => path.slice(prefix.length)),
  };
}
