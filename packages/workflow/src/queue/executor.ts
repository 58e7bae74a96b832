// Hands items to workers through BullMQ. Commits travel through a git remote.
import { dirname, relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { EnvValue, MapPhase } from '../definition/types.js';
import { valuesFor } from '../environment/environment.js';
import { failureOf, WorkflowError } from '../errors.js';
import type { Job } from '../job/job.js';
import type { Attempt, Executor, Listeners, Task } from '../map/executor.js';
import { VERSION } from '../store/files.js';
import { connect, loadBullMq, type QueueOptions } from './connection.js';
import { DEFAULT_NAME, type Reply, type WorkOrder } from './messages.js';
import { Remote } from './remote.js';

const POLL_MS = 50;
const PATIENCE_MS = 10_000;

/** A call to Redis waits while Redis is down. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new WorkflowError('Aborted'));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** A secret that is written in the workflow file comes from the worker's own environment. */
const forWorker = ([name, value]: [string, EnvValue]): [string, EnvValue] => [
  name,
  value.kind === 'secret' && value.provider === 'value' && !/^\$\{(?:env:)?\w+\}$/.test(value.key)
    ? { kind: 'secret', provider: 'env', key: name }
    : value,
];

class QueueExecutor {
  private readonly pushes = new Map<string, Promise<string>>();
  private readonly open = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly map: MapPhase,
    private readonly queue: Queue<WorkOrder, Reply>,
    private readonly remote: Remote,
  ) {}

  async run(task: Task, { signal, emit, write }: Listeners): Promise<Attempt> {
    const { session, secrets } = this.job;
    if (!this.pushes.has(task.base)) this.pushes.set(task.base, this.remote.push(session.job_id, task.base));
    await this.pushes.get(task.base);
    // The same after a resume, so that work which went on meanwhile is picked up.
    const id = `${session.job_id}-${task.agentId}`;
    this.open.add(id);
    const { attempt, events, output } = await unlessAborted(this.replyTo(id, this.orderFor(task), signal), signal);
    for (const [stream, text] of output) write(stream, secrets.mask(text));
    for (const [type, fields] of events) emit(type, fields);
    if (attempt.commit) await this.remote.fetch(session.job_id, attempt.commit, task.branch);
    await unlessAborted(this.queue.remove(id), signal);
    this.open.delete(id);
    return secrets.unseal(attempt);
  }

  async tidy(isFinished: boolean): Promise<void> {
    // What a worker has begun is left to finish.
    const withdraw = async (id: string): Promise<unknown> =>
      (await this.queue.getJobState(id)) === 'waiting' && this.queue.remove(id);
    await unlessAborted(Promise.all([...this.open].map(withdraw)), AbortSignal.timeout(1000)).catch(() => undefined);
    if (isFinished) await this.remote.deleteRefs(this.job.session.job_id);
  }

  private orderFor(task: Task): WorkOrder {
    const { workflow, session, secrets, context } = this.job;
    const { top, prefix } = session.repository;
    const folder = relative(top, dirname(session.workflow_file));
    return secrets.seal({
      version: VERSION,
      jobId: session.job_id,
      task,
      phase: { steps: this.map.steps, timeout: this.map.timeout },
      agents: workflow.agents,
      prefix,
      folder: folder.startsWith('..') ? prefix : folder,
      files: workflow.environment.files,
      values: Object.fromEntries(Object.entries(valuesFor(workflow.environment, session.profile)).map(forWorker)),
      cached: Object.fromEntries(context.environment.cached),
    });
  }

  /** It asks, and does not listen, since a notice can be missed while Redis restarts. */
  private async replyTo(id: string, order: WorkOrder, signal: AbortSignal): Promise<Reply> {
    const { queue } = this;
    for (let patience = Date.now() + PATIENCE_MS; ;) {
      await setTimeout(POLL_MS, undefined, { signal });
      const state = await queue.getJobState(id);
      // It is new, or Redis came back without it.
      if (state === 'unknown') await queue.add('item', order, { jobId: id });
      if (state === 'waiting' && Date.now() > patience && this.open.values().next().value === id) {
        if ((await queue.getActiveCount()) === 0)
          this.job.emit('warning', {
            message: 'No worker has taken an item. Start one with "debtmap workflow worker"',
          });
        patience = Infinity;
      }
      const ended = state === 'completed' || state === 'failed' ? await queue.getJob(id) : undefined;
      if (ended && state === 'completed') return ended.returnvalue;
      if (ended)
        return {
          attempt: { output: '', captures: {}, durationMs: 0, failure: failureOf(ended.failedReason, 'worker') },
          events: [],
          output: [],
        };
    }
  }
}

export async function openQueueExecutor(job: Job, map: MapPhase, options: QueueOptions): Promise<Executor> {
  const { name = DEFAULT_NAME } = options;
  const remote = new Remote(job.worktree.git, job.session.repository.top, options.remote);
  const bull = await loadBullMq();
  const connection = await connect(options, (message) => job.emit('warning', { message }));
  const queue = new bull.Queue<WorkOrder, Reply>(name, { connection }).on('error', () => undefined);
  const executor = new QueueExecutor(job, map, queue, remote);
  return {
    run: (task, listeners) => executor.run(task, listeners),
    close: (isFinished) => executor.tidy(isFinished).finally(() => connection.disconnect()),
  };
}
