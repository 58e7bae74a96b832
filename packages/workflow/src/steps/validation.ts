// Measures how complete a step's work is, and asks for the rest.
import { existsSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { isTable } from '@debtmap/support';
import type { Validation } from '../definition/types.js';
import { validationFailed } from '../errors.js';
import { parseJson } from '../json.js';
import { MEBIBYTE, readText } from '../read-text.js';
import { interpolatePath, textOf } from '../text/variables.js';
import type { Context, Place } from './context.js';

type Result = Record<string, unknown> & { completion_percentage: number };

async function measure({ steps, resultFile }: Validation, place: Place, context: Context): Promise<Result> {
  const file = resultFile && resolve(place.cwd, interpolatePath(resultFile, place));
  const { stderr, failure, text } = await context.worktree.asScratch(async () => {
    // An earlier result must not pass for this one.
    if (file) rmSync(file, { force: true });
    await context.runSteps(steps.slice(0, -1), context);
    const last = await context.runSteps(
      steps.slice(-1).map((step) => ({ ...step, allowFailure: true })),
      context,
    );
    return { ...last, text: !file ? last.stdout : existsSync(file) ? readText(file, 64 * MEBIBYTE) : '' };
  });
  const data = parseJson(text);
  if (isTable(data) && typeof data.completion_percentage === 'number')
    return { ...data, completion_percentage: data.completion_percentage };
  // A command that only passes or fails is a validation too.
  if (!file)
    return {
      completion_percentage: failure ? 0 : 100,
      gaps: failure ? (text + stderr).trim() || failure.error_message : '',
    };
  const cause = text ? 'has no number as its completion_percentage' : 'was not written';
  throw validationFailed('validate', `${resultFile} ${cause}`, { stack_trace: stderr.slice(-2000) });
}

function measureWork(validation: Validation, place: Place, context: Context): Promise<Result> {
  const { worktree } = context;
  if (!validation.usesCleanCheckout) return measure(validation, place, context);
  return worktree.withCleanCheckout('Work to be validated', (checkout) => {
    const cwd = resolve(checkout.path, relative(worktree.path, place.cwd));
    return measure(validation, { ...place, cwd }, { ...context, worktree: checkout });
  });
}

export async function validate(validation: Validation, place: Place, context: Context): Promise<void> {
  const { threshold, attempts, onIncomplete, failsWorkflow } = validation;
  for (let attempt = 0; ; attempt++) {
    const result = await measureWork(validation, place, context);
    const { completion_percentage: completion, gaps = '' } = result;
    context.variables.set('validation', { missing: [], ...result, gaps, completion });
    context.emit('validation_measured', { completion_percentage: completion, threshold });
    if (completion >= threshold || (attempt >= attempts && !failsWorkflow)) return;
    if (attempt >= attempts) {
      const verdict =
        completion > 0 ? `It is ${completion}% complete, and ${threshold}% is required` : 'The validation refused it';
      throw validationFailed('validate', gaps ? `${verdict}: ${textOf(gaps)}` : verdict);
    }
    await context.runSteps(onIncomplete, context);
  }
}
