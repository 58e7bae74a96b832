import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { HistoryError, isSystemError } from '../error.js';
import { findConversions } from '../git/attributes.js';
import { readIndexEntries } from '../git/index-entries.js';
import { forEachBlob, listFiles, listStaged, type TreeFile } from '../git/objects.js';
import { quote } from '../git/paths.js';
import { openRepository, openWorkTree, withRunner, type Repository } from '../git/repository.js';
import { outputOf } from '../git/runner.js';
import { unfilter, type FilteredFile } from './filtered.js';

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

/** Lets git apply `ident` and `working-tree-encoding`. Paths are from the top. */
async function convertBuiltIn(repository: Repository, top: string, files: TreeFile[]): Promise<string> {
  const [indexFile, folder] = [join(repository.standIn, 'export-index'), join(repository.standIn, 'converted')];
  const input = files.map(({ path, blob }) => `100644 ${blob}\t${quote(path)}`);
  outputOf(await repository.gitInWorkTree(top, ['update-index', '--index-info'], { input, indexFile }));
  outputOf(
    await repository.gitInWorkTree(top, ['checkout-index', '--all', '--force', `--prefix=${folder}/`], { indexFile }),
  );
  return folder;
}

async function writeFiles(
  repository: Repository,
  listed: TreeFile[],
  folder: string,
  commit?: string,
): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) throw new HistoryError(`${folder} is not empty`);
  const { workTree: top, prefix } = repository.location;
  const files = listed.filter(({ path }) => isSafePath(path)).map(({ path, blob }) => ({ path: prefix + path, blob }));
  const write = (path: string, content: Buffer): void => writeNewFile(join(folder, path.slice(prefix.length)), content);
  const paths = files.map(({ path }) => path);
  const conversions = top === null ? undefined : await findConversions(repository, top, paths, commit);
  const [filtered, converted] = [[] as Omit<FilteredFile, 'entry'>[], [] as TreeFile[]];
  const missing = await forEachBlob(repository, files, (file, stored) => {
    const filter = conversions?.filters.get(file.path);
    if (filter) filtered.push({ ...file, filter, stored });
    else if (conversions?.builtIn.has(file.path)) converted.push(file);
    else write(file.path, stored);
  });
  if (top !== null && converted.length > 0) {
    const source = await convertBuiltIn(repository, top, converted);
    for (const { path } of converted) write(path, readFileSync(join(source, path)));
  }
  if (top !== null && filtered.length > 0) {
    const entries = await readIndexEntries(repository, top);
    for (const file of filtered)
      write(file.path, await unfilter(repository, top, { ...file, entry: entries.get(file.path) }));
  }
  return missing.map(({ path }) => path.slice(prefix.length));
}

/**
 * Writes the root's regular files as of a commit into an empty folder, as a checkout would, line ends aside. Returns those
 * whose blobs are missing.
 */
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
      repository.head,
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
