import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openWorkTree, withRunner } from '../git/repository.js';
import { outputOf } from '../git/runner.js';

const SUBMODULE_MODE = '160000';

/** The files that a sparse checkout leaves out, and the submodules that were not fetched. Paths are from `top`. */
export function listNotCheckedOut(top: string): Promise<string[]> {
  return withRunner(async (runner) => {
    const repository = await openWorkTree(runner, top, undefined);
    const records = outputOf(await repository.gitInWorkTree(top, ['ls-files', '-t', '--stage', '-z'])).records('\0');
    return records.flatMap((record) => {
      const [, tag, mode, path = ''] = /^(\S) (\d+) [^\t]*\t(.*)$/s.exec(record) ?? [];
      const isAbsent =
        mode === SUBMODULE_MODE ? !existsSync(join(top, path, '.git')) : tag === 'S' && !existsSync(join(top, path));
      return isAbsent ? path : [];
    });
  });
}
