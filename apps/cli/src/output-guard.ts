// Keeps every command from writing its result over a file that the project or the run needs.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { roleOfFile, roleOfFileName, type FileRole } from '@debtmap/core';
import { ancestors } from '@debtmap/support';
import type { Command } from 'commander';
import { UsageError } from './usage-error.js';

/** What a flag's or an argument's placeholder is called when it takes a file. */
const TAKES_FILES = /\b(?:file|path|report)s?\b/;

/** Undefined for whatever the system refuses. Writing the file will then say why. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}

/** The regular files that a path may lead to. Node and the system differ on a `..` that follows a link. */
const filesAt = (path: string): string[] =>
  [realpathSync, realpathSync.native]
    .flatMap((follow) => attempt(() => follow(path)) ?? [])
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());

function pathsGivenTo(command: Command): string[] {
  const fromFlags = command.options
    .filter((option) => option.attributeName() !== 'output' && TAKES_FILES.test(/[<[].*/.exec(option.flags)?.[0] ?? ''))
    .map((option): unknown => command.getOptionValue(option.attributeName()));
  const fromArguments = command.registeredArguments.map((argument, index): unknown =>
    TAKES_FILES.test(argument.name()) ? command.processedArgs[index] : undefined,
  );
  return [...fromFlags, ...fromArguments].flat().filter((value) => typeof value === 'string');
}

/** Settings or a manifest may be a link to a file of any name. */
const linksAround = (paths: string[]): string[] =>
  [...new Set(paths.flatMap((path) => ancestors(resolve(path))))].flatMap((folder) =>
    (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      .filter((entry) => entry.isSymbolicLink())
      .map(({ name }) => join(folder, name)),
  );

function roleWrittenBy(command: Command): FileRole | undefined {
  if (command.name() === 'baseline') return 'baseline';
  return command.getOptionValue('printWorkflow') ? 'workflow or settings file' : undefined;
}

export async function guardDestination(destination: string, command: Command): Promise<void> {
  const files = [...new Set(filesAt(destination))];
  if (files.length === 0) return;
  const isDestination = (path: string): boolean => filesAt(path).some((file) => files.includes(file));
  const inputs = command.getOptionValue('output') === undefined ? [] : pathsGivenTo(command);
  const names = [resolve(destination), ...linksAround(['.', ...inputs]).filter(isDestination)];
  const role = [...names.map(roleOfFileName), ...(await Promise.all(files.map(roleOfFile)))].find(
    (each) => each && each !== roleWrittenBy(command),
  );
  if (role) throw new UsageError(`Cannot write ${destination}: it is a ${role}, which would be lost`);
  if (inputs.some(isDestination))
    throw new UsageError(`Cannot write ${destination}: it is an input of this run, which would be lost`);
}
