// The result for each file, cached by its content.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import type { DetailLevel } from '@debtmap/metrics';
import type { Config, FileResult } from '@debtmap/model';
import { fileKeyOf, type Job, type SourceFile } from '../analyze-file.js';
import type { AnalyzeOptions } from '../options.js';
import { analyzeFiles } from '../threads/pool.js';
import { cacheFolderOf } from './folder.js';
import { keyOf } from './keys.js';
import { Store } from './store.js';

/** Each has all that the ones before it have. */
const DETAIL_LEVELS: DetailLevel[] = ['none', 'complex', 'all'];

/** A user's rule is a function, and nothing tells when what it does has changed. */
export function openStore(options: AnalyzeOptions): Store | undefined {
  const folder = options.rules?.length ? undefined : cacheFolderOf(options);
  return folder === undefined ? undefined : new Store(folder);
}

/** Without those that bear only on how the work is shared out, or on what is done with the ranking. */
export function settingsKeyOf({ parallel, analysis, context, check, thresholds, ...rest }: Config): string {
  return keyOf({ ...rest, thresholds: { ...thresholds, validation: {} } });
}

function loadResults(
  store: Store,
  files: SourceFile[],
  { config, detail }: Job,
  settings: string,
): Map<SourceFile, FileResult> {
  const keyFor = (file: SourceFile): [string, SourceFile][] => {
    try {
      const isPlain = file.size > 0 && file.size <= config.limits.max_file_bytes;
      return isPlain ? [[fileKeyOf(file, settings, readFileSync(file.absolute)), file]] : [];
    } catch {
      return []; // analyzing it will fail too, and say why
    }
  };
  const byKey = new Map(store.isEmpty ? [] : files.flatMap(keyFor));
  const results = new Map<SourceFile, FileResult>();
  for (const [key, bytes] of store.load(byKey.keys())) {
    const [level, result] = deserialize(bytes) as [DetailLevel, FileResult];
    const file = byKey.get(key);
    if (file && DETAIL_LEVELS.indexOf(level) >= DETAIL_LEVELS.indexOf(detail)) results.set(file, result);
  }
  return results;
}

/** In the order of the files. Only those that the cache does not know are analyzed. */
export async function resultsFor(files: SourceFile[], job: Job, options: AnalyzeOptions): Promise<FileResult[]> {
  const store = openStore(options);
  const settings = store && settingsKeyOf(job.config);
  try {
    const known = store && settings ? loadResults(store, files, job, settings) : new Map<SourceFile, FileResult>();
    const fresh = await analyzeFiles(
      files.filter((file) => !known.has(file)),
      { ...job, settings },
      {
        ...options,
        onProgress: ({ done }) => options.onProgress?.({ done: done + known.size, total: files.length }),
        onCacheable: (key, bytes) => store?.save(key, bytes),
      },
    );
    return files.flatMap((file) => known.get(file) ?? fresh.get(file) ?? []);
  } finally {
    store?.close();
  }
}
