import { HistoryError } from '../error.js';
import type { Repository } from './repository.js';

/** Room for a SHA-256 id, a type and a size. */
const MAX_HEADER_BYTES = 128;

export interface TreeFile {
  /** Relative to the root. */
  path: string;
  blob: string;
}

/** The root's regular files in the head commit: no symbolic links or submodules. */
export async function listFiles(repository: Repository): Promise<TreeFile[]> {
  const { prefix } = repository.location;
  const args = ['--literal-pathspecs', 'ls-tree', '-r', '-z', repository.head, '--', ...(prefix ? [prefix] : [])];
  return (await repository.git(args)).records('\0').flatMap((record) => {
    const [, blob, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(record) ?? [];
    return blob && path ? [{ path: path.slice(prefix.length), blob }] : [];
  });
}

/** Those of them that have one of the extensions. */
export const listSources = async (repository: Repository, extensions: string[]): Promise<TreeFile[]> =>
  (await listFiles(repository)).filter(({ path }) => extensions.some((extension) => path.endsWith(`.${extension}`)));

/** Returns the files whose blobs are missing. */
export async function forEachBlob(
  repository: Repository,
  files: TreeFile[],
  visit: (file: TreeFile, content: Buffer) => void,
): Promise<TreeFile[]> {
  if (files.length === 0) return [];
  const blobs = files.map(({ blob }) => blob);
  const contents = await repository.git(['cat-file', '--batch'], blobs);
  const missing: TreeFile[] = [];
  let position = 0;
  for (const file of files) {
    const [header = ''] = contents.read(position, MAX_HEADER_BYTES).toString('latin1').split('\n', 1);
    position += header.length + 1;
    const [, type, size] = header.split(' ');
    if (size === undefined) {
      missing.push(file);
      continue;
    }
    if (type === 'blob') visit(file, contents.read(position, Number(size)));
    position += Number(size) + 1;
  }
  return missing;
}

export async function findMissing(repository: Repository, objects: string[]): Promise<string[]> {
  if (objects.length === 0) return [];
  const answers = (await repository.git(['cat-file', '--batch-check'], objects)).records('\n');
  return objects.filter((_, index) => answers[index]?.endsWith(' missing'));
}

/** The regular files in the index. */
export async function listStaged(repository: Repository): Promise<TreeFile[]> {
  return (await repository.gitInWorkTree(['ls-files', '--stage', '-z'])).records('\0').flatMap((record) => {
    const [, blob, stage, path] = /^100\d+ (\w+) (\d)\t(.*)$/s.exec(record) ?? [];
    if (path && stage !== '0') throw new HistoryError(`${path} has a conflict; resolve it and run "git add"`);
    return blob && path ? [{ path, blob }] : [];
  });
}
