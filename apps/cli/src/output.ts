import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { printable, printableJson, replaceFile } from '@debtmap/support';
import { UsageError } from './usage-error.js';

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Fails before the work rather than after it. */
export function checkDestination(file: string): void {
  if (isFolder(resolve(file))) throw new UsageError(`Cannot write ${file}: it is a folder`);
  if (!isFolder(dirname(resolve(file))))
    throw new UsageError(`Cannot write ${file}: the folder ${dirname(file)} does not exist`);
}

/** To a file, or else to stdout, whose errors `streams.ts` sees to. */
export async function writeOutput(chunks: Iterable<string | Uint8Array>, file?: string): Promise<void> {
  if (file !== undefined) {
    checkDestination(file);
    return replaceFile(file, chunks);
  }
  for (const chunk of chunks)
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain').catch(() => undefined);
}

export const warn = (warnings: string[]): void =>
  void process.stderr.write(warnings.map((warning) => `warning: ${printable(warning)}\n`).join(''));

export const toJson = (value: unknown, indent = 2): string => `${printableJson(value, indent)}\n`;
