// What starting, resuming and retrying have in common.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { WorkflowFile } from '../definition/load.js';
import { Environment, valuesFor } from '../environment/environment.js';
import { failureOf, summaryOf, WorkflowError } from '../errors.js';
import { Git } from '../git/git.js';
import { checkQueue, describeQueue } from '../queue/connection.js';
import { checkpointsIn } from '../store/checkpoints.js';
import { layoutOf, type Session } from '../store/jobs.js';
import { Lock } from '../store/lock.js';
import { endLeftovers, prepareWorktree, removeInterruptedItems } from './housekeeping.js';
import { Job, START, variablesOf } from './job.js';
import type { ResumeOptions } from './options.js';
import { runPhases, type Ending } from './phases.js';

const LAST_EVENTS: Partial<Record<Ending['status'], string>> = { Failed: 'job_failed', Paused: 'job_paused' };

function checkOptions({ maxParallel = 1 }: ResumeOptions, { repository }: Session): void {
  if (!Number.isInteger(maxParallel) || maxParallel < 1)
    throw new WorkflowError('maxParallel must be a whole number, 1 or more');
  if (!existsSync(repository.top)) throw new WorkflowError(`The job's repository, ${repository.top}, is gone`);
}

async function openJob(session: Session, loaded: WorkflowFile, lock: Lock, options: ResumeOptions): Promise<Job> {
  const { workflow } = loaded;
  const { env = process.env } = options;
  const { top, prefix } = session.repository;
  const checkpoints = checkpointsIn(layoutOf(options, session).state, session.job_id);
  const good = checkpoints.findIndex(({ checkpoint }) => checkpoint);
  const progress = checkpoints[good]?.checkpoint ?? START;
  const environment = await Environment.open(
    {
      files: workflow.environment.files,
      values: valuesFor(workflow.environment, session.profile),
      folder: dirname(session.workflow_file),
      cwd: join(top, prefix),
      parent: env,
      variables: variablesOf(session),
    },
    progress.environment_vars,
    options.signal,
  );
  const git = await Git.open(top, env);
  if (options.queue && workflow.map) await checkQueue(options.queue, git, top);
  session.args = environment.secrets.unseal(session.args);
  const job = new Job({ session, loaded, environment, lock, progress, git }, options);
  for (const { path } of checkpoints.slice(0, good < 0 ? undefined : good))
    job.emit('warning', { message: `${path} is damaged, so the job goes on from before it` });
  return job;
}

async function finish(job: Job): Promise<Ending> {
  const { signal } = job.options;
  const pause = (): void => job.abort(signal?.reason);
  signal?.addEventListener('abort', pause);
  try {
    signal?.throwIfAborted();
    if (job.position.phase !== 'done') await prepareWorktree(job);
    return await runPhases(job);
  } catch (error) {
    if (signal?.aborted) return { status: 'Paused' };
    return { status: 'Failed', reason: summaryOf(failureOf(error, 'job')) };
  } finally {
    signal?.removeEventListener('abort', pause);
  }
}

/** `begin` runs under the lock, once nothing of an earlier run is left. */
export async function drive(
  session: Session,
  loaded: WorkflowFile,
  options: ResumeOptions,
  begin: (job: Job) => void,
): Promise<Session> {
  checkOptions(options, session);
  const lock = new Lock(layoutOf(options, session).lock, session.job_id);
  lock.acquire(options.force ?? false);
  try {
    const ended = await endLeftovers(session.job_id);
    const job = await openJob(session, loaded, lock, options).catch((error: unknown) => {
      throw options.signal?.aborted ? new WorkflowError('Interrupted before any step ran') : error;
    });
    job.save({
      status: 'Running',
      reason: undefined,
      workflow_hash: loaded.hash,
      queue: options.queue && describeQueue(options.queue),
    });
    for (const message of loaded.warnings) job.emit('warning', { message });
    if (ended > 0) job.emit('warning', { message: `Ended ${ended} processes that the last run had left` });
    begin(job);
    const ending = await finish(job);
    job.checkLock();
    await endLeftovers(session.job_id);
    if (ending.status === 'Paused') await removeInterruptedItems(job);
    if (job.position.phase === 'map') job.checkpoint(ending.status.toLowerCase());
    const metrics = job.ledger.items && job.ledger.metrics();
    job.emit(LAST_EVENTS[ending.status] ?? 'job_completed', { ...ending, metrics });
    job.save({ ...ending, metrics });
    return job.secrets.mask(session);
  } finally {
    lock.release();
  }
}
