// Takes each item through its attempts, its merge and the error policy.
import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { MapPhase, Step } from '../definition/types.js';
import { summaryOf, type Failure } from '../errors.js';
import type { Job } from '../job/job.js';
import { delayAfter } from '../steps/backoff.js';
import { runSteps } from '../steps/run-steps.js';
import type { FailedAttempt } from '../store/dead-letters.js';
import { now } from '../store/files.js';
import { itemFieldOf } from '../text/conditions.js';
import { fieldOf, interpolate, scopeOf } from '../text/variables.js';
import { Breaker } from './breaker.js';
import type { Attempt, Executor } from './executor.js';
import type { Item } from './items.js';
import type { Entry } from './ledger.js';
import { Merger } from './merger.js';
import { kindOf, Tally } from './tally.js';

type History = Omit<FailedAttempt, 'attempt_number'>[];

const agentOf = ({ index }: Item): string => `agent-${index + 1}`;

export class Coordinator {
  private readonly merger: Merger;
  private readonly breaker: Breaker | undefined;
  private readonly tally: Tally;
  /** Ends the waits of items that have not started. */
  private readonly stopping = new AbortController();
  private lastCheckpoint = { items: 0, time: Date.now() };
  private settled: number;

  constructor(
    private readonly job: Job,
    private readonly map: MapPhase,
    private readonly executor: Executor,
  ) {
    const { policy } = job.workflow;
    const pending = job.ledger.having('pending').length;
    setMaxListeners(0, this.stopping.signal);
    this.merger = new Merger(job.worktree, job.session.job_id, map);
    this.breaker = policy.breaker && new Breaker(policy.breaker, job.emit);
    this.tally = new Tally(policy, pending, job.emit);
    this.settled = (job.ledger.items?.length ?? 0) - pending - job.ledger.having('ready').length;
  }

  /** Resolves to why the policy stopped it, if it did. */
  async run(parallel: number): Promise<string | undefined> {
    const { job } = this;
    const stop = (): void => this.stopping.abort();
    job.signal.addEventListener('abort', stop);
    await this.recover();
    const [queue, busy] = [job.ledger.having('pending').values(), new Map<string, Item[]>()];
    job.emit('map_started', {
      total_items: job.ledger.items?.length,
      pending_items: job.ledger.having('pending').length,
    });
    const work = async (): Promise<void> => {
      for (const first of queue) {
        const key = JSON.stringify(
          (this.map.exclusiveBy && itemFieldOf(first.data, this.map.exclusiveBy)) ?? [first.id],
        );
        if (busy.get(key)?.push(first)) continue;
        // Items that have to wait for this one join its list, and run after it.
        busy.set(key, [first]);
        for (const item of busy.get(key) ?? []) if (!this.stopping.signal.aborted) await this.process(item);
        busy.delete(key);
      }
    };
    await Promise.all(
      Array.from({ length: Math.min(parallel, job.ledger.items?.length ?? 0) }, () =>
        work().catch((error: unknown) => job.abort(error)),
      ),
    );
    job.signal.removeEventListener('abort', stop);
    this.tally.reportErrors();
    job.signal.throwIfAborted();
    return this.tally.stopReason;
  }

  /** A crash may have come before a merge, or between a merge and its record. */
  private async recover(): Promise<void> {
    const { ledger, session, worktree } = this.job;
    this.merger.head = await worktree.head();
    const landed = await this.merger.landedSince(session.base_commit);
    for (const item of ledger.items ?? []) {
      const entry = ledger.entryOf(item.id);
      if (landed.has(item.id) && entry.status !== 'success') this.succeed(item, entry);
      else if (entry.status === 'ready' && entry.commit && (await worktree.git.commitOf(worktree.path, entry.commit)))
        await this.land(item, entry, []);
      else if (entry.status === 'ready') ledger.record({ item_id: item.id, status: 'pending' });
    }
  }

  private idsOf(item: Item): Record<string, string> {
    return { item_id: item.id, agent_id: agentOf(item), correlation_id: `${this.job.session.job_id}-${item.id}` };
  }

  private messageFor({ id, data }: Item): string {
    const variables = new Map([...this.job.variables, ['item', data], ['item_id', id]]);
    try {
      const message = interpolate(this.map.commitMessage, scopeOf(variables));
      return this.job.secrets.mask(message.replaceAll('\0', '').trim()) || id;
    } catch {
      return id; // a field that one item lacks is no reason to lose its work
    }
  }

  /** Undefined if the job stopped before it could start. */
  private async attempt(item: Item, branch: string, number: number): Promise<Attempt | undefined> {
    const { job } = this;
    const reportOutcome = await this.breaker?.enter(this.stopping.signal).catch(() => null);
    if (reportOutcome === null) return undefined;
    const about = this.idsOf(item);
    job.emit('agent_started', { ...about, attempt: number });
    const task = {
      item,
      branch,
      agentId: agentOf(item),
      base: this.merger.head,
      message: this.messageFor(item),
      variables: Object.fromEntries(job.variables),
    };
    const attempt = await this.executor.run(task, {
      signal: job.signal,
      emit: (type, fields) => job.emit(type, { ...about, ...fields }),
      write: (stream, text) => job.write(stream, text, item.id),
    });
    reportOutcome?.(!attempt.failure);
    return attempt;
  }

  private async process(item: Item): Promise<void> {
    const { job } = this;
    const earlier = job.deadLetters.get(item.id)?.failure_count ?? 0;
    const [history, start] = [[] as History, Date.now()];
    for (let number = 1; ; number++) {
      // The branch of an attempt that failed is never reused, since it may be kept.
      const branch = `${job.itemBranches}${item.id}${earlier + number > 1 ? `.${earlier + number}` : ''}`;
      const attempt = await this.attempt(item, branch, earlier + number);
      if (!attempt) return;
      const { failure, commit, output, captures, durationMs: duration_ms, uncommitted } = attempt;
      const entry: Entry = { item_id: item.id, status: 'ready', commit, branch, output, captures, duration_ms };
      if (!failure) return this.land(item, entry, history);
      history.push({ ...failure, timestamp: now(), agent_id: agentOf(item), duration_ms });
      const delay = delayAfter(failure, failure.stack_trace ?? '', job.itemRetry, number, start);
      if (delay === undefined) return this.applyPolicy(item, entry, history, uncommitted);
      job.emit('agent_retrying', { item_id: item.id, error: failure.error_message, delay_ms: delay });
      await setTimeout(delay, undefined, { signal: job.signal });
    }
  }

  private async land(item: Item, entry: Entry, history: History): Promise<void> {
    const { job, merger } = this;
    const { commit } = entry;
    if (commit) job.record(entry);
    const failure =
      commit &&
      (await merger.exclusively(async () => {
        job.signal.throwIfAborted();
        job.checkLock();
        return merger.merge(item.id, commit, this.messageFor(item));
      }));
    if (failure)
      this.addDeadLetter(item, entry, [
        ...history,
        { ...failure, timestamp: now(), agent_id: agentOf(item), duration_ms: entry.duration_ms ?? 0 },
      ]);
    else this.succeed(item, entry);
  }

  private async applyPolicy(item: Item, entry: Entry, history: History, uncommitted?: string): Promise<void> {
    const action = this.job.workflow.policy.onItemFailure;
    const failure = history.at(-1);
    const isDropped = action === 'skip' || (Array.isArray(action) && (await this.handle(item, failure, action)));
    if (isDropped) this.settle(item, { ...entry, status: 'skipped', commit: undefined, branch: undefined }, failure);
    else this.addDeadLetter(item, entry, history, uncommitted);
  }

  /** Whether the custom handler dealt with it. */
  private handle({ id, data }: Item, failure: Failure | undefined, steps: Step[]): Promise<boolean> {
    const { job, merger } = this;
    const error = {
      message: failure?.error_message,
      type: failure && kindOf(failure),
      output: failure?.stack_trace ?? '',
    };
    const variables = new Map([...job.variables, ['item', data], ['item_id', id], ['error', error]]);
    return merger.exclusively(async () => {
      const isHandled = await runSteps(steps, { ...job.context, variables }).then(
        () => true,
        () => false,
      );
      job.signal.throwIfAborted();
      if (isHandled) merger.head = await job.worktree.commitAll(`Handle the failure of ${id}`);
      else await job.worktree.discardChanges();
      return isHandled;
    });
  }

  private addDeadLetter(item: Item, entry: Entry, history: History, uncommitted?: string): void {
    const { job } = this;
    const artifacts =
      entry.commit && entry.branch ? { branch_name: entry.branch, uncommitted_changes: uncommitted } : undefined;
    job.checkLock();
    job.deadLetters.add(item.id, job.secrets.mask(item.data), job.secrets.mask(history), job.secrets.mask(artifacts));
    this.settle(item, { ...entry, status: 'failed' }, history.at(-1));
  }

  private succeed(item: Item, entry: Entry): void {
    this.settle(item, { ...entry, status: 'success', branch: undefined });
  }

  private settle(item: Item, entry: Entry, failure?: Failure): void {
    const { job } = this;
    const { status, commit, duration_ms } = entry;
    if (status !== 'failed') job.deadLetters.delete(item.id);
    job.record({ ...entry, error: failure && summaryOf(failure), error_kind: failure && kindOf(failure) });
    const progress = { done: ++this.settled, total: job.ledger.items?.length };
    const details = { status, commit, duration_ms, ...progress, title: fieldOf(item.data, 'title') };
    job.emit(failure ? 'agent_failed' : 'agent_completed', {
      ...this.idsOf(item),
      ...details,
      error: failure?.error_message,
    });
    this.tally.note(item.id, failure);
    if (this.tally.stopReason) this.stopping.abort();
    const { intervalItems, intervalDuration } = job.workflow.retention;
    if (++this.lastCheckpoint.items < intervalItems && Date.now() - this.lastCheckpoint.time < intervalDuration) return;
    this.lastCheckpoint = { items: 0, time: Date.now() };
    job.checkpoint('interval');
  }
}
