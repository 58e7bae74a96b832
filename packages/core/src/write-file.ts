import { randomBytes } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { InputError, reasonOf } from './errors.js';

async function replace(file: string, chunks: Iterable<string>): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFile(file, chunks);
  const target = existing ? realpathSync(file) : file;
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    await writeFile(draft, chunks, { flag: 'wx', mode: existing?.mode });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/**
 * Writes beside the file and then renames, so that a failure leaves the old content whole.
 * @throws {InputError} when it cannot.
 */
export const replaceFile = (file: string, chunks: Iterable<string>): Promise<void> =>
  replace(file, chunks).catch((error: unknown) => {
    throw new InputError(`Cannot write ${file}: ${reasonOf(error)}`, { cause: error });
  });
