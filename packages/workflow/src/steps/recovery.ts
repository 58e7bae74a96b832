// What follows a step's failure: retries, then its handlers.
import { setTimeout } from 'node:timers/promises';
import type { FailureHandler, Step } from '../definition/types.js';
import { StepFailed } from '../errors.js';
import { withDeadline } from '../process/deadline.js';
import { delayAfter } from './backoff.js';
import type { Context, StepOutcome, RunSteps } from './context.js';

type Attempt = () => Promise<StepOutcome>;

const forgiven = ({ failure, ...outcome }: StepOutcome): StepOutcome => outcome;

export async function withRetries(
  { retry, label }: Step,
  attempt: Attempt,
  { signal, emit }: Context,
): Promise<StepOutcome> {
  const start = Date.now();
  for (let count = 1; ; count++) {
    const outcome = await attempt();
    const { failure, stdout, stderr } = outcome;
    // Not the message of a command that failed, since that quotes the command.
    const delay =
      failure &&
      delayAfter(
        retry,
        count,
        `${typeof failure.error_type === 'string' ? failure.error_message : ''}\n${stdout}\n${stderr}`,
        Date.now() - start,
      );
    if (delay === undefined) return outcome;
    emit('step_retrying', { step: label, attempt: count + 1, delay_ms: delay });
    await setTimeout(delay, undefined, { signal });
  }
}

/** Returns whether there is reason to hope. */
async function runHandler(handler: FailureHandler, context: Context, runSteps: RunSteps): Promise<boolean> {
  const { worktree, variables } = context;
  const head = handler.needsCommit && (await worktree.head());
  try {
    const { stdout } = await withDeadline(context.signal, handler.timeout, 'The failure handler', (signal) =>
      runSteps(handler.steps, { ...context, signal }),
    );
    for (const name of handler.captures) variables.set(name, stdout.trimEnd());
  } catch (error) {
    if (handler.isFatal || context.signal.aborted || !(error instanceof StepFailed)) throw error;
    return false;
  }
  if (head && head === (await worktree.head())) return false;
  await runSteps(handler.onSuccess, context);
  return true;
}

async function handle(
  handler: FailureHandler,
  failed: StepOutcome,
  attempt: Attempt,
  context: Context,
  runSteps: RunSteps,
): Promise<StepOutcome> {
  let outcome = failed;
  for (let round = 0; outcome.failure && round < Math.max(handler.reruns, 1); round++) {
    const isHopeful = await runHandler(handler, context, runSteps);
    if (isHopeful && handler.isFallback) return forgiven(outcome);
    if (handler.reruns === 0 || (!isHopeful && handler.needsCommit)) break;
    outcome = await attempt();
  }
  return outcome;
}

/** `mayContinue` says that the steps after it run even if it still failed. */
export async function recover(
  step: Step,
  first: StepOutcome,
  attempt: Attempt,
  context: Context,
  runSteps: RunSteps,
): Promise<{ outcome: StepOutcome; mayContinue: boolean }> {
  const { onExitCode, onFailure, retry } = step;
  const forCode = typeof first.failure?.error_type === 'string' ? undefined : onExitCode[first.code];
  if (forCode) await runSteps(forCode, context);
  if (!first.failure || forCode) return { outcome: first, mayContinue: true };
  if (Array.isArray(retry?.then)) return { outcome: await runSteps(retry.then, context), mayContinue: true };
  const outcome = onFailure ? await handle(onFailure, first, attempt, context, runSteps) : first;
  return { outcome, mayContinue: onFailure ? !onFailure.failsWorkflow : retry?.then === 'continue' };
}
