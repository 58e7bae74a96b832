import { randomBytes } from 'node:crypto';
import { createWriteStream, fchmodSync, fchownSync, openSync, realpathSync, rmSync, statSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@debtmap/model/internal';
import { attempt } from './attempt.js';
import { reasonOf } from './errors.js';
import { onExit } from './on-exit.js';

async function replace(file: string, chunks: Iterable<string | Uint8Array>): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeFile(file, chunks);
  const target = existing ? realpathSync(file) : file;
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  const remove = (): void => rmSync(draft, { force: true });
  // Made on this thread, so that it cannot appear after an exit has looked for it.
  const fd = openSync(draft, 'wx', existing?.mode);
  const cancel = onExit(remove);
  if (existing) {
    // Only root may give a file away, and some file systems have no modes. The umask has narrowed the mode.
    attempt(() => fchownSync(fd, existing.uid, existing.gid));
    attempt(() => fchmodSync(fd, existing.mode));
  }
  try {
    await pipeline(chunks, createWriteStream(draft, { fd }));
    await rename(draft, target);
  } finally {
    cancel();
    remove();
  }
}

/**
 * Writes beside the file and then renames, so that a failure leaves the old content whole.
 * @throws {InputError} when it cannot.
 */
export const replaceFile = (file: string, chunks: Iterable<string | Uint8Array>): Promise<void> =>
  replace(file, chunks).catch((error: unknown) => {
    throw new InputError(`Cannot write ${file}: ${reasonOf(error)}`, { cause: error });
  });
