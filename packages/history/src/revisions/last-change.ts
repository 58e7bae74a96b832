import { openRepository, withRunner } from '../git/repository.js';
import { outputOf } from '../git/runner.js';

export interface LastChange {
  commit: string;
  /** The first one. A root commit has none. */
  parent?: string;
  /** A shallow clone ends at this commit, so the file may be older. */
  isCutOff: boolean;
}

/** The last commit up to HEAD that changed a file. `path` is relative to `top`, the top of a work tree. */
export const findLastChange = (top: string, path: string): Promise<LastChange | undefined> =>
  withRunner(async (runner) => {
    const repository = await openRepository(runner, top);
    const first = async (args: string[]): Promise<string | undefined> =>
      outputOf(await repository.git(['--literal-pathspecs', 'rev-list', '-1', ...args])).records('\n')[0];
    const commit = await first([repository.head, '--', path]);
    if (!commit) return undefined;
    return {
      commit,
      parent: (await first(['--parents', commit]))?.split(' ')[1],
      isCutOff: repository.shallow.includes(commit),
    };
  });
