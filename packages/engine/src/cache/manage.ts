import { rmSync, statSync } from 'node:fs';
import { historyEntriesIn } from '@debtmap/history/internal';
import { InputError } from '@debtmap/model/internal';
import { reasonOf } from '@debtmap/support';
import { checkAnalyzeOptions } from '../options.js';
import { cacheFolderOf } from '../project.js';
import { MAX_BYTES, packsIn } from './store.js';

/** What `cacheStats` gives. */
export interface CacheStats {
  folder: string;
  files: number;
  bytes: number;
  /** For facts and reports. History adds a few entries. */
  max_bytes: number;
}

/** Which cache is meant. */
export interface CacheOptions {
  cacheDir?: string;
}

function survey(options: CacheOptions): { paths: string[]; stats: CacheStats } {
  checkAnalyzeOptions(options);
  const folder = cacheFolderOf(options.cacheDir);
  if (folder === undefined) throw new InputError('There is no cache folder. Set XDG_CACHE_HOME, or name one');
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new InputError(`The cache ${folder} is no folder`);
  const paths = [...packsIn(folder), ...historyEntriesIn(folder)];
  const bytes = paths.reduce((total, path) => total + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
  return { paths, stats: { folder, files: paths.length, bytes, max_bytes: MAX_BYTES } };
}

/** Where the cache is, and how much it holds. */
export const cacheStats = (options: CacheOptions = {}): CacheStats => survey(options).stats;

/** Removes only what debtmap wrote, and says how much that was. */
export function clearCache(options: CacheOptions = {}): CacheStats {
  const { paths, stats } = survey(options);
  try {
    for (const path of paths) rmSync(path, { force: true });
  } catch (error) {
    throw new InputError(`Cannot clear ${stats.folder}: ${reasonOf(error)}`, { cause: error });
  }
  return stats;
}
