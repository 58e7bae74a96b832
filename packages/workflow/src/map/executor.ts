// Where items run. An executor only makes commits: merging, policy and records stay with the coordinator.
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@debtmap/support';
import type { Phase } from '../definition/types.js';
import { failureOf, type Failure } from '../errors.js';
import type { Worktree } from '../git/worktree.js';
import { withDeadline } from '../process/deadline.js';
import type { Context } from '../steps/context.js';
import { runSteps } from '../steps/run-steps.js';
import type { Item } from './items.js';

const OUTPUT_LENGTH = 4000;

export interface Task {
  item: Item;
  agentId: string;
  base: string;
  branch: string;
  /** For what it leaves uncommitted. */
  message: string;
  variables: Record<string, unknown>;
}

export interface Attempt {
  /** Absent if it made no commit. It is in the coordinator's repository, on the task's branch. */
  commit?: string;
  output: string;
  captures: Record<string, unknown>;
  durationMs: number;
  failure?: Failure;
  uncommitted?: string;
}

export type Listeners = Pick<Context, 'signal' | 'emit' | 'write'>;

export interface Executor {
  /** Rejects only when the job cannot go on. */
  run: (task: Task, listeners: Listeners) => Promise<Attempt>;
  close: (isFinished: boolean) => Promise<void>;
}

async function work(
  task: Task,
  { steps, timeout }: Phase,
  context: Context,
): Promise<Pick<Attempt, 'commit' | 'output' | 'failure' | 'uncommitted'>> {
  const { worktree, environment } = context;
  const [output, failure] = await withDeadline(context.signal, timeout, 'The item', (signal) =>
    runSteps(steps, { ...context, signal }),
  ).then(
    ({ stdout }) => [environment.secrets.mask(stdout).trimEnd().slice(-OUTPUT_LENGTH)] as const,
    (error: unknown) => ['', failureOf(error, 'agent_template')] as const,
  );
  context.signal.throwIfAborted();
  try {
    if (!failure) return { output, commit: await worktree.commitAll(task.message) };
    // What a failed item did is kept too. A step that was ended may have left git's locks behind.
    worktree.dropLocks();
    const { changed, untracked } = await worktree.status();
    const commit = await worktree.commitAll(`Unfinished work on ${task.item.id}`);
    return { output, failure, commit, uncommitted: [...changed, ...untracked].join('\n') || undefined };
  } catch (error) {
    const cause = failure ?? failureOf(error, 'git', 'WorktreeError');
    return {
      output,
      failure: { ...cause, error_message: `${cause.error_message}. Its files are in ${rescue(task, context)}` },
    };
  }
}

/** Moves work that cannot be committed out of the way of the clean-up. */
function rescue({ item }: Task, { worktree, logFolder }: Context): string {
  const folder = join(logFolder, `${item.id}-${Date.now()}`);
  mkdirSync(logFolder, { recursive: true, mode: 0o700 });
  renameSync(worktree.path, folder);
  return folder;
}

/** Runs an item in a new work tree, and removes that. */
export async function attemptIn(
  worktree: Worktree,
  task: Task,
  phase: Phase,
  shared: Omit<Context, 'worktree' | 'variables' | 'outer' | 'runSteps'>,
): Promise<Attempt> {
  const start = performance.now();
  const { item, base, branch } = task;
  const given = { ...task.variables, item: item.data, item_id: item.id, item_index: item.index, item_base: base };
  const variables = new Map(Object.entries(given));
  const result = await worktree
    .create(branch, base)
    .then(() => work(task, phase, { ...shared, worktree, variables, runSteps, outer: [] }))
    .catch((error: unknown) => ({ output: '', commit: undefined, failure: failureOf(error, 'git', 'WorktreeError') }));
  await worktree
    .remove()
    .catch((error: unknown) =>
      shared.emit('worktree_orphaned', { worktree_path: worktree.path, error: messageOf(error) }),
    );
  shared.signal.throwIfAborted();
  const names = phase.steps.flatMap(({ captures }) => captures.map(({ name }) => name));
  return {
    ...result,
    commit: result.commit === base ? undefined : result.commit,
    captures: Object.fromEntries(names.map((name) => [name, variables.get(name)])),
    durationMs: Math.round(performance.now() - start),
  };
}
