import { resolve } from 'node:path';
import { withNumbers } from '../definition/steps.js';
import type { Step } from '../definition/types.js';
import { failureOf, StepFailed, validationFailed, type Failure } from '../errors.js';
import { withDeadline } from '../process/deadline.js';
import { holds } from '../text/conditions.js';
import { interpolate, interpolatePath } from '../text/variables.js';
import { perform } from './actions.js';
import { recordOutcome, recordOutputs } from './captures.js';
import { NOTHING, type Context, type Place, type StepOutcome } from './context.js';
import { recover, withRetries } from './recovery.js';
import { validate } from './validation.js';

const TRACE_LENGTH = 4000;

const inside = (step: Step, context: Context): Context => ({ ...context, outer: [...context.outer, step] });

export async function placeOf({ worktree, variables, environment, signal, outer }: Context): Promise<Place> {
  const place = { ...(await environment.current(worktree.cwd, signal)), variables, cwd: worktree.cwd };
  for (const { env, clearEnv, workingDir } of outer) {
    const own = Object.entries(env).map(([name, value]) => [name, interpolate(value, place)] as const);
    if (workingDir) place.cwd = resolve(place.cwd, interpolatePath(workingDir, place));
    place.env = { ...(!clearEnv && place.env), ...Object.fromEntries(own) };
    place.declared = new Set([...(clearEnv ? [] : place.declared), ...Object.keys(env)]);
  }
  return place;
}

function failureOfExit({ label }: Step, { code, stdout, stderr, log }: StepOutcome, { environment }: Context): Failure {
  // Masked before it is cut, or half of a secret could stay.
  const stack_trace = environment.secrets.mask(stdout + stderr).slice(-TRACE_LENGTH);
  return {
    error_type: { CommandFailed: { exit_code: code } },
    error_message: `${label} failed with exit code ${code}`,
    step_failed: label,
    stack_trace,
    json_log_location: log,
  };
}

/** The action once, with any failure as part of the outcome. */
async function attemptOnce(step: Step, context: Context): Promise<StepOutcome> {
  const start = performance.now();
  const inner = inside(step, context);
  const act = (): Promise<StepOutcome> =>
    withDeadline(context.signal, step.timeout, step.label, async (signal) =>
      perform(step.action, await placeOf({ ...inner, signal }), { ...inner, signal }),
    );
  const outcome = await (step.isScratch ? context.worktree.asScratch(act) : act()).then(
    // A failure among inner steps that they allowed is not this step's.
    ({ failure, ...exit }): StepOutcome =>
      exit.code === 0 || 'steps' in step.action ? exit : { ...exit, failure: failureOfExit(step, exit, context) },
    (error: unknown): StepOutcome => {
      context.signal.throwIfAborted();
      const failure = failureOf(error, step.label);
      return {
        code: typeof failure.error_type === 'string' ? 1 : failure.error_type.CommandFailed.exit_code,
        stdout: '',
        stderr: failure.stack_trace ?? '',
        failure,
      };
    },
  );
  recordOutcome(step, outcome, Math.round(performance.now() - start) / 1000, context.variables);
  return outcome;
}

/** What a step owes once its action has succeeded. */
async function conclude(step: Step, head: string, context: Context): Promise<void> {
  const place = (): Promise<Place> => placeOf(inside(step, context));
  if (step.autoCommit) await context.worktree.commitAll(step.label);
  if (step.validation) await validate(step.validation, await place(), inside(step, context));
  if (step.commitRequired && head === (await context.worktree.head()))
    throw validationFailed(step.label, `${step.label} made no commit, and commit_required is set`);
  if (Object.keys(step.outputs).length > 0) await recordOutputs(step, head, await place(), context);
  await runSteps(step.onSuccess, context);
}

async function execute(step: Step, context: Context): Promise<StepOutcome> {
  const head = step.commitRequired || Object.keys(step.outputs).length > 0 ? await context.worktree.head() : '';
  const attempt = (): Promise<StepOutcome> => withRetries(step, () => attemptOnce(step, context), context);
  const { outcome, mayContinue } = await recover(step, await attempt(), attempt, context);
  if (!outcome.failure) await conclude(step, head, context);
  else if (!mayContinue && !step.allowFailure) throw new StepFailed(outcome.failure);
  return outcome;
}

export async function runStep(step: Step, context: Context): Promise<StepOutcome> {
  const { emit, signal } = context;
  signal.throwIfAborted();
  try {
    if (step.when && !holds(step.when, await placeOf(context))) {
      emit('step_skipped', { step: step.label });
      return NOTHING;
    }
    emit('step_started', { step: step.label });
    const resolved = step.source ? withNumbers(step, await placeOf(inside(step, context))) : step;
    const outcome = await execute(resolved, context);
    if (outcome.failure)
      emit('step_failed', { step: step.label, error: outcome.failure.error_message, is_allowed: true });
    else emit('step_completed', { step: step.label, json_log_location: outcome.log });
    return outcome;
  } catch (error) {
    signal.throwIfAborted();
    const failure = failureOf(error, step.label);
    emit('step_failed', { step: step.label, error: failure.error_message, is_allowed: step.allowFailure });
    if (step.allowFailure) return { ...NOTHING, code: 1, failure };
    throw new StepFailed(failure);
  }
}

export async function runSteps(steps: Step[], context: Context): Promise<StepOutcome> {
  let outcome = NOTHING;
  for (const step of steps) {
    const next = await runStep(step, context);
    outcome = { ...next, stdout: outcome.stdout + next.stdout, stderr: outcome.stderr + next.stderr };
  }
  return outcome;
}
