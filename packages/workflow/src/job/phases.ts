// A job from wherever it stands to its end.
import type { MapPhase, Phase } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { deliver } from '../git/deliver.js';
import { Worktree } from '../git/worktree.js';
import { Coordinator } from '../map/coordinator.js';
import { attemptIn, type Executor } from '../map/executor.js';
import { readInput, selectItems } from '../map/items.js';
import { withDeadline } from '../process/deadline.js';
import { placeOf, runStep } from '../steps/run-steps.js';
import type { Session } from '../store/jobs.js';
import { agentFolderOf, deleteItemBranches, removeJobWorktree } from './housekeeping.js';
import type { Job } from './job.js';

export type Ending = Pick<Session, 'status' | 'reason'>;

/** From the step that was reached. Setup has no checkpoints within it, and so starts again. */
async function runPhase(
  job: Job,
  { steps, timeout }: Phase,
  args: (string | undefined)[] = [undefined],
): Promise<void> {
  const { phase } = job.position;
  const all = args.flatMap((arg) => steps.map((step) => ({ step, arg })));
  if (all.length > 0) job.emit('phase_started', { phase });
  await withDeadline(job.signal, timeout, `The ${phase} phase`, async (signal) => {
    for (const { step, arg } of all.slice(job.position.current_step)) {
      if (arg !== undefined) job.variables.set('ARG', arg);
      await runStep(step, { ...job.context, signal });
      job.position.current_step++;
      if (phase !== 'setup') job.checkpoint('step');
    }
  });
}

async function executorFor(job: Job, map: MapPhase): Promise<Executor> {
  const { queue } = job.options;
  if (queue) return (await import('../queue/executor.js')).openQueueExecutor(job, map, queue);
  const worktreeFor = (agentId: string): Worktree =>
    new Worktree(job.worktree.git, job.session.repository, agentFolderOf(job.layout, job.session, agentId));
  return {
    run: (task, listeners) => attemptIn(worktreeFor(task.agentId), task, map, { ...job.context, ...listeners }),
    close: () => Promise.resolve(),
  };
}

async function loadItems(job: Job, map: MapPhase): Promise<void> {
  job.ledger.setItems(selectItems(await readInput(map, job.context), map, await placeOf(job.context), job.secrets));
}

async function runSetup(job: Job): Promise<void> {
  await runPhase(job, job.workflow.setup);
  await job.readLateNumbers();
  const { map } = job.workflow;
  // Items that have an outcome keep their meaning, even if setup has to run again.
  if (map && job.ledger.having('pending').length === (job.ledger.items?.length ?? 0)) await loadItems(job, map);
  await job.worktree.commitAll(`Set up ${job.workflow.name}`);
  job.advance(map ? 'map' : 'reduce', 'setup');
}

/** Resolves to why it stopped early, if it did. */
async function runMap(job: Job, map: MapPhase): Promise<string | undefined> {
  if (!job.ledger.items)
    throw new WorkflowError(
      `The list of items in ${job.layout.state} is damaged. The merged work is on ${job.session.branch}`,
    );
  await job.worktree.discardChanges();
  const executor = await executorFor(job, map);
  let isFinished = false;
  try {
    const reason = await new Coordinator(job, map, executor).run(job.options.maxParallel ?? map.maxParallel);
    isFinished = true;
    return reason;
  } finally {
    await executor.close(isFinished);
    job.deadLetters.writeSummaries();
    if (isFinished) await deleteItemBranches(job);
  }
}

async function runReduce(job: Job): Promise<void> {
  const { reduce, map, name } = job.workflow;
  const { args } = job.session;
  if (!job.position.is_reduced || reduce.afterRetry)
    await runPhase(job, reduce, map || args.length === 0 ? undefined : args);
  await job.worktree.commitAll(map ? `Reduce ${name}` : `Run ${name}`);
  job.position.is_reduced = true;
  job.advance('merge', 'reduce');
}

/** Resolves to how the job ends if its work is not delivered. */
async function runMerge(job: Job): Promise<Ending | undefined> {
  const { worktree, session, options, workflow } = job;
  const { branch, target_branch: target, base_commit } = session;
  const tip = target === null ? undefined : await worktree.git.commitOf(worktree.path, `refs/heads/${target}`);
  const commits = Number(
    await worktree.run(['rev-list', '--count', '--no-merges', 'HEAD', `^${base_commit}`, ...(tip ? [`^${tip}`] : [])]),
  );
  if (commits === 0 && workflow.merge.steps.length === 0) return undefined;
  if (target === null || !tip)
    return {
      status: 'AwaitingMerge',
      reason: 'There is no branch to merge into: HEAD was detached, or its branch is gone',
    };
  const isWanted =
    typeof options.merge === 'function' ? await options.merge({ branch, target, commits }) : options.merge;
  job.signal.throwIfAborted();
  if (!isWanted) return { status: 'AwaitingMerge' };
  job.variables.set('merge', {
    source_branch: branch,
    target_branch: target,
    worktree: worktree.path,
    session_id: session.id,
  });
  await runPhase(job, workflow.merge);
  await worktree.commitAll(`Prepare the merge of ${workflow.name}`);
  const reason = await deliver(worktree, branch, target);
  if (!reason) job.emit('job_merged', { target_branch: target, commits });
  return reason ? { status: 'Failed', reason } : undefined;
}

export async function runPhases(job: Job): Promise<Ending> {
  const isAt = (phase: Job['position']['phase']): boolean => job.position.phase === phase;
  if (isAt('setup')) await runSetup(job);
  else if (!isAt('done')) await job.readLateNumbers();
  const { map } = job.workflow;
  if (isAt('map')) {
    const reason = map && (await runMap(job, map));
    if (reason) return { status: 'Failed', reason };
    job.advance('reduce', 'map');
  }
  if (map) job.variables.set('map', job.ledger.summary());
  if (isAt('reduce')) await runReduce(job);
  if (isAt('merge')) {
    const ending = await runMerge(job);
    if (ending) return ending;
    job.advance('done', 'final');
  }
  await removeJobWorktree(job);
  return { status: 'Completed' };
}
