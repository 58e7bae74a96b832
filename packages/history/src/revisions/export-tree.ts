import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { isSystemError } from '@debtmap/support';
import { HistoryError } from '../error.js';
import { findConversions } from '../git/attributes.js';
import { readIndexEntries } from '../git/index-entries.js';
import { forEachBlob, listFiles, listStaged, type TreeFile } from '../git/objects.js';
import { quote } from '../git/paths.js';
import { withRepository, type Repository } from '../git/repository.js';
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

type IsWanted = (path: string) => boolean;
type Write = (path: string, content: Buffer) => void;

/** Lets git apply `ident` and `working-tree-encoding`. */
async function writeConverted(repository: Repository, files: TreeFile[], write: Write): Promise<void> {
  if (files.length === 0) return;
  const [indexFile, folder] = [join(repository.standIn, 'export-index'), join(repository.standIn, 'converted')];
  const input = files.map(({ path, blob }) => `100644 ${blob}\t${quote(path)}`);
  await repository.gitInWorkTree(['update-index', '--index-info'], input, indexFile);
  await repository.gitInWorkTree(['checkout-index', '--all', '--force', `--prefix=${folder}/`], [], indexFile);
  for (const { path } of files) write(path, await readFile(join(folder, path)));
}

async function writeFiltered(repository: Repository, files: FilteredFile[], write: Write): Promise<void> {
  if (files.length === 0) return;
  const entries = await readIndexEntries(repository);
  for (const file of files) write(file.path, await unfilter(repository, file, entries.get(file.path)));
}

/** Paths are from the top. Returns the files whose blobs are missing. */
async function checkOut(repository: Repository, files: TreeFile[], write: Write, commit?: string): Promise<TreeFile[]> {
  if (repository.location.workTree === null)
    return forEachBlob(repository, files, ({ path }, stored) => write(path, stored));
  const paths = files.map(({ path }) => path);
  const { filters, builtIn } = await findConversions(repository, paths, commit);
  const [filtered, converted] = [[] as FilteredFile[], [] as TreeFile[]];
  const missing = await forEachBlob(repository, files, (file, stored) => {
    const filter = filters.get(file.path);
    if (filter) filtered.push({ ...file, filter, stored });
    else if (builtIn.has(file.path)) converted.push(file);
    else write(file.path, stored);
  });
  await writeConverted(repository, converted, write);
  await writeFiltered(repository, filtered, write);
  return missing;
}

/** The files of a commit, or with none, those that are staged. */
async function writeFiles(
  repository: Repository,
  folder: string,
  isWanted: IsWanted,
  commit?: string,
): Promise<string[]> {
  const listed = await (commit ? listFiles(repository) : listStaged(repository));
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) throw new HistoryError(`${folder} is not empty`);
  const { prefix } = repository.location;
  const wanted = listed.filter(({ path }) => isWanted(path) && isSafePath(path));
  const files = wanted.map(({ path, blob }) => ({ path: prefix + path, blob }));
  const write: Write = (path, content) => writeNewFile(join(folder, path.slice(prefix.length)), content);
  return (await checkOut(repository, files, write, commit)).map(({ path }) => path.slice(prefix.length));
}

/**
 * Writes the root's regular files as of a commit into an empty folder, as a checkout would, line ends aside. Returns those
 * whose blobs are missing.
 */
export const exportTree = (root: string, commit: string, folder: string, isWanted: IsWanted): Promise<string[]> =>
  withRepository({ root, revision: commit }, (repository) => writeFiles(repository, folder, isWanted, repository.head));

/** The same for what is staged. `top` is the top of a work tree. */
export const exportStaged = (
  top: string,
  indexFile: string | undefined,
  folder: string,
  isWanted: IsWanted,
): Promise<string[]> =>
  withRepository({ root: top, isTop: true, indexFile }, (repository) => writeFiles(repository, folder, isWanted));
