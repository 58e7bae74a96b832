// Serves a queue from a clone of the repository.
import { createHash } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { Environment } from '../environment/environment.js';
import { WorkflowError } from '../errors.js';
import { findRepository, Git, type Repository } from '../git/git.js';
import { Worktree } from '../git/worktree.js';
import { attemptIn } from '../map/executor.js';
import { endProcessesWith, markerOf, send } from '../process/leftovers.js';
import { namesIn, VERSION } from '../store/files.js';
import { homeOf, remove, type HomeOptions } from '../store/jobs.js';
import { checkQueue, connect, loadBullMq, type QueueOptions } from './connection.js';
import { DEFAULT_NAME, type Reply, type WorkOrder } from './messages.js';
import { Remote } from './remote.js';

/** How `runWorker` takes items. */
export interface WorkerOptions extends HomeOptions {
  queue: QueueOptions;
  /** A folder in the clone. The default is the process's. */
  cwd?: string;
  /** Items at a time. The default is 1. */
  concurrency?: number;
  /** How long a worker may be silent before its item goes to another. The default is 30. */
  lockSeconds?: number;
  /** Aborting it ends the items under way, which go back to the queue. */
  signal: AbortSignal;
  onMessage?: (message: string) => void;
}

/** An item that takes its worker down this often is failed. */
const MAX_STALLS = 5;
const MAX_OUTPUT = 1 << 20;

class ItemRunner {
  private readonly remote: Remote;
  private readonly folder: string;
  /** What tells the workers of this clone, on this host, from others. */
  private readonly family: string;
  private count = 0;

  constructor(
    private readonly git: Git,
    private readonly repository: Repository,
    private readonly options: WorkerOptions,
  ) {
    this.remote = new Remote(git, repository.top, options.queue.remote);
    this.folder = join(homeOf(options), 'worktrees', repository.name);
    this.family = `worker-${createHash('sha256')
      .update(hostname() + repository.common)
      .digest('hex')
      .slice(0, 8)}-`;
  }

  get name(): string {
    return `${this.family}${process.pid}`;
  }

  /** What this worker leaves, and what dead ones of its clone have left. */
  async cleanUp(): Promise<void> {
    const isOver = (name: string): boolean => name === this.name || !send(Number(name.slice(this.family.length)), 0);
    for (const name of namesIn(this.folder).filter((each) => each.startsWith(this.family) && isOver(each))) {
      await endProcessesWith(`${markerOf(name)}=`);
      for (const inner of namesIn(join(this.folder, name))) await this.discard(join(this.folder, name, inner), inner);
      remove(join(this.folder, name));
    }
  }

  async serve(sealed: WorkOrder, signal: AbortSignal): Promise<Reply> {
    if ((sealed.version as number) !== VERSION)
      throw new WorkflowError('This worker is older than the coordinator. Upgrade debtmap');
    const { git, repository, options } = this;
    const { jobId, prefix, folder, files, values, cached } = sealed;
    const variables = new Map(Object.entries(sealed.task.variables));
    const source = {
      files,
      values,
      variables,
      folder: join(repository.top, folder),
      cwd: repository.top,
      parent: options.env ?? process.env,
    };
    const environment = await Environment.open(source, cached, signal);
    const { secrets } = environment;
    const { task, phase, agents } = secrets.unseal(sealed);
    await this.remote.fetch(jobId, task.base);

    const name = `${this.name}-${++this.count}`;
    const path = join(this.folder, this.name, name);
    const reply: Omit<Reply, 'attempt'> = {
      events: [['agent_assigned', { worker: `${hostname()}:${process.pid}` }]],
      output: [],
    };
    let room = MAX_OUTPUT;
    try {
      const attempt = await attemptIn(
        new Worktree(git, { ...repository, prefix }, path),
        { ...task, branch: `debtmap/${name}` },
        phase,
        {
          ...{ environment, agents, signal },
          marker: { [markerOf(this.name)]: 'step' },
          logFolder: join(homeOf(options), 'logs', repository.name, jobId),
          emit: (type, fields) => type !== 'worktree_orphaned' && reply.events.push([type, secrets.mask(fields)]),
          write: (stream, text) => (room -= text.length) > 0 && reply.output.push([stream, text]),
        },
      );
      if (attempt.commit) await this.remote.push(jobId, attempt.commit);
      options.onMessage?.(`${jobId} ${task.item.id}: ${attempt.failure ? 'failed' : 'done'}`);
      return { ...reply, attempt: secrets.seal({ ...attempt, failure: secrets.mask(attempt.failure) }) };
    } finally {
      await this.discard(path, name);
    }
  }

  private async discard(path: string, name: string): Promise<void> {
    await new Worktree(this.git, this.repository, path).remove().catch(() => undefined);
    await this.git.attempt(this.repository.top, ['update-ref', '-d', `refs/heads/debtmap/${name}`]);
  }
}

/**
 * Runs items from a queue until `signal` is aborted. Whoever can write to the queue can run commands here.
 * @throws {WorkflowError} when Redis or the remote cannot be reached at the start.
 */
export async function runWorker(options: WorkerOptions): Promise<void> {
  const { queue, cwd = '.', env = process.env, concurrency = 1, lockSeconds = 30, signal, onMessage } = options;
  const git = await Git.open(cwd, env);
  const runner = new ItemRunner(git, await findRepository(git, cwd), options);
  await checkQueue(queue, git, cwd);
  await runner.cleanUp();
  const bull = await loadBullMq();
  const connection = await connect(queue, (message) => onMessage?.(message));
  setMaxListeners(0, signal);
  const running = new Set<Promise<unknown>>();
  const lockDuration = lockSeconds * 1000;
  const worker = new bull.Worker<WorkOrder, Reply>(
    queue.name ?? DEFAULT_NAME,
    (job, token) => {
      const work = runner.serve(job.data, signal).catch(async (error: unknown) => {
        if (!signal.aborted) throw error;
        if (connection.status === 'ready') await job.moveToWait(token);
        throw new bull.WaitingError();
      });
      running.add(work);
      return work.finally(() => running.delete(work));
    },
    { connection, concurrency, lockDuration, stalledInterval: lockDuration, maxStalledCount: MAX_STALLS },
  ).on('error', () => undefined);
  onMessage?.(`Serving the queue ${worker.name}`);
  if (!signal.aborted) await once(signal, 'abort');
  const closing = worker.close(true).catch(() => undefined);
  await Promise.allSettled(running);
  if (connection.status === 'ready') await closing;
  connection.disconnect();
  await runner.cleanUp();
}
