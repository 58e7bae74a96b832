// One process's hold on a job: its state, its work tree, and the means to record what happens.
import { setMaxListeners } from 'node:events';
import { messageOf } from '@debtmap/support';
import type { Resolved, WorkflowFile } from '../definition/load.js';
import { lateNamesOf } from '../definition/numbers.js';
import type { Retry, Workflow } from '../definition/types.js';
import type { Environment } from '../environment/environment.js';
import type { Secrets } from '../environment/secrets.js';
import { WorkflowError } from '../errors.js';
import type { Git } from '../git/git.js';
import { Worktree } from '../git/worktree.js';
import { Ledger, type Entry } from '../map/ledger.js';
import { markerOf } from '../process/leftovers.js';
import type { Stream } from '../process/run.js';
import type { Context, Emit } from '../steps/context.js';
import { placeOf, runSteps } from '../steps/run-steps.js';
import { saveCheckpoint, type Progress } from '../store/checkpoints.js';
import { DeadLetters } from '../store/dead-letters.js';
import { eventWriter } from '../store/events.js';
import { layoutOf, saveSession, type Layout, type Session } from '../store/jobs.js';
import type { Lock } from '../store/lock.js';
import { addOrphan } from '../store/orphans.js';
import type { Scope, Variables } from '../text/variables.js';
import type { JobOptions } from './options.js';

export const START: Progress = {
  phase: 'setup',
  current_step: 0,
  is_reduced: false,
  variables: {},
  environment_vars: {},
  scratch: [],
  completed_items: [],
  failed_items: [],
  skipped_items: [],
};

/** What `${…}` can refer to from the start. */
export const variablesOf = ({ target_branch, job_id, workflow_name, base_commit, args }: Session): Variables =>
  new Map<string, unknown>([
    ['branch', target_branch ?? ''],
    ['workflow', { id: job_id, name: workflow_name, base_commit }],
    ...args.slice(0, 1).map((arg) => ['ARG', arg] as const),
  ]);

const AT_ONCE: Omit<Retry, 'attempts'> = {
  backoff: { kind: 'fixed' },
  initialDelay: 0,
  maxDelay: 0,
  jitter: 0,
  matchers: [],
  then: 'stop',
};

interface Parts {
  session: Session;
  loaded: WorkflowFile;
  environment: Environment;
  git: Git;
  lock: Lock;
  progress: Progress;
}

export class Job {
  readonly session: Session;
  readonly layout: Layout;
  readonly worktree: Worktree;
  readonly ledger: Ledger;
  readonly deadLetters: DeadLetters;
  readonly secrets: Secrets;
  readonly variables: Variables;
  readonly emit: Emit;
  position: Pick<Progress, 'phase' | 'current_step' | 'is_reduced'>;
  /** In place of the workflow's own. */
  attemptsPerItem: number | undefined;
  private resolved: Resolved;
  private readonly controller = new AbortController();

  constructor(
    private readonly parts: Parts,
    readonly options: JobOptions,
  ) {
    const { session, environment, git, progress } = parts;
    const { phase, current_step, is_reduced } = progress;
    this.session = session;
    this.secrets = environment.secrets;
    this.position = { phase, current_step, is_reduced };
    this.layout = layoutOf(options, session);
    this.worktree = new Worktree(
      git.with({ [markerOf(session.job_id)]: 'git' }, (message) => this.emit('warning', { message })),
      session.repository,
      this.layout.worktree,
    );
    this.worktree.branch = session.branch;
    for (const path of progress.scratch) this.worktree.scratch.add(path);
    this.ledger = new Ledger(this.layout.state, this.secrets, progress);
    this.deadLetters = new DeadLetters(this.layout.deadLetters, session.job_id);
    this.variables = new Map([...variablesOf(session), ...Object.entries(this.secrets.unseal(progress.variables))]);
    this.resolved = this.readNumbers({ ...environment.initial, variables: this.variables }, false);
    setMaxListeners(0, this.signal);
    const append = eventWriter(this.layout.events, session.job_id);
    this.emit = (type, fields = {}) => {
      const event = append(type, this.secrets.mask(fields));
      if (type === 'worktree_orphaned') addOrphan(this.layout.orphans, session.job_id, fields);
      options.onEvent?.(event);
    };
  }

  get workflow(): Workflow {
    return this.resolved.workflow;
  }

  get itemRetry(): Retry | undefined {
    const { retry } = this.workflow.policy;
    return this.attemptsPerItem === undefined ? retry : { ...AT_ONCE, ...retry, attempts: this.attemptsPerItem };
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** What the names of the items' branches start with. */
  get itemBranches(): string {
    return `${this.session.branch}-items/`;
  }

  get context(): Context {
    const { worktree, variables, signal, emit } = this;
    return {
      ...{ worktree, variables, signal, emit, runSteps, outer: [] },
      environment: this.parts.environment,
      agents: this.workflow.agents,
      marker: { [markerOf(this.session.job_id)]: 'step' },
      logFolder: this.layout.logs,
      write: (stream, text) => this.write(stream, text),
    };
  }

  /** Once setup has run, numbers can come from what it captured. */
  async readLateNumbers(): Promise<void> {
    if (this.resolved.hasLateNumbers) this.resolved = this.readNumbers(await placeOf(this.context), true);
  }

  private readNumbers(scope: Scope, isDue: boolean): Resolved {
    const { loaded } = this.parts;
    try {
      return loaded.withValues({ scope, isLate: lateNamesOf(loaded.workflow) }, isDue);
    } catch (error) {
      throw new WorkflowError(this.secrets.mask(messageOf(error)));
    }
  }

  abort(reason: unknown): void {
    this.controller.abort(reason);
  }

  write(stream: Stream, text: string, itemId?: string): void {
    this.options.onOutput?.({ stream, text, itemId });
  }

  checkLock(): void {
    if (!this.parts.lock.isHeld) throw new WorkflowError(`Another process has taken over job ${this.session.job_id}`);
  }

  record(entry: Entry): void {
    this.checkLock();
    this.ledger.record(entry);
  }

  checkpoint(reason: string): void {
    this.checkLock();
    const idsOf = (status: Entry['status']): string[] => this.ledger.having(status).map(({ id }) => id);
    const { map, ...variables } = Object.fromEntries(this.variables);
    const progress: Progress = {
      ...this.position,
      variables: this.secrets.seal(variables),
      environment_vars: this.secrets.seal(Object.fromEntries(this.parts.environment.cached)),
      scratch: [...this.worktree.scratch],
      completed_items: idsOf('success'),
      failed_items: idsOf('failed'),
      skipped_items: idsOf('skipped'),
    };
    this.emit('checkpoint_saved', {
      checkpoint_id: saveCheckpoint(this.layout.state, this.session.job_id, progress, reason, this.workflow.retention),
    });
  }

  advance(phase: Progress['phase'], reason: string): void {
    this.position = { ...this.position, phase, current_step: 0 };
    this.checkpoint(reason);
  }

  save(change: Partial<Session>): void {
    this.checkLock();
    Object.assign(this.session, this.secrets.mask(change));
    saveSession(this.layout, { ...this.session, args: this.secrets.seal(this.session.args) });
  }
}
