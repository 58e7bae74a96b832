// The actions that start a program.
import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { WorkflowError } from '../errors.js';
import { MAX_ARGUMENT_BYTES, run, runShell, type Invocation, type Stream } from '../process/run.js';
import { compileShell } from '../text/shell.js';
import { fieldOf, interpolate, textOf } from '../text/variables.js';
import { judgeResult, resultIn } from './agent-result.js';
import type { Context, StepOutcome, Place } from './context.js';

async function masked(
  context: Context,
  { cwd, env }: Place,
  write: Context['write'],
  start: (invocation: Invocation) => Promise<StepOutcome>,
): Promise<StepOutcome> {
  const streamOf = (stream: Stream): ReturnType<typeof context.environment.secrets.stream> =>
    context.environment.secrets.stream((text) => write(stream, text));
  const streams = { stdout: streamOf('stdout'), stderr: streamOf('stderr') };
  try {
    return await start({
      cwd,
      env: { ...env, ...context.marker },
      signal: context.signal,
      onOutput: (stream, text) => streams[stream].write(text),
    });
  } finally {
    streams.stdout.end();
    streams.stderr.end();
  }
}

const holdsSecret = ({ environment }: Context, text: string): boolean => environment.secrets.mask(text) !== text;

export function shell(command: string, place: Place, context: Context, input?: string): Promise<StepOutcome> {
  const script = compileShell(command, place);
  return masked(context, place, context.write, (invocation) =>
    runShell(script, { ...invocation, input }, holdsSecret(context, script)),
  );
}

/** Its output is data, and is not shown. */
export async function outputOf(command: string, place: Place, context: Context): Promise<string> {
  const { code, stdout, stderr } = await shell(command, place, { ...context, write: () => undefined });
  if (code !== 0) throw new WorkflowError(`"${command}" ended with exit code ${code}: ${stderr.trim().slice(-2000)}`);
  return stdout;
}

export async function agent(
  prompt: string,
  named: string | undefined,
  place: Place,
  context: Context,
): Promise<StepOutcome> {
  const command = named ?? context.agents.command ?? place.env.DEBTMAP_AGENT;
  if (!command)
    throw new WorkflowError('An agent step needs a command: set agent_command in the workflow, or DEBTMAP_AGENT');
  const outcome = await shell(command, place, context, interpolate(prompt, place));
  return judgeResult(resultIn(outcome.stdout), outcome, "the agent's command", context);
}

export async function claude(template: string, place: Place, context: Context): Promise<StepOutcome> {
  const prompt = interpolate(template, place);
  const isArgument =
    Buffer.byteLength(prompt) < MAX_ARGUMENT_BYTES && !/^-|\0/.test(prompt) && !holdsSecret(context, prompt);
  const args = [
    ...context.agents.claudeArgs,
    '--output-format',
    'stream-json',
    '--verbose',
    '--print',
    ...(isArgument ? [prompt] : []),
  ];
  const log = join(context.logFolder, `claude-${Date.now()}-${randomBytes(3).toString('hex')}.jsonl`);
  mkdirSync(context.logFolder, { recursive: true, mode: 0o700 });
  appendFileSync(log, '');
  const write: Context['write'] = (stream, text) =>
    stream === 'stdout' ? appendFileSync(log, text) : context.write(stream, text);
  const exit = await masked(context, place, write, (invocation) =>
    run('claude', args, { ...invocation, input: isArgument ? undefined : prompt }),
  );
  const last = resultIn(exit.stdout);
  const stdout = last ? `${textOf(fieldOf(last, 'result'))}\n` : exit.stdout;
  context.write('stdout', context.environment.secrets.mask(stdout));
  return judgeResult(last, { ...exit, stdout, log }, 'claude_args', context);
}
