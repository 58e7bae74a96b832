// A project as git has it, written to a temporary folder.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { evidenceKindOf } from '@debtmap/call-graph/internal';
import { HistoryError } from '@debtmap/history/internal';
import { InputError } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { onExit } from '@debtmap/support';

export function isAnalysisInput(path: string): boolean {
  const name = posix.basename(path);
  return languagesOf(name).length > 0 || evidenceKindOf(name) !== null;
}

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
