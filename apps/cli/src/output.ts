import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { printable, replaceFile } from '@debtmap/core';
import { UsageError } from './usage-error.js';

/** How stdout can be written to. NO_COLOR wins over FORCE_COLOR. */
export function terminalTraits({ env, stdout }: Pick<NodeJS.Process, 'env' | 'stdout'> = process): {
  color: boolean;
  width?: number;
} {
  const isForced = !!env.FORCE_COLOR && !['0', 'false'].includes(env.FORCE_COLOR);
  const isCapable = stdout.isTTY && env.TERM !== 'dumb' && !env.FORCE_COLOR;
  const width = (stdout.isTTY && stdout.columns) || Number(env.COLUMNS);
  return { color: !env.NO_COLOR && (isForced || isCapable), width: width > 0 ? width : undefined };
}

/** Fails before the work rather than after it. */
export function checkDestination(file: string): void {
  const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
  if (isFolder(resolve(file))) throw new UsageError(`Cannot write ${file}: it is a folder`);
  if (!isFolder(dirname(resolve(file))))
    throw new UsageError(`Cannot write ${file}: the folder ${dirname(file)} does not exist`);
}

/** To a file, or else to stdout. */
export async function writeOutput(chunks: Iterable<string>, file?: string): Promise<void> {
  if (file !== undefined) return replaceFile(file, chunks);
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

export const warn = (warnings: string[]): void =>
  void process.stderr.write(warnings.map((warning) => `warning: ${printable(warning)}\n`).join(''));

/** JSON.stringify leaves these control characters as they are, and a terminal would act on them. */
export const toJson = (value: unknown, indent = 2): string =>
  `${JSON.stringify(value, null, indent).replace(/[\u007f-\u009f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)}\n`;
