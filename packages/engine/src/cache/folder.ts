import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import type { AnalyzeOptions } from '../options.js';

/** Undefined when nothing is to be cached. */
export function cacheFolderOf({ cacheDir, cwd = '.' }: AnalyzeOptions): string | undefined {
  if (cacheDir !== undefined) return cacheDir === false ? undefined : resolve(cwd, cacheDir);
  const { XDG_CACHE_HOME = '' } = process.env;
  const home = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache');
  return isAbsolute(home) ? join(home, 'debtmap') : undefined;
}
