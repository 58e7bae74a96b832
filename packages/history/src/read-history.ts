import { CacheEntry } from './cache.js';
import { conventionsInWorkTree } from './commits/conventions.js';
import { readCommitted, type Committed, type Scope } from './committed.js';
import { HistoryError, NoRepositoryError } from './error.js';
import { findMissing } from './git/objects.js';
import { openRepository, withRunner, type Repository } from './git/repository.js';
import type { Runner } from './git/runner.js';
import { createHistory } from './lookup.js';
import type { History, HistoryOptions } from './types.js';
import { findUserExcludes, NOTHING_UNCOMMITTED, readUncommitted } from './uncommitted.js';

/** What `readHistory` gives. */
export interface HistoryReading {
  history: History | null;
  /** One line, if history is absent or degraded. Null too if the root is simply in no repository. */
  notice: string | null;
}

function scopeOf({ days, maxCommits, extensions }: HistoryOptions): Scope {
  if (!(Number.isFinite(days) && days > 0)) throw new HistoryError(`the window must be above 0 days, not ${days}`);
  if (!(maxCommits >= 1)) throw new HistoryError(`the limit on commits must be at least 1, not ${maxCommits}`);
  if (extensions.length === 0) throw new HistoryError('no file extension was given');
  return { days, maxCommits: Math.floor(maxCommits), extensions: [...new Set(extensions)].sort() };
}

async function readThroughCache(
  repository: Repository,
  scope: Scope,
  workTree: string | null,
  cacheFolder: string | undefined,
): Promise<{ key: unknown; committed: Committed }> {
  const conventions = workTree === null ? {} : conventionsInWorkTree(workTree);
  const key = [repository.head, repository.location.prefix, repository.shallow, scope, conventions];
  const entry = cacheFolder === undefined ? undefined : new CacheEntry(cacheFolder, key);
  const cached = entry?.load();
  if (cached && (await findMissing(repository, cached.missingObjects)).length === cached.missingObjects.length) {
    return { key, committed: cached };
  }
  const committed = await readCommitted(repository, scope, conventions);
  entry?.save(committed);
  return { key, committed };
}

async function read(runner: Runner, options: HistoryOptions): Promise<HistoryReading> {
  const { root, revision, cacheFolder } = options;
  const scope = scopeOf(options);
  const [repository, userExcludes] = await Promise.all([
    openRepository(runner, root, revision),
    findUserExcludes(runner, root),
  ]);
  const workTree = revision === undefined ? repository.location.workTree : null;
  const [uncommitted, { key, committed }] = await Promise.all([
    workTree === null ? NOTHING_UNCOMMITTED : readUncommitted(repository, workTree, scope.extensions, userExcludes),
    readThroughCache(repository, scope, workTree, cacheFolder),
  ]);
  const state = JSON.stringify([key, committed.missingObjects, committed.shortfall, uncommitted]);
  return { history: createHistory(repository.head, state, committed, uncommitted), notice: committed.shortfall };
}

/** Whatever goes wrong outside, cancelling included, gives a notice and no rejection: it is safe to await late. */
export async function readHistory(options: HistoryOptions): Promise<HistoryReading> {
  try {
    return await withRunner((runner) => read(runner, options), options.signal);
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    return { history: null, notice: error instanceof NoRepositoryError ? null : `No git history: ${error.message}.` };
  }
}
