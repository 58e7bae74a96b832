// A temporary folder, for a project as git has it.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HistoryError } from '@debtmap/history/internal';
import { InputError } from '@debtmap/model';
import { onExit } from '@debtmap/support';

/** Removes the folder afterwards. What goes wrong in git is an `InputError` that starts with `failure`. */
export async function withScratch<Result>(failure: string, use: (folder: string) => Promise<Result>): Promise<Result> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'debtmap-revision-')));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  const cancel = onExit(remove);
  try {
    return await use(scratch);
  } catch (error) {
    throw error instanceof HistoryError ? new InputError(`${failure}: ${error.message}`, { cause: error }) : error;
  } finally {
    cancel();
    remove();
  }
}
