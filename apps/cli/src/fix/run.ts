import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { fixWorkflow, loadConfig } from '@debtmap/core';
import { runWorkflow } from '@debtmap/workflow';
import { Command } from 'commander';
import { checkDestination, toJson, writeOutput } from '../output.js';
import { warnOfSettings } from '../run-analysis.js';
import { refuseFlags, UsageError } from '../usage-error.js';
import { safe } from '../workflow/display.js';
import { checkQueueFlags } from '../workflow/flags.js';
import { keepInHome } from '../workflow/home-files.js';
import { follow } from '../workflow/jobs.js';
import { addChoiceFlags, addMeasureFlags, type FixFlags } from './flags.js';
import { checkRemovalFlags, optionsOf, tasksFor } from './steps.js';

/** Those flags of a group that were typed, as arguments again. */
function typedFlags(command: Command, addGroup: (command: Command) => Command): string[] {
  return addGroup(new Command()).options.flatMap((option) => {
    const [name, flag] = [option.attributeName(), option.long ?? ''];
    const value = command.getOptionValue(name) as string | number | boolean | string[];
    if (name === 'config' || command.getOptionValueSource(name) !== 'cli' || (value === false) !== option.negate)
      return [];
    if (typeof value === 'boolean') return flag;
    // Git does not track coverage reports, so the job's work tree has none.
    const isReport = /coverage|lcov/.test(flag);
    const values = [value].flat().map((each) => (isReport ? resolve(String(each)) : String(each)));
    return flag === '--plugin' || isReport ? values.flatMap((each) => [flag, each]) : [flag, values.join(',')];
  });
}

/** Commands run in the current folder, unless the one path is a folder outside it or a repository of its own. */
function placeFor(paths: string[]): { cwd: string; paths: string[] } {
  const real = paths.map((path) => {
    if (!existsSync(path)) throw new UsageError(`${path} does not exist`);
    return realpathSync(path);
  });
  const fromHere = real.map((path) => relative('.', path) || '.');
  const isOutside = (path: string): boolean => isAbsolute(path) || /^\.\.(?:[\\/]|$)/.test(path);
  const [only] = real.length === 1 ? real : [];
  if (only && statSync(only).isDirectory() && (fromHere.some(isOutside) || existsSync(join(only, '.git'))))
    return { cwd: only, paths: [] };
  if (fromHere.some(isOutside)) throw new UsageError('fix takes paths inside the current folder, or one other folder');
  return { cwd: '.', paths: fromHere.map((path) => (path.startsWith('-') ? `./${path}` : path)) };
}

async function showPlan(paths: string[], flags: FixFlags, cwd: string): Promise<void> {
  const { config } = loadConfig({ ...(await optionsOf([], flags)), cwd });
  const hasAgent = !!(flags.agent ?? config.fix.agent);
  const tasks = await tasksFor(paths, { ...flags, refactor: flags.refactor && !hasAgent }, cwd);
  const titles = tasks.map(({ title }, index) => `${index + 1}. ${title}`).join('\n');
  const text =
    tasks.length > 0
      ? [
          'The plan, which is not run:',
          titles,
          ...tasks.flatMap(({ prompt, rewrite }) => (prompt ?? rewrite?.diff)?.trim() ?? []),
        ].join('\n\n')
      : 'There is nothing to fix.';
  await writeOutput([flags.format === 'json' ? toJson(tasks) : `${safe(text)}\n`], flags.output);
}

function checkFlags(flags: FixFlags, command: Command): void {
  const { yes, format, verbose, queueName, remote } = flags;
  checkRemovalFlags(flags);
  if (flags.printWorkflow)
    refuseFlags(
      { yes, format, verbose, queue: command.getOptionValueSource('queue') === 'cli', queueName, remote },
      'cannot be used with --print-workflow',
    );
  if (flags.printWorkflow && /\.json$/i.test(flags.output ?? ''))
    throw new UsageError('--print-workflow writes YAML, and no JSON');
  checkQueueFlags(flags);
  if (flags.output !== undefined) checkDestination(flags.output);
}

export async function runFix(given: string[], typed: FixFlags, command: Command): Promise<void> {
  checkFlags(typed, command);
  const flags = { ...typed, format: typed.format ?? (/\.json$/i.test(typed.output ?? '') ? 'json' : undefined) };
  const { agent, test, setup, deadCode, output, maxAttempts, maxParallel, timeout } = flags;
  const { cwd, paths } = placeFor(given);
  const place = { cwd, configFile: flags.config && resolve(flags.config) };
  if (!flags.quiet) warnOfSettings(flags, { ...(await optionsOf([], flags)), ...place });
  if (flags.dryRun) return showPlan(paths, flags, cwd);
  const workflow = await fixWorkflow({
    ...place,
    deadCode,
    refactor: flags.refactor,
    config: {
      fix: {
        agent,
        test,
        setup,
        max_attempts: maxAttempts,
        max_parallel: maxParallel,
        timeout_seconds: timeout,
        min_improvement: flags.minImprovement,
      },
    },
    settings: typedFlags(command, addMeasureFlags),
    choice: [...typedFlags(command, addChoiceFlags), ...paths],
  });
  if (flags.printWorkflow) return writeOutput([workflow], output);
  // It is kept, since resuming reads it again.
  const file = await keepInHome(workflow, (hash) => `workflows/fix-${hash}.yml`);
  const summary: string[] = [];
  const onResult = (text: string): void => {
    summary.push(text);
    if (output === undefined && flags.format !== 'json') process.stdout.write(text);
  };
  const { metrics } = await follow(flags, (options) => runWorkflow(file, { ...options, cwd }), onResult);
  if (output !== undefined && flags.format !== 'json' && summary.length > 0) await writeOutput(summary, output);
  if (metrics?.failed && metrics.successful === 0) process.exitCode ??= 1;
}
