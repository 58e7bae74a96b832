import { join } from 'node:path';
import { findChanges } from '@debtmap/history/internal';
import type { CheckResult } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { findUpwards, isWithin } from '@debtmap/support';

/** Whether a check of the work tree had nothing to judge: no source file under its root differs from its commit. */
export async function hadNothingToJudge({ against, metadata: { project_root: root } }: CheckResult): Promise<boolean> {
  const top = findUpwards(root, '.git');
  if (!top || against.kind !== 'commit' || !against.commit) return false;
  const { files } = await findChanges(top, { since: against.commit, staged: false });
  return !files.some((file) => languagesOf(file).length > 0 && isWithin(root, join(top, file)));
}
