import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { attempt, reasonOf, replaceFile } from '@debtmap/support';

const WRITE_BITS = 0o222;

/** Renaming over a file needs no right to write it, and root has every right, so both are looked at. */
function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & WRITE_BITS) === 0;
  } catch {
    return true;
  }
}

/** Replaces a file's content at once. Returns why it did not, and the file is then as it was. */
export async function saveSource(file: string, read: Buffer, rewritten: Buffer): Promise<string | undefined> {
  if (!attempt(() => readFileSync(file).equals(read))) return 'It changed after it was read, so it was not written';
  if (isReadOnly(file)) return 'It is read-only, so it was not written';
  return replaceFile(file, [rewritten]).then(
    () => undefined,
    (error: unknown) => `It could not be written: ${reasonOf(error instanceof Error ? error.cause : error)}`,
  );
}
