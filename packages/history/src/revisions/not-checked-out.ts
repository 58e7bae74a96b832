import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withRepository } from '../git/repository.js';

const SUBMODULE_MODE = '160000';

/** The files that a sparse checkout leaves out, and the submodules that were not fetched. Paths are from `top`. */
export function listNotCheckedOut(top: string): Promise<string[]> {
  return withRepository({ root: top, isTop: true }, async (repository) => {
    const records = (await repository.gitInWorkTree(['ls-files', '-t', '--stage', '-z'])).records('\0');
    return records.flatMap((record) => {
      const [, tag, mode, path = ''] = /^(\S) (\d+) [^\t]*\t(.*)$/s.exec(record) ?? [];
      const isAbsent =
        mode === SUBMODULE_MODE ? !existsSync(join(top, path, '.git')) : tag === 'S' && !existsSync(join(top, path));
      return isAbsent ? path : [];
    });
  });
}
