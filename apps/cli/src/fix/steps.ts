// The commands that the fix workflow calls.
import { json } from 'node:stream/consumers';
import {
  listFixes,
  refactor as refactorFunction,
  removeDeadCode,
  removeStrayFiles,
  summarizeFixes,
  validateImprovement,
  type AnalyzeOptions,
  type FixResult,
  type FixTask,
} from '@debtmap/core';
import { filterFlagsOf } from '../analyze/ranking-flags.js';
import { toFilters, toSettings } from '../analyze/ranking-options.js';
import { formatOf } from '../formats.js';
import { toJson, writeOutput } from '../output.js';
import { toSdkOptions, warnOfSettings, withProgress } from '../run-analysis.js';
import { refuseFlags, UsageError } from '../usage-error.js';
import { safe } from '../workflow/display.js';
import type { FixFlags, StepFlags } from './flags.js';

const DEFAULT_TOP = 5;
/** `listFixes` gives no removal below this, so a lower --min-confidence would have no effect. */
const REMOVAL_CONFIDENCE = 0.8;

export const optionsOf = (paths: string[], flags: StepFlags): Promise<AnalyzeOptions> =>
  toSdkOptions(paths, flags, { config: { ...toSettings(flags), fix: { min_improvement: flags.minImprovement } } });

async function readInput<Value>(): Promise<Value> {
  const value: unknown = await json(process.stdin).catch(() => undefined);
  if (typeof value !== 'object' || value === null) throw new UsageError('This step needs JSON on stdin');
  return value as Value;
}

/** Removals are chosen by confidence, and have no score. */
export function checkRemovalFlags(flags: FixFlags): void {
  if (!flags.deadCode) return;
  const { top, tail, minConfidence = 1, ...byScore } = filterFlagsOf(flags);
  const { agent, maxAttempts, minImprovement, enableContext, contextProviders, disableContext, context } = flags;
  const forAgent = { agent, maxAttempts, minImprovement, context, enableContext, contextProviders, disableContext };
  refuseFlags({ ...byScore, ...forAgent, refactor: flags.refactor }, 'cannot be used with --dead-code');
  if (minConfidence < REMOVAL_CONFIDENCE)
    throw new UsageError(`--dead-code removes nothing below a confidence of ${REMOVAL_CONFIDENCE}`);
}

export async function tasksFor(paths: string[], flags: StepFlags, cwd?: string): Promise<FixTask[]> {
  const { deadCode, refactor } = flags;
  checkRemovalFlags(flags);
  const filters = toFilters(flags, deadCode ? undefined : DEFAULT_TOP);
  return listFixes({ ...(await optionsOf(paths, flags)), cwd, deadCode, refactor, filters });
}

export const list = async (paths: string[], flags: StepFlags): Promise<void> =>
  writeOutput([toJson(await tasksFor(paths, flags))]);

export async function prompt(id: string, flags: StepFlags): Promise<void> {
  const [task] = await listFixes({ ...(await optionsOf([], flags)), id, coverage: false });
  await writeOutput([task?.prompt ?? '']);
}

export async function rewrite(id: string, flags: StepFlags): Promise<void> {
  const options = await optionsOf([], flags);
  const [task] = await listFixes({ ...options, id, refactor: true, coverage: false });
  if (!task?.rewrite) return;
  const { files } = await refactorFunction({ ...options, target: task.rewrite.target, write: true });
  const error = files[0]?.error;
  if (error) throw new UsageError(`${task.group}: ${error}`);
  await writeOutput([`${safe(task.rewrite.target)}\n`]);
}

export const tidy = async ({ since }: { since: string }): Promise<void> =>
  writeOutput([toJson(await removeStrayFiles({ since }))]);

export async function remove(flags: StepFlags): Promise<void> {
  const task = await readInput<FixTask>();
  if (!Array.isArray(task.remove))
    throw new UsageError('This step needs one task of "fix-step list --dead-code" on stdin');
  const files = await removeDeadCode(task, await optionsOf([], flags));
  await writeOutput(files.map((file) => `${safe(file)}\n`));
}

export async function summary(flags: StepFlags): Promise<void> {
  const results = await readInput<FixResult[]>();
  const options = { ...(await optionsOf([], flags)), since: flags.since ?? 'HEAD' };
  await writeOutput([await summarizeFixes(results, options)]);
}

export async function validate(paths: string[], flags: StepFlags): Promise<void> {
  const { since, test, setup, targetLocation, target = targetLocation } = flags;
  if (!target)
    throw new UsageError('validate-improvement needs --target: the id of an item, or its file:function:line');
  const [format, options] = [formatOf(flags, ['terminal', 'json']), await optionsOf(paths, flags)];
  warnOfSettings(flags, options);
  const verdict = await withProgress(flags, validateImprovement, { ...options, target, since, test, setup });
  if (!verdict.passed) process.exitCode = 1;
  const item = verdict.target;
  const name = item?.function ?? item?.file ?? target;
  const notes = [verdict.tests?.message ?? [], verdict.warnings?.map((warning) => `Warning: ${warning}`) ?? []].flat();
  const text =
    verdict.passed && item
      ? [`Fixed: ${name} goes from ${item.before_score} to ${item.after_score}`, ...notes].join('\n')
      : `Not fixed: ${name}\n${verdict.gaps}`;
  await writeOutput([format === 'json' ? toJson(verdict) : `${safe(text)}\n`], flags.output);
}
