import { copyFileSync, existsSync, readdirSync } from 'node:fs';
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

/** Git looks for the base of a split index in its git folder, and touches the one that it reads. */
function copySharedIndexes({ location: { gitFolder }, standIn }: Repository): void {
  for (const name of readdirSync(gitFolder)) {
    if (name.startsWith('sharedindex.')) copyFileSync(join(gitFolder, name), join(standIn, name));
  }
}

export async function readUncommitted(
  repository: Repository,
  workTree: string,
  extensions: string[],
  userExcludes: string,
): Promise<Uncommitted> {
  const { prefix, commonFolder } = repository.location;
  copySharedIndexes(repository);
  const excludes = [resolve(workTree, userExcludes), join(commonFolder, 'info', 'exclude')]
    .filter((path) => existsSync(path))
    .map((path) => `--exclude-from=${path}`);
  const sources = ['--', ...sourcesIn([prefix], extensions)];
  const [diff, others] = await Promise.all([
    repository.gitInWorkTree(workTree, ['diff-index', ...PATCH_FORMAT, repository.head, ...sources]),
    repository.gitInWorkTree(workTree, ['ls-files', '-z', '--others', '--exclude-standard', ...excludes, ...sources]),
  ]);
  const fromRoot = (path: string | null): string | null => path?.slice(prefix.length) ?? null;
  return {
    diffs: parsePatch(outputOf(diff)).diffs.map(({ oldPath, newPath, edits }) => ({
      oldPath: fromRoot(oldPath),
      newPath: fromRoot(newPath),
      edits,
    })),
    untracked: outputOf(others)
      .records('\0')
      .map((path) => path.slice(prefix.length)),
  };
}
