import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { codeOf, WorkflowError } from '../errors.js';
import { endProcessesWith, send, waitUntil } from './leftovers.js';

/** The system refuses an argument of 128 KiB. */
export const MAX_ARGUMENT_BYTES = 100_000;
const MAX_OUTPUT = 128 * 1024 * 1024;
const GRACE_MS = 2000;
/** A process left in the background may hold the pipes open for good. */
const DRAIN_MS = 250;

export type Stream = 'stdout' | 'stderr';

export interface Invocation {
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string;
  /** Ends the process and all that it started. The result then rejects with the signal's reason. */
  signal?: AbortSignal;
  onOutput?: (stream: Stream, text: string) => void;
}

export interface Exit {
  code: number;
  stdout: string;
  stderr: string;
}

/** Inside a git hook, these would point every command at the user's own checkout. */
export function withoutGitLocation({
  GIT_DIR,
  GIT_WORK_TREE,
  GIT_INDEX_FILE,
  GIT_COMMON_DIR,
  GIT_PREFIX,
  ...env
}: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return env;
}

async function endTree(pid: number, marker: string): Promise<void> {
  send(-pid, 'SIGTERM');
  if (!(await waitUntil(() => !send(-pid, 0), GRACE_MS))) send(-pid, 'SIGKILL');
  await endProcessesWith(`${marker}=`);
}

function collect(source: Readable, stream: Stream, exit: Exit, { onOutput }: Invocation): void {
  source.setEncoding('utf8').on('data', (text: string) => {
    exit[stream] += text;
    if (exit[stream].length > MAX_OUTPUT)
      exit[stream] = `[The start of the output is cut]\n${exit[stream].slice(-MAX_OUTPUT / 2)}`;
    onOutput?.(stream, text);
  });
}

const isUnfit = (value: string): boolean => value.includes('\0') || Buffer.byteLength(value) >= 128 * 1024;

/** In a group of its own, so that Ctrl-C reaches the workflow alone. `extra` arrives on descriptor 3. */
export async function run(program: string, args: string[], invocation: Invocation, extra?: string): Promise<Exit> {
  const { cwd, env, input, signal } = invocation;
  signal?.throwIfAborted();
  const marker = `DEBTMAP_STEP_${randomUUID().slice(0, 8)}`;
  const stdio = [
    input === undefined ? 'ignore' : 'pipe',
    'pipe',
    'pipe',
    extra === undefined ? 'ignore' : 'pipe',
  ] as const;
  const [unfit] = Object.entries(env).find(([, value = '']) => isUnfit(value)) ?? [];
  if (unfit)
    throw new WorkflowError(`The variable ${unfit} holds a NUL, or is longer than the 128 KiB that a process takes`);
  const child = spawn(program, args, { cwd, env: { ...env, [marker]: '1' }, stdio: [...stdio], detached: true });
  const exit: Exit = { code: 0, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    if (child[stream]) collect(child[stream], stream, exit, invocation);
  // A program need not read its input.
  for (const [pipe, text] of [
    [child.stdin, input],
    [child.stdio[3] as Writable | null, extra],
  ] as const)
    pipe?.on('error', () => undefined).end(text);
  let ending: Promise<void> | undefined;
  const end = (): void => void (ending = child.pid === undefined ? undefined : endTree(child.pid, marker));
  signal?.addEventListener('abort', end);
  const closed = new Promise((done) => child.once('close', done));
  try {
    const [code, killer] = (await once(child, 'exit')) as [number | null, NodeJS.Signals | null];
    exit.code = code ?? 128 + (killer ? constants.signals[killer] : 0);
    let timer: NodeJS.Timeout | undefined;
    // The last turn of the event loop reads what is still in the pipes.
    await Promise.race([closed, new Promise((done) => (timer = setTimeout(() => setImmediate(done), DRAIN_MS)))]);
    clearTimeout(timer);
  } catch (error) {
    throw codeOf(error) === 'ENOENT'
      ? new WorkflowError(existsSync(cwd) ? `${program} is not on the PATH` : `The folder ${cwd} does not exist`)
      : error;
  } finally {
    signal?.removeEventListener('abort', end);
  }
  await ending;
  signal?.throwIfAborted();
  return exit;
}

/** A script that is long, or `isPrivate`, stays off the command line. */
export const runShell = (script: string, invocation: Invocation, isPrivate = false): Promise<Exit> =>
  isPrivate || Buffer.byteLength(script) > MAX_ARGUMENT_BYTES
    ? run(
        '/bin/sh',
        ['-c', '__debtmap_0=$(command -p cat <&3) && exec 3<&- && eval "$__debtmap_0"'],
        invocation,
        script,
      )
    : run('/bin/sh', ['-c', script], invocation);
