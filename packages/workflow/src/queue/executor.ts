// Hands items to workers through BullMQ. Commits travel through a git remote.
import { dirname, relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import type { EnvValue, MapPhase } from '../definition/types.js';
import { valuesFor } from '../environment/environment.js';
import { failureOf, WorkflowError } from '../errors.js';
import type { Git } from '../git/git.js';
import type { Job } from '../job/job.js';
import type { Attempt, Executor, Listeners, Task } from '../map/executor.js';
import { VERSION } from '../store/files.js';
import { inTurn } from '../in-turn.js';
import { connect, loadBullMq, type QueueOptions } from './connection.js';
import { DEFAULT_NAME, DEFAULT_REMOTE, refOf, refsOf, type Order, type Reply } from './messages.js';

const POLL_MS = 50;
const PATIENCE_MS = 10_000;

/** Before any step runs. */
export async function checkQueue(options: QueueOptions, git: Git, cwd: string): Promise<void> {
  await loadBullMq();
  (await connect(options, () => undefined)).disconnect();
  const { remote = DEFAULT_REMOTE } = options;
  const { code, stderr } = await git.attempt(cwd, ['ls-remote', '--end-of-options', remote, 'HEAD']);
  if (code !== 0)
    throw new WorkflowError(
      `A queue needs a git remote that the workers share, and ${remote} cannot be reached: ${stderr.trim().split('\n')[0] ?? ''}`,
    );
}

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
  private readonly transfer = inTurn();
  private readonly pushed = new Set<string>();
  private readonly open = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly map: MapPhase,
    private readonly queue: Queue<Order, Reply>,
    private readonly remote: string,
  ) {}

  async run(task: Task, { signal, emit, write }: Listeners): Promise<Attempt> {
    const { worktree, session, secrets } = this.job;
    await this.transfer(async () => {
      if (!this.pushed.has(task.base))
        await worktree.git.run(session.repository.top, [
          'push',
          '--quiet',
          this.remote,
          `${task.base}:${refOf(session.job_id, task.base)}`,
        ]);
      this.pushed.add(task.base);
    });
    // The same after a resume, so that work which went on meanwhile is picked up.
    const id = `${session.job_id}-${task.agentId}`;
    this.open.add(id);
    const { attempt, events, output } = await unlessAborted(this.replyTo(id, this.orderFor(task), signal), signal);
    for (const [stream, text] of output) write(stream, secrets.mask(text));
    for (const [type, fields] of events) emit(type, fields);
    const { commit } = attempt;
    if (commit)
      await this.transfer(() =>
        worktree.git.run(session.repository.top, [
          'fetch',
          '--quiet',
          '--no-tags',
          '--no-write-fetch-head',
          this.remote,
          `+${refOf(session.job_id, commit)}:refs/heads/${task.branch}`,
        ]),
      );
    await unlessAborted(this.queue.remove(id), signal);
    this.open.delete(id);
    return secrets.unseal(attempt);
  }

  async tidy(isFinished: boolean): Promise<void> {
    const { worktree, session } = this.job;
    // What a worker has begun is left to finish.
    const withdraw = async (id: string): Promise<unknown> =>
      (await this.queue.getJobState(id)) === 'waiting' && this.queue.remove(id);
    await unlessAborted(Promise.all([...this.open].map(withdraw)), AbortSignal.timeout(1000)).catch(() => undefined);
    if (!isFinished) return;
    const { stdout } = await worktree.git.attempt(session.repository.top, [
      'ls-remote',
      this.remote,
      `${refsOf(session.job_id)}*`,
    ]);
    const refs = stdout.match(/refs\/\S+/g) ?? [];
    while (refs.length > 0)
      await worktree.git.attempt(session.repository.top, [
        'push',
        '--quiet',
        '--delete',
        this.remote,
        ...refs.splice(0, 500),
      ]);
  }

  private orderFor(task: Task): Order {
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
  private async replyTo(id: string, order: Order, signal: AbortSignal): Promise<Reply> {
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
  const { name = DEFAULT_NAME, remote = DEFAULT_REMOTE } = options;
  const bull = await loadBullMq();
  const connection = await connect(options, (message) => job.emit('warning', { message }));
  const queue = new bull.Queue<Order, Reply>(name, { connection }).on('error', () => undefined);
  const executor = new QueueExecutor(job, map, queue, remote);
  return {
    run: (task, listeners) => executor.run(task, listeners),
    close: (isFinished) => executor.tidy(isFinished).finally(() => connection.disconnect()),
  };
}
