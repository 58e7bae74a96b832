import { HistoryError } from '../error.js';
import type { MainlineCommit } from './mainline.js';
import { findMissing } from './objects.js';
import { PATCH_FORMAT, parsePatches, type Patch } from './patch-parser.js';
import { allBut, sourcesIn, unquote } from './paths.js';
import type { Repository } from './repository.js';
import type { GitResult } from './runner.js';

export interface Patches {
  /** One for each commit, in order. Fewer if objects are missing. */
  patches: Patch[];
  /** Files left out from some commit on, because a version of them is missing. */
  skippedPaths: string[];
  missingObjects: string[];
}

/** With more files than this missing, as in a partial clone, what is left would mislead. */
const MAX_SKIPPED_SHARE = 0.2;
const MAX_SKIPPED_PATHS = 100;
const MAX_FOLDERS = 30;
const OBJECT_ID = /\b[0-9a-f]{40,64}\b/;

/** The plumbing of `git log --first-parent`. It takes any list of commits, so it can resume and omit a root. */
const diffEach = (repository: Repository, commits: MainlineCommit[], args: string[]): Promise<GitResult> =>
  repository.tryGit(
    ['diff-tree', '--stdin', '-r', '--always', ...args],
    commits.map(({ id, parent = '' }) => `${id} ${parent}`),
  );

/** The path of each blob that the commits read or write, and those of the blobs that are not here. */
async function findMissingVersions(
  repository: Repository,
  commits: MainlineCommit[],
  pathspecs: string[],
): Promise<{ pathCount: number; missingPaths: string[]; missingBlobs: string[] }> {
  const { output } = await diffEach(repository, commits, ['--raw', '--no-renames', '--', ...pathspecs]);
  const versions = output.records('\n').flatMap((record) => {
    const [, before = '', after = '', path] = /^:\d+ \d+ (\w+) (\w+) \w+\t(.*)/.exec(record) ?? [];
    return path ? [before, after].filter((blob) => /[^0]/.test(blob)).map((blob) => ({ blob, path })) : [];
  });
  const missing = new Set(await findMissing(repository, [...new Set(versions.map(({ blob }) => blob))]));
  const missingPaths = new Set(versions.filter(({ blob }) => missing.has(blob)).map(({ path }) => unquote(path)));
  const pathCount = new Set(versions.map(({ path }) => path)).size;
  return { pathCount, missingPaths: [...missingPaths], missingBlobs: [...missing] };
}

/** Each commit's difference from its first parent, which it must have. */
export async function readPatches(
  repository: Repository,
  commits: MainlineCommit[],
  pathspecs: string[],
): Promise<Patches> {
  const patches: Patch[] = [];
  const readUntilFailure = async (from: MainlineCommit[], paths: string[]): Promise<string | null> => {
    const { output, failure } = await diffEach(repository, from, ['--raw', ...PATCH_FORMAT, '--', ...paths]);
    if (failure !== null && !OBJECT_ID.test(failure)) throw new HistoryError(`git failed: ${failure}`);
    // If git died, it may have done so within the last one.
    for (const patch of parsePatches(output).patches.slice(0, failure === null ? undefined : -1)) patches.push(patch);
    return failure;
  };
  const failure = await readUntilFailure(commits, pathspecs);
  if (failure === null) return { patches, skippedPaths: [], missingObjects: [] };

  const rest = commits.slice(patches.length);
  const { pathCount, missingPaths, missingBlobs } = await findMissingVersions(repository, rest, pathspecs);
  const missingObjects = [...(OBJECT_ID.exec(failure) ?? []), ...missingBlobs];
  const limit = Math.min(MAX_SKIPPED_PATHS, pathCount * MAX_SKIPPED_SHARE);
  if (missingPaths.length === 0 || missingPaths.length > limit) return { patches, skippedPaths: [], missingObjects };
  await readUntilFailure(rest, [...pathspecs, ...allBut(missingPaths)]);
  return { patches, skippedPaths: missingPaths, missingObjects };
}

/** The root, and the folders outside it that its files came from: git sees a rename only if it diffs both ends. */
export async function foldersToFollow(
  repository: Repository,
  commits: MainlineCommit[],
  extensions: string[],
): Promise<string[]> {
  const { prefix } = repository.location;
  if (prefix === '') return [prefix];
  const args = ['-M', '--diff-filter=R', '--name-status', '--', ...sourcesIn([''], extensions)];
  const folders = [prefix];
  // If git dies at a missing object, the renames before it still hold.
  for (const record of (await diffEach(repository, commits, args)).output.records('\n')) {
    const [, from, to] = record.split('\t').map(unquote);
    const isFollowed = (path: string): boolean => folders.some((folder) => path.startsWith(folder));
    if (from && to && isFollowed(to) && !isFollowed(from)) folders.push(from.slice(0, from.lastIndexOf('/') + 1));
  }
  return folders.length > MAX_FOLDERS ? [''] : folders;
}
