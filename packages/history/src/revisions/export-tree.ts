import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { HistoryError, isSystemError } from '../error.js';
import { listFiles, listStaged, type TreeFile } from '../git/objects.js';
import { openRepository, openWorkTree, withRunner, type Repository } from '../git/repository.js';
import { outputOf } from '../git/runner.js';

/** Room for a SHA-256 id, a type and a size. */
const MAX_HEADER_BYTES = 128;

/** Git stores trees with names that it would refuse to check out. */
const isSafePath = (path: string): boolean =>
  !(sep === '\\' && /[\\:]/.test(path)) && !path.split('/').some((name) => /^(?:\.{0,2}|\.git[. ]*)$/i.test(name));

function writeNewFile(path: string, content: Buffer): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    // Where the file system ignores case, the first of two such names wins.
    if (!isSystemError(error) || error.code !== 'EEXIST') throw error;
  }
}

async function writeFiles(repository: Repository, listed: TreeFile[], folder: string): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) throw new HistoryError(`${folder} is not empty`);
  const files = listed.filter(({ path }) => isSafePath(path));
  const blobs = files.map(({ blob }) => blob);
  const contents = outputOf(await repository.git(['cat-file', '--batch'], blobs));
  const missing: string[] = [];
  let position = 0;
  for (const { path } of files) {
    const [header = ''] = contents.read(position, MAX_HEADER_BYTES).toString('latin1').split('\n', 1);
    position += header.length + 1;
    const [, type, size] = header.split(' ');
    if (size === undefined) {
      missing.push(path);
      continue;
    }
    if (type === 'blob') writeNewFile(join(folder, path), contents.read(position, Number(size)));
    position += Number(size) + 1;
  }
  return missing;
}

/** Writes the root's regular files as of a commit into an empty folder, byte for byte. Returns those whose blobs are missing. */
export function exportTree(
  root: string,
  commit: string,
  folder: string,
  isWanted: (path: string) => boolean,
): Promise<string[]> {
  return withRunner(async (runner) => {
    const repository = await openRepository(runner, root, commit);
    return writeFiles(
      repository,
      (await listFiles(repository)).filter(({ path }) => isWanted(path)),
      folder,
    );
  });
}

/** The same for what is staged. `top` is the top of a work tree. */
export function exportStaged(
  top: string,
  indexFile: string | undefined,
  folder: string,
  isWanted: (path: string) => boolean,
): Promise<string[]> {
  return withRunner(async (runner) => {
    const repository = await openWorkTree(runner, top, indexFile);
    return writeFiles(
      repository,
      (await listStaged(repository, top)).filter(({ path }) => isWanted(path)),
      folder,
    );
  });
}
