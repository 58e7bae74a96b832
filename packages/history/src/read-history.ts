import { CacheEntry } from './cache.js';
import { conventionsInWorkTree } from './commits/conventions.js';
import { readCommitted, type Committed, type Scope } from './committed.js';
import { HistoryError, NoRepositoryError } from './error.js';
import { findMissing } from './git/objects.js';
import { openRepository, withRunner, type Repository } from './git/repository.js';
import type { Runner } from './git/runner.js';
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

function describeUnreadable([first, ...others]: string[]): string | null {
  const files = `${first}${others.length > 0 ? ` and ${others.length} more` : ''}`;
  return first ? `Git history leaves out ${files}, which git stores through a filter such as git-crypt or LFS.` : null;
}

async function read(runner: Runner, options: HistoryOptions): Promise<HistoryReading> {
  const { root, revision, cacheFolder } = options;
  const scope = scopeOf(options);
  const repository = await openRepository(runner, root, revision);
  const workTree = revision === undefined ? repository.location.workTree : null;
  const [edits, unreadable, { key, committed: all }] = await Promise.all([
    workTree === null ? NOTHING_UNCOMMITTED : readUncommitted(repository, workTree, scope.extensions),
    workTree === null ? [] : findUnreadable(repository, workTree, scope.extensions),
    readThroughCache(repository, scope, workTree, cacheFolder),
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
    return await withRunner((runner) => read(runner, options), options.signal);
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    return { history: null, notice: error instanceof NoRepositoryError ? null : `No git history: ${error.message}.` };
  }
}
