// Brings a job's branch into the user's.
import type { Worktree } from './worktree.js';

/** Returns why it cannot, if so. Any conflict happens in the job's work tree, and the user's only ever moves forward. */
export async function deliver(worktree: Worktree, branch: string, target: string): Promise<string | undefined> {
  const { git, path, repository } = worktree;
  if (await git.isAncestor(path, `refs/heads/${branch}`, `refs/heads/${target}`)) return undefined;
  const merge = await worktree.merge(`refs/heads/${target}`, `Merge ${target} into ${branch}`);
  if (merge.code !== 0) {
    await git.attempt(path, ['merge', '--abort']);
    return `${target} has moved, and cannot be merged with ${branch}: ${(merge.stdout + merge.stderr).trim()}`;
  }
  const isCheckedOut = (await git.branchIn(repository.top)) === target;
  const { code, stderr } = await git.attempt(
    repository.top,
    isCheckedOut
      ? ['merge', '--ff-only', '--no-overwrite-ignore', `refs/heads/${branch}`]
      : ['fetch', '.', `refs/heads/${branch}:refs/heads/${target}`],
  );
  return code === 0 ? undefined : `${target} cannot move without touching uncommitted work: ${stderr.trim()}`;
}
