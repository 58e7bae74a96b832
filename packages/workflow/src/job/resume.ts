import { loadWorkflow } from '../definition/load.js';
import { WorkflowError } from '../errors.js';
import { listDeadLetters } from '../manage/dead-letters.js';
import type { QueueOptions } from '../queue/connection.js';
import { findSession, type Session } from '../store/jobs.js';
import { drive } from './drive.js';
import type { JobOptions, ResumeOptions, RetryOptions } from './options.js';

function queueFor({ queue, job_id }: Session, options: JobOptions): QueueOptions | undefined {
  if (queue?.hasPassword && !options.queue)
    throw new WorkflowError(`Job ${job_id} ran on ${queue.url}, whose password is not stored. Give --queue again`);
  if (!queue) return options.queue;
  const { url = queue.url, name = queue.name, remote = queue.remote } = options.queue ?? {};
  return { url, name, remote };
}

/**
 * Goes on with a job, by its id or its session's. For one that is complete it does nothing.
 * @throws {WorkflowError} when another process has the job, or its workflow file has changed.
 */
export async function resumeWorkflow(id: string, options: ResumeOptions = {}): Promise<Session> {
  const session = findSession(id, options);
  if (session.status === 'Completed') return session;
  const loaded = loadWorkflow(session.workflow_file);
  if (loaded.hash !== session.workflow_hash && !options.force)
    throw new WorkflowError(
      `${session.workflow_file} has changed since the job started. Put it back, or use --force to go on with the new one`,
    );
  const queue = session.status === 'AwaitingMerge' ? undefined : queueFor(session, options);
  return drive(session, loaded, { ...options, queue }, (job) => job.emit('job_resumed', { phase: job.position.phase }));
}

/**
 * Runs a job's dead letters again, with the workflow file as it is now. Those that succeed leave the queue.
 * @throws {WorkflowError} as `resumeWorkflow` does.
 */
export async function retryDeadLetters(id: string, options: RetryOptions = {}): Promise<Session> {
  const { filter, force, maxAttempts } = options;
  const session = findSession(id, options);
  const letters = listDeadLetters({ ...options, jobId: session.job_id, filter, eligible: !force });
  if (letters.length === 0) return session;
  const loaded = loadWorkflow(session.workflow_file);
  if (loaded.hash !== session.workflow_hash)
    loaded.warnings.push(`${session.workflow_file} has changed, and the new one is used`);
  return drive(session, loaded, { ...options, force: false, queue: queueFor(session, options) }, (job) => {
    job.attemptsPerItem = maxAttempts;
    job.advance('map', 'retry');
    for (const { item_id } of letters) job.record({ item_id, status: 'pending' });
    job.emit('dlq_retry_started', { items: letters.length });
  });
}
