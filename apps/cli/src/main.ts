#!/usr/bin/env node
import { setImmediate } from 'node:timers/promises';
import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { cleanUpOnSignals } from './signals.js';
import { guardStreams } from './streams.js';
import { UsageError } from './usage-error.js';

const BAD_INPUT = 2;

/** The system names a path, and not the variable that it came from. */
function hintFor(error: Error): string {
  const path = 'path' in error ? String(error.path) : '';
  const name = ['DEBTMAP_HOME', 'TMPDIR'].find((each) => process.env[each] && path.startsWith(process.env[each]));
  return name ? `. That path comes from ${name}` : '';
}

async function report(error: unknown): Promise<number> {
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  // Commander has printed the help of a command that was given no subcommand.
  if (error instanceof CommanderError && error.code === 'commander.help') return BAD_INPUT;
  const [{ DebtmapError }, { printable }] = await Promise.all([import('@debtmap/core'), import('@debtmap/support')]);
  // What the system refuses, such as a full disk, is no bug either.
  const isExpected =
    error instanceof Error &&
    ([DebtmapError, UsageError, CommanderError].some((kind) => error instanceof kind) ||
      error.name === 'WorkflowError' ||
      'syscall' in error);
  const text = isExpected
    ? error.message.replace(/^error: /, '') + hintFor(error)
    : `debtmap failed, which is a bug. ${error instanceof Error ? (error.stack ?? '') : String(error)}`;
  process.stderr.write(`error: ${text.split('\n').map(printable).join('\n')}\n`);
  return BAD_INPUT;
}

guardStreams(BAD_INPUT);
cleanUpOnSignals();

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = await report(error);
}

// A signal that came during the last stretch of work is handled only in a whole turn of the event loop.
await setImmediate().then(() => setImmediate());
// Left to itself, Node waits for the compiler's queue and takes the heap apart first.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
