import { HistoryError } from '../error.js';
import type { Repository } from './repository.js';
import { outputOf } from './runner.js';

export interface TreeFile {
  /** Relative to the root. */
  path: string;
  blob: string;
}

/** The root's regular files in the head commit: no symbolic links or submodules. */
export async function listFiles(repository: Repository): Promise<TreeFile[]> {
  const { prefix } = repository.location;
  const args = ['--literal-pathspecs', 'ls-tree', '-r', '-z', repository.head, '--', ...(prefix ? [prefix] : [])];
  return outputOf(await repository.git(args))
    .records('\0')
    .flatMap((record) => {
      const [, blob, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(record) ?? [];
      return blob && path ? [{ path: path.slice(prefix.length), blob }] : [];
    });
}

/** Empty if the head commit has no such file. */
export async function readCommittedFile(repository: Repository, path: string): Promise<string> {
  const { output, failure } = await repository.git(['cat-file', 'blob', `${repository.head}:${path}`]);
  return failure === null ? output.text() : '';
}

export async function findMissing(repository: Repository, objects: string[]): Promise<string[]> {
  if (objects.length === 0) return [];
  const answers = outputOf(await repository.git(['cat-file', '--batch-check'], objects)).records('\n');
  return objects.filter((_, index) => answers[index]?.endsWith(' missing'));
}

/** The regular files in the index. */
export async function listStaged(repository: Repository, top: string): Promise<TreeFile[]> {
  return outputOf(await repository.gitInWorkTree(top, ['ls-files', '--stage', '-z']))
    .records('\0')
    .flatMap((record) => {
      const [, blob, stage, path] = /^100\d+ (\w+) (\d)\t(.*)$/s.exec(record) ?? [];
      if (path && stage !== '0') throw new HistoryError(`${path} has a conflict; resolve it and run "git add"`);
      return blob && path ? [{ path, blob }] : [];
    });
}
