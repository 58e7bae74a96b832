import { andMore } from '@debtmap/support';
import { CacheEntry } from './cache.js';
import { conventionsInWorkTree } from './commits/conventions.js';
import { readCommitted, type Committed, type Limits } from './committed.js';
import { HistoryError, NoRepositoryError } from './error.js';
import { findMissing } from './git/objects.js';
import { withRepository, type Repository } from './git/repository.js';
import { createHistory } from './lookup.js';
import { findUnreadable } from './revisions/filtered.js';
import type { History, HistoryOptions } from './types.js';
import { NOTHING_UNCOMMITTED, readUncommitted } from './uncommitted.js';

/** What `readHistory` gives. */
export interface HistoryReading {
  history: History | null;
  /** One line, if history is absent or degraded. Null too if the root is simply in no repository. */
  notice: string | null;
}

function limitsOf({ days, maxCommits, extensions }: HistoryOptions): Limits {
  if (!(Number.isFinite(days) && days > 0)) throw new HistoryError(`the window must be above 0 days, not ${days}`);
  if (!(maxCommits >= 1)) throw new HistoryError(`the limit on commits must be at least 1, not ${maxCommits}`);
  if (extensions.length === 0) throw new HistoryError('no file extension was given');
  return {
    days,
    maxCommits: Math.floor(maxCommits),
    extensions: [...new Set(extensions.map((each) => each.replace(/^\./, '')))].sort(),
  };
}

async function readThroughCache(
  repository: Repository,
  limits: Limits,
  workTree: string | null,
  cacheFolder: string | undefined,
): Promise<{ key: unknown; committed: Committed }> {
  const conventions = workTree === null ? {} : conventionsInWorkTree(workTree);
  const key = [repository.head, repository.location.prefix, repository.shallow, limits, conventions];
  const entry = cacheFolder === undefined ? undefined : new CacheEntry(cacheFolder, key);
  const cached = entry?.load();
  if (cached && (await findMissing(repository, cached.missingObjects)).length === cached.missingObjects.length) {
    return { key, committed: cached };
  }
  const committed = await readCommitted(repository, limits, conventions);
  entry?.save(committed);
  return { key, committed };
}

const describeUnreadable = (paths: string[]): string | false =>
  paths.length > 0 &&
  `Git history leaves out ${andMore(paths)}, which git stores through a filter such as git-crypt or LFS.`;

async function read(repository: Repository, limits: Limits, options: HistoryOptions): Promise<HistoryReading> {
  const { revision, cacheFolder } = options;
  const workTree = revision === undefined ? repository.location.workTree : null;
  const [edits, unreadable, { key, committed: all }] = await Promise.all([
    workTree === null ? NOTHING_UNCOMMITTED : readUncommitted(repository, limits.extensions),
    workTree === null ? [] : findUnreadable(repository, limits.extensions),
    readThroughCache(repository, limits, workTree, cacheFolder),
  ]);
  const leftOut = new Set<string | null>(unreadable);
  const committed = { ...all, files: all.files.filter(([path]) => !leftOut.has(path)) };
  const uncommitted = { ...edits, diffs: edits.diffs.filter(({ oldPath }) => !leftOut.has(oldPath)) };
  const notice = [committed.shortfall, describeUnreadable(unreadable)].filter(Boolean).join(' ') || null;
  const state = JSON.stringify([key, committed.missingObjects, committed.shortfall, unreadable, uncommitted]);
  return { history: createHistory(repository.head, state, committed, uncommitted), notice };
}

/** Whatever goes wrong outside, cancelling included, gives a notice and no rejection: it is safe to await late. */
export async function readHistory(options: HistoryOptions): Promise<HistoryReading> {
  try {
    const limits = limitsOf(options);
    return await withRepository(options, (repository) => read(repository, limits, options));
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    return { history: null, notice: error instanceof NoRepositoryError ? null : `No git history: ${error.message}.` };
  }
}
