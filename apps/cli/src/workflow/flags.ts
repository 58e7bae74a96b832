import { Option, type Command } from 'commander';
import { wholeNumber } from '../flag-values.js';
import { refuseFlags, UsageError } from '../usage-error.js';

export interface QueueFlags {
  queue?: string;
  queueName?: string;
  remote?: string;
}

export interface JobFlags extends QueueFlags {
  yes?: boolean;
  maxParallel?: number;
  parallel?: number | boolean;
  format?: string;
  output?: string;
  verbose?: boolean;
  quiet?: boolean;
}

export function checkQueueFlags({ queue, queueName, remote }: QueueFlags): void {
  if (!queue) refuseFlags({ queueName, remote }, 'needs --queue');
}

/** A job may be named by an argument or by a flag. */
export function oneJobOf(...names: (string | undefined)[]): string | undefined {
  const [job, other] = new Set(names.filter((name) => name !== undefined));
  if (other !== undefined) throw new UsageError(`Name one job, and not both ${job ?? ''} and ${other}`);
  return job;
}

export const addFormatFlag = (command: Command, formats = ['terminal', 'json']): Command =>
  command.addOption(
    new Option('-f, --format <format>', `what to write; by default ${formats[0] ?? ''}`).choices(formats),
  );

export const addQueueFlags = (command: Command): Command =>
  command
    .optionsGroup('Many machines:')
    .addOption(new Option('--queue <url>', 'a Redis, as redis://host:6379').env('DEBTMAP_QUEUE'))
    .option('--queue-name <name>', 'one for each project that shares it (default: debtmap)')
    .option('--remote <name>', 'the git remote through which commits travel (default: origin)');

export const addJobFlags = (command: Command): Command =>
  addQueueFlags(
    addFormatFlag(command.optionsGroup('The job:'))
      .option('-y, --yes', 'merge into your branch at the end, without asking')
      .option('--max-parallel <n>', 'items at a time', wholeNumber(1))
      .option('-v, --verbose', "also show each item's steps and output")
      .option('-q, --quiet', 'show no progress and no output of steps'),
  );
