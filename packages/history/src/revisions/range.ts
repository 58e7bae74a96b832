import { openRepository, withRunner } from '../git/repository.js';
import { outputOf } from '../git/runner.js';
import { findBase, type ChangeSet } from './change-set.js';

/** What the commit `to` has beyond its merge base with `since`. `top` is the top of a work tree. */
export const findChangesUpTo = (top: string, since: string, to: string, signal?: AbortSignal): Promise<ChangeSet> =>
  withRunner(async (runner) => {
    const repository = await openRepository(runner, top, to);
    const base = await findBase(runner, repository, top, since, []);
    const args = ['diff-tree', '-r', '--name-only', '-z', '--ignore-submodules=all', base, repository.head];
    return { base, files: outputOf(await repository.git(args)).records('\0') };
  }, signal);
