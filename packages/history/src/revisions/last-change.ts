import { withRepository } from '../git/repository.js';

export interface LastChange {
  commit: string;
  /** The first one. A root commit has none. */
  parent?: string;
  /** A shallow clone ends at this commit, so the file may be older. */
  isCutOff: boolean;
}

/** The last commit up to HEAD that changed a file. `path` is relative to `top`, the top of a work tree. */
export const findLastChange = (top: string, path: string): Promise<LastChange | undefined> =>
  withRepository({ root: top }, async (repository) => {
    const first = async (args: string[]): Promise<string | undefined> =>
      (await repository.git(['--literal-pathspecs', 'rev-list', '-1', ...args])).records('\n')[0];
    const commit = await first([repository.head, '--', path]);
    if (!commit) return undefined;
    const parent = (await first(['--parents', commit]))?.split(' ')[1];
    return { commit, parent, isCutOff: repository.shallow.includes(commit) };
  });
