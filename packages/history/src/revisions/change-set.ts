import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HistoryError, NoCommitError } from '../error.js';
import { readIndexEntries } from '../git/index-entries.js';
import { locate } from '../git/locate.js';
import { listStaged } from '../git/objects.js';
import { UNSHALLOW, withRepository, type Repository } from '../git/repository.js';
import { listUntracked } from '../uncommitted.js';

export interface ChangeOptions {
  /** The change is what HEAD and the work tree have beyond their merge base with this. */
  since: string;
  /** The index stands in for the work tree. */
  staged: boolean;
  /** What git names in `GIT_INDEX_FILE` for a hook. */
  indexFile?: string;
  signal?: AbortSignal;
}

/** Paths are relative to the top of the work tree. */
export interface ChangeSet {
  /** Null before the first commit. */
  base: string | null;
  /** Those that may differ from the base. */
  files: string[];
  /** The commit that a merge under way brings in. */
  merging?: string;
}

/** A name that is safe to paste into a shell. */
const PLAIN_REF = /^\w[\w./-]*$/;

function cureFor(ref: string, { shallow }: Repository): string {
  const [, remote, branch] = /^(?:refs\/remotes\/)?(origin|upstream)\/(.+)$/.exec(ref) ?? [];
  const fetch = `git fetch${shallow.length > 0 ? ' --unshallow' : ''}`;
  if (ref.includes('..')) return 'name the older end of the range alone';
  if (!PLAIN_REF.test(ref))
    return shallow.length > 0 ? `the clone is shallow, so ${UNSHALLOW}` : '"git log --oneline" lists the commits';
  if (/^[0-9a-f]{7,64}$/.test(ref)) return `run "${fetch} origin${ref.length >= 40 ? ` ${ref}` : ''}"`;
  return remote && branch
    ? `run "${fetch} ${remote} ${branch}:refs/remotes/${remote}/${branch}"`
    : `try origin/${ref}, or run "${fetch} origin ${ref}:${ref}"`;
}

async function findBase(repository: Repository, top: string, since: string, others: string[]): Promise<string> {
  const { commit } = await locate(repository.runner, top, since).catch((error: unknown) => {
    throw error instanceof NoCommitError ? new HistoryError(`${error.message}; ${cureFor(since, repository)}`) : error;
  });
  const [base] = (await repository.tryGit(['merge-base', commit, repository.head, ...others])).output.records('\n');
  if (base) return base;
  throw new HistoryError(
    repository.shallow.length > 0
      ? `the clone is too shallow to hold the commit where HEAD left "${since}"; ${UNSHALLOW}`
      : `"${since}" and HEAD have no commit in common`,
  );
}

function mergeHeadsOf({ location }: Repository): string[] {
  const file = join(location.gitFolder, 'MERGE_HEAD');
  return existsSync(file) ? (readFileSync(file, 'utf8').match(/^[0-9a-f]{40,64}$/gm) ?? []) : [];
}

/** Edited files that git has been told not to look at. */
async function listOverlooked(repository: Repository): Promise<string[]> {
  const entries = [...(await readIndexEntries(repository))];
  return entries.filter(([, entry]) => entry.isAssumedUnchanged && !entry.isUntouched()).map(([path]) => path);
}

/** `top` is the top of a work tree. */
export function findChanges(top: string, { since, staged, indexFile, signal }: ChangeOptions): Promise<ChangeSet> {
  return withRepository({ root: top, isTop: true, indexFile, signal }, async (repository) => {
    const untracked = staged ? [] : await listUntracked(repository);
    if (/^0+$/.test(repository.head)) {
      if (since !== 'HEAD') throw new HistoryError('the repository has no commits yet');
      const files = (await listStaged(repository)).map(({ path }) => path);
      return { base: null, files: [...files, ...untracked] };
    }
    const mergeHeads = mergeHeadsOf(repository);
    const base = await findBase(repository, top, since, mergeHeads);
    const args = ['diff-index', '--name-only', '-z', '--ignore-submodules=all', ...(staged ? ['--cached'] : []), base];
    const files = (await repository.gitInWorkTree(args)).records('\0');
    const overlooked = staged ? [] : await listOverlooked(repository);
    return {
      base,
      files: [...new Set([...files, ...overlooked, ...untracked])],
      merging: since === 'HEAD' ? mergeHeads[0] : undefined,
    };
  });
}

/** What the commit `to` has beyond its merge base with `since`. */
export const findChangesUpTo = (top: string, since: string, to: string, signal?: AbortSignal): Promise<ChangeSet> =>
  withRepository({ root: top, revision: to, signal }, async (repository) => {
    const base = await findBase(repository, top, since, []);
    const args = ['diff-tree', '-r', '--name-only', '-z', '--ignore-submodules=all', base, repository.head];
    return { base, files: (await repository.git(args)).records('\0') };
  });
