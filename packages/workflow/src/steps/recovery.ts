// What follows a step's failure: retries, then its handlers.
import { setTimeout } from 'node:timers/promises';
import type { FailureHandler, Step } from '../definition/types.js';
import { StepFailed } from '../errors.js';
import { withDeadline } from '../process/deadline.js';
import { delayAfter } from './backoff.js';
import type { Context, StepOutcome } from './context.js';

type TryStep = () => Promise<StepOutcome>;

const forgiven = ({ failure, ...outcome }: StepOutcome): StepOutcome => outcome;

export async function withRetries(
  { retry, label }: Step,
  attempt: TryStep,
  { signal, emit }: Context,
): Promise<StepOutcome> {
  const start = Date.now();
  for (let count = 1; ; count++) {
    const outcome = await attempt();
    const { failure, stdout, stderr } = outcome;
    const delay = failure && delayAfter(failure, `${stdout}\n${stderr}`, retry, count, start);
    if (delay === undefined) return outcome;
    emit('step_retrying', { step: label, attempt: count + 1, delay_ms: delay });
    await setTimeout(delay, undefined, { signal });
  }
}

/** Returns whether it succeeded, with a commit if it needs one. */
async function runHandler(handler: FailureHandler, context: Context): Promise<boolean> {
  const { worktree, variables } = context;
  const head = handler.needsCommit && (await worktree.head());
  try {
    const { stdout } = await withDeadline(context.signal, handler.timeout, 'The failure handler', (signal) =>
      context.runSteps(handler.steps, { ...context, signal }),
    );
    for (const name of handler.captures) variables.set(name, stdout.trimEnd());
  } catch (error) {
    if (handler.isFatal || context.signal.aborted || !(error instanceof StepFailed)) throw error;
    return false;
  }
  if (head && head === (await worktree.head())) return false;
  await context.runSteps(handler.onSuccess, context);
  return true;
}

async function handle(
  handler: FailureHandler,
  failed: StepOutcome,
  attempt: TryStep,
  context: Context,
): Promise<StepOutcome> {
  let outcome = failed;
  for (let round = 0; outcome.failure && round < Math.max(handler.reruns, 1); round++) {
    const isHandled = await runHandler(handler, context);
    if (isHandled && handler.isFallback) return forgiven(outcome);
    if (handler.reruns === 0 || (!isHandled && handler.needsCommit)) break;
    outcome = await attempt();
  }
  return outcome;
}

/** `mayContinue` says that the steps after it run even if it still failed. */
export async function recover(
  step: Step,
  first: StepOutcome,
  attempt: TryStep,
  context: Context,
): Promise<{ outcome: StepOutcome; mayContinue: boolean }> {
  const { onExitCode, onFailure, retry } = step;
  const forCode = typeof first.failure?.error_type === 'string' ? undefined : onExitCode[first.code];
  if (forCode) await context.runSteps(forCode, context);
  if (!first.failure || forCode) return { outcome: first, mayContinue: true };
  if (Array.isArray(retry?.then)) return { outcome: await context.runSteps(retry.then, context), mayContinue: true };
  const outcome = onFailure ? await handle(onFailure, first, attempt, context) : first;
  return { outcome, mayContinue: onFailure ? !onFailure.failsWorkflow : retry?.then === 'continue' };
}
