// Removes only what no job can still need.
import { existsSync } from 'node:fs';
import { Git } from '../git/git.js';
import { Worktree } from '../git/worktree.js';
import { endLeftovers, removeItemWorktrees } from '../job/housekeeping.js';
import { checkpointsIn } from '../store/checkpoints.js';
import { layoutOf, remove, sessionsFor, type HomeOptions, type Session } from '../store/jobs.js';
import { Lock } from '../store/lock.js';
import { listDeadLetters } from './dead-letters.js';

/** Which jobs are cleaned up after. */
export interface CleanOptions extends HomeOptions {
  /** The default is every job. */
  jobId?: string;
}

/** A job with dead letters may yet be retried. */
const finishedJobs = (options: CleanOptions): Session[] =>
  sessionsFor(options).filter(
    ({ status, job_id }) => status === 'Completed' && listDeadLetters({ ...options, jobId: job_id }).length === 0,
  );

/** Those of finished jobs. Returns their paths. */
export function cleanCheckpoints(options: CleanOptions = {}): string[] {
  const paths = finishedJobs(options).flatMap((session) =>
    checkpointsIn(layoutOf(options, session).state, session.job_id).map(({ path }) => path),
  );
  paths.forEach(remove);
  return paths;
}

/** All the records of finished jobs. Returns their ids. */
export function cleanSessions(options: CleanOptions = {}): string[] {
  return finishedJobs(options).map((session) => {
    const layout = layoutOf(options, session);
    for (const path of [layout.state, layout.events, layout.deadLetters, layout.logs, layout.session]) remove(path);
    return session.job_id;
  });
}

/** The items' work trees of jobs that are not running, and the own work trees of those that are complete. Returns their paths. */
export async function cleanOrphanedWorktrees(options: CleanOptions = {}): Promise<string[]> {
  const git = new Git(options.env ?? process.env);
  const removed: string[] = [];
  for (const session of sessionsFor(options).filter(({ status }) => status !== 'Running')) {
    const layout = layoutOf(options, session);
    const lock = new Lock(layout.lock, session.job_id);
    lock.acquire(false);
    try {
      if (session.status === 'Interrupted') await endLeftovers(session.job_id);
      removed.push(...(await removeItemWorktrees(git, session, layout)));
      if (session.status === 'Completed' && existsSync(layout.worktree)) {
        await new Worktree(git, session.repository, layout.worktree).remove();
        removed.push(layout.worktree);
      }
      remove(layout.orphans);
    } finally {
      lock.release();
    }
  }
  return removed;
}
