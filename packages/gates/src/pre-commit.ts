// The pre-commit framework runs one command line at every stage, and tells in the environment what it is asking about.
import { withScratch } from '@debtmap/engine/internal';
import { findChanges } from '@debtmap/history/internal';
import type { CheckOptions } from './check-options.js';
import { findCheckout } from './snapshot.js';

/** What `staged` stands for when pre-commit runs it. Any other options come back as they are. */
export async function underPreCommit(options: CheckOptions): Promise<CheckOptions> {
  const { env = {}, staged, since } = options;
  if (!staged || !env.PRE_COMMIT) return options;
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_LOCAL_BRANCH: pushed } = env;
  if (from && to) return { ...options, staged: false, since: since ?? from, to };
  // The first push to a remote has no commit to start from.
  if (pushed) return { ...options, staged: false, all: since === undefined, to: pushed };
  // Git names the index for the hooks of a commit. Outside of one, nothing staged is the only sign of --all-files.
  if (since !== undefined || env.GIT_INDEX_FILE) return options;
  const { top } = findCheckout(options);
  const { files } = await withScratch('Cannot read the index', () => findChanges(top, { since: 'HEAD', staged }));
  return files.length > 0 ? options : { ...options, staged: false, all: true };
}
