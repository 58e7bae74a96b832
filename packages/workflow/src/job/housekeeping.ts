// A job's traces in the repository and among the processes.
import { join } from 'node:path';
import { messageOf } from '@debtmap/support';
import type { Git } from '../git/git.js';
import { Worktree } from '../git/worktree.js';
import { endProcessesWith, markerOf, processesWith, waitUntil } from '../process/leftovers.js';
import { namesIn } from '../store/files.js';
import { remove, type Layout, type Session } from '../store/jobs.js';
import type { Job } from './job.js';

/** Git is given time to finish, since ending it would leave its locks in the user's repository. */
const GIT_GRACE_MS = 30_000;

export const agentFolderOf = (layout: Layout, session: Session, agentId: string): string =>
  join(layout.agents, `${agentId}-${session.job_id}`);

/** Returns how many commands were still running. */
export async function endLeftovers(jobId: string): Promise<number> {
  const marker = markerOf(jobId);
  const count = await endProcessesWith(`${marker}=step`);
  await waitUntil(() => processesWith(`${marker}=git`).length === 0, GIT_GRACE_MS);
  await endProcessesWith(`${marker}=`);
  return count;
}

/** Returns their paths. Git may know of one whose folder is gone, and the other way round. */
export async function removeItemWorktrees(git: Git, session: Session, layout: Layout): Promise<string[]> {
  const names = new Set([...namesIn(layout.agents), ...namesIn(join(session.repository.common, 'worktrees'))]);
  const paths = [...names]
    .filter((name) => name.startsWith('agent-') && name.endsWith(`-${session.job_id}`))
    .map((name) => join(layout.agents, name));
  for (const path of paths) await new Worktree(git, session.repository, path).remove();
  remove(layout.agents);
  await new Worktree(git, session.repository, layout.worktree).checkout.remove();
  return paths;
}

/** Clears away what a run that died may have left. */
export async function prepareWorktree(job: Job): Promise<void> {
  const { worktree, session, layout } = job;
  const { git, repository } = worktree;
  await removeItemWorktrees(git, session, layout).catch((error: unknown) =>
    job.emit('worktree_orphaned', { worktree_path: layout.agents, error: messageOf(error) }),
  );
  const refs = join(repository.common, 'refs', 'heads');
  remove(join(refs, `${session.branch}.lock`));
  const itemRefs = join(refs, job.itemBranches);
  for (const name of namesIn(itemRefs)) if (name.endsWith('.lock')) remove(join(itemRefs, name));
  if (worktree.isWhole) worktree.dropLocks();
  else await createWorktree(job);
}

/** From the job's branch, or where that has been delivered and deleted, from the user's. */
async function createWorktree(job: Job): Promise<void> {
  const { worktree, session } = job;
  const { git, repository } = worktree;
  await worktree.remove();
  const head = await git.commitOf(repository.top, `refs/heads/${session.branch}`);
  const isDelivered = job.position.phase !== 'setup' && session.target_branch !== null && job.position.is_reduced;
  const start =
    head ??
    (isDelivered ? await git.commitOf(repository.top, `refs/heads/${session.target_branch ?? ''}`) : undefined) ??
    session.base_commit;
  if (!head && !isDelivered) {
    for (const { id } of job.ledger.having('success')) job.record({ item_id: id, status: 'pending' });
    job.position = { phase: 'setup', current_step: 0, is_reduced: false };
  }
  await worktree.create(session.branch, start);
}

/** All but those that the dead-letter queue or a coming merge needs. */
export async function deleteItemBranches(job: Job): Promise<void> {
  const { worktree, ledger } = job;
  const kept = new Set([
    ...job.deadLetters.all().map((letter) => letter.worktree_artifacts?.branch_name),
    ...ledger.having('ready').map(({ id }) => ledger.entryOf(id).branch),
  ]);
  const refs = await worktree.run(['for-each-ref', '--format=%(refname)', `refs/heads/${job.itemBranches}`]);
  const spent = refs.split('\n').filter((ref) => ref && !kept.has(ref.slice('refs/heads/'.length)));
  const commands = spent.map((ref) => `delete ${ref}\n`).join('');
  // If it fails, a few branches stay, which is no reason to fail the job.
  if (commands) await worktree.git.attempt(worktree.path, ['update-ref', '--stdin'], commands);
}

/** An item that was under way starts again on a resume, so nothing of it is needed. */
export async function removeInterruptedItems(job: Job): Promise<void> {
  if (!job.worktree.isWhole) return;
  await removeItemWorktrees(job.worktree.git, job.session, job.layout).catch(() => undefined);
  await deleteItemBranches(job);
}

export async function removeJobWorktree(job: Job): Promise<void> {
  const { worktree, session, layout } = job;
  await worktree
    .remove()
    .catch((error: unknown) =>
      job.emit('worktree_orphaned', { worktree_path: worktree.path, error: messageOf(error) }),
    );
  await removeItemWorktrees(worktree.git, session, layout).catch(() => undefined);
  await worktree.git.attempt(session.repository.top, ['update-ref', '-d', `refs/heads/${session.branch}`]);
}
