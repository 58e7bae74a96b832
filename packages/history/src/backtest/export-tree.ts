import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { HistoryError, isSystemError } from '../error.js';
import { listFiles } from '../git/objects.js';
import { openRepository, withRunner } from '../git/repository.js';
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

/** Writes the root's regular files as of a commit into an empty folder, byte for byte. Missing blobs are skipped. */
export function exportTree(
  root: string,
  commit: string,
  folder: string,
  isWanted: (path: string) => boolean,
): Promise<void> {
  return withRunner(async (runner) => {
    const repository = await openRepository(runner, root, commit);
    mkdirSync(folder, { recursive: true });
    if (readdirSync(folder).length > 0) throw new HistoryError(`${folder} is not empty`);
    const files = (await listFiles(repository)).filter(({ path }) => isSafePath(path) && isWanted(path));
    const blobs = files.map(({ blob }) => blob);
    const contents = outputOf(await repository.git(['cat-file', '--batch'], blobs));
    let position = 0;
    for (const { path } of files) {
      const [header = ''] = contents.read(position, MAX_HEADER_BYTES).toString('latin1').split('\n', 1);
      position += header.length + 1;
      const [, type, size] = header.split(' ');
      if (size === undefined) continue;
      if (type === 'blob') writeNewFile(join(folder, path), contents.read(position, Number(size)));
      position += Number(size) + 1;
    }
  });
}
