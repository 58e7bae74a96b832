import { createInterface } from 'node:readline';
import { counted } from '@debtmap/support';
import {
  planWorkflow,
  resumeWorkflow,
  runWorker,
  runWorkflow,
  validateWorkflow,
  type Plan,
  type QueueOptions,
  type RunOptions,
  type Session,
} from '@debtmap/workflow';
import { toJson, warn, writeOutput } from '../output.js';
import { continueWithoutReader } from '../streams.js';
import { UsageError } from '../usage-error.js';
import { describeEnding, displayFor, safe } from './display.js';
import { checkQueueFlags, type JobFlags, type QueueFlags } from './flags.js';
import { environmentWithSelf } from './home-files.js';
import { sessions } from './records.js';

const EXIT_CODES: Partial<Record<Session['status'], number>> = { Failed: 1, Paused: 130 };
const ITEMS_SHOWN = 20;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const CLEAN_UP_MS = 10_000;

/** False where there is nobody to ask. */
export function ask(question: string, signal?: AbortSignal): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return Promise.resolve(false);
  const prompt = createInterface({ input: process.stdin, output: process.stderr, signal });
  return new Promise<boolean>((resolve) => {
    prompt
      .on('close', () => resolve(false))
      .question(`${safe(question)} [y/N] `, (answer) => resolve(/^y(?:es)?$/i.test(answer.trim())));
  }).finally(() => prompt.close());
}

function interruption(): AbortSignal {
  continueWithoutReader();
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  for (const signal of SIGNALS) process.on(signal, interrupt);
  // A second signal must not cut the clean-up short: npm passes on the one that the terminal has sent already.
  controller.signal.addEventListener('abort', () => {
    setTimeout(() => SIGNALS.forEach((signal) => process.off(signal, interrupt)), CLEAN_UP_MS).unref();
  });
  return controller.signal;
}

function queueOf({ queue, queueName, remote }: QueueFlags): QueueOptions | undefined {
  checkQueueFlags({ queue, queueName, remote });
  return queue ? { url: queue, name: queueName, remote } : undefined;
}

/** Shows a job as it runs, and sets the exit code by how it ends. With `onResult`, what its own steps print is the result. */
export async function follow(
  flags: JobFlags,
  start: (options: RunOptions) => Promise<Session>,
  onResult?: (text: string) => void,
): Promise<Session> {
  const { flush, ...display } = displayFor(flags);
  const signal = interruption();
  const session = await start({
    ...display,
    onOutput: (output) =>
      onResult && output.stream === 'stdout' && !output.itemId ? onResult(output.text) : display.onOutput?.(output),
    signal,
    env: await environmentWithSelf(),
    maxParallel: flags.maxParallel,
    queue: queueOf(flags),
    merge:
      flags.yes ??
      (({ branch, target, commits }) => ask(`Merge ${branch} (${counted(commits, 'commit')}) into ${target}?`, signal)),
  })
    .finally(flush)
    .catch((error: unknown) => {
      // It was interrupted before there was a job to pause.
      if (signal.aborted) process.exit(EXIT_CODES.Paused);
      throw error;
    });
  process.exitCode = EXIT_CODES[session.status];
  if (onResult && flags.format !== 'json') process.stderr.write(describeEnding(session));
  else await writeOutput([flags.format === 'json' ? toJson(session) : describeEnding(session)], flags.output);
  return session;
}

function describePlan({ name, phases, items }: Plan): string {
  const listed =
    items?.slice(0, ITEMS_SHOWN).map(({ id, data }) => `  ${id}  ${JSON.stringify(data).slice(0, 100)}`) ?? [];
  const unknown = phases.some(({ phase }) => phase === 'map') ? ['The items are known only once it runs.'] : [];
  const lines = [
    `${name}, which is not run:`,
    ...phases.flatMap(({ phase, steps }) => [phase, ...steps.map((step) => `  ${step}`)]),
  ];
  return `${safe([...lines, ...(items ? [`Items: ${items.length}`, ...listed] : unknown)].join('\n'))}\n`;
}

export async function run(
  file: string,
  flags: JobFlags & { profile?: string; args?: string[]; dryRun?: boolean },
): Promise<unknown> {
  const { profile, args } = flags;
  if (!flags.dryRun) return follow(flags, (options) => runWorkflow(file, { ...options, profile, args }));
  checkQueueFlags(flags);
  const plan = planWorkflow(file, { profile, args });
  warn(plan.warnings);
  return writeOutput([flags.format === 'json' ? toJson(plan) : describePlan(plan)]);
}

export const resume = (id: string, flags: JobFlags & { force?: boolean }): Promise<unknown> =>
  id === 'list' ? sessions(flags) : follow(flags, (options) => resumeWorkflow(id, { ...options, force: flags.force }));

export async function validate(file: string, { format }: JobFlags): Promise<void> {
  const problems = validateWorkflow(file);
  const isValid = problems.every(({ severity }) => severity === 'warning');
  if (!isValid) process.exitCode = 2;
  if (format === 'json') return writeOutput([toJson(problems)]);
  for (const { severity, line, column, message } of problems)
    process.stderr.write(`${safe(`${severity}: ${file}:${line}:${column}: ${message}`)}\n`);
  if (isValid) await writeOutput([`${safe(file)} is valid\n`]);
}

export async function work(flags: QueueFlags & { concurrency?: number; lockSeconds?: number }): Promise<void> {
  const { concurrency, lockSeconds } = flags;
  const queue = queueOf(flags);
  if (!queue) throw new UsageError('A worker needs --queue, or DEBTMAP_QUEUE');
  const onMessage = (message: string): void => void process.stderr.write(`${safe(message)}\n`);
  const signal = interruption();
  await runWorker({ queue, concurrency, lockSeconds, onMessage, signal, env: await environmentWithSelf() });
}
