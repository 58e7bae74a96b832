import { join } from 'node:path';
import { findChanges } from '@debtmap/history/internal';
import type { CheckResult } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { findUpwards, isWithin, relativePath } from '@debtmap/support';

/** The source files under `root` that differ from the old side. Undefined unless the work tree is compared with a commit. */
export async function changedSourceFiles(root: string, against: CheckResult['against']): Promise<string[] | undefined> {
  const top = findUpwards(root, '.git');
  if (!top || against.kind !== 'commit' || !against.commit || against.staged || against.to) return undefined;
  const { files } = await findChanges(top, { since: against.commit, staged: false });
  const paths = files
    .map((file) => join(top, file))
    .filter((path) => languagesOf(path).length > 0 && isWithin(root, path));
  return paths.map((path) => relativePath(root, path));
}
