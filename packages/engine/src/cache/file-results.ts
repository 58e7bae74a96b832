// The result for each file: from memory, from the cache, or by analyzing it.
import { deserialize } from 'node:v8';
import type { DetailLevel } from '@debtmap/metrics/internal';
import type { FileResult } from '@debtmap/model/internal';
import type { FileSettings, SourceFile } from '../analyze-file.js';
import type { Inputs } from '../inputs.js';
import { originsOf } from '../plugins.js';
import { analyzeFiles } from '../threads/pool.js';
import { areUnchanged } from './contents.js';
import { openStore } from './store.js';

/** Each has all that the ones before it have. */
const DETAIL_LEVELS: DetailLevel[] = ['none', 'complex', 'all'];

/** In the order of the files. `memory` holds results by key, and is left with those of these files. */
export async function resultsFor(
  { project, files, contents, settingsKey }: Inputs,
  job: FileSettings,
  memory?: Map<string, FileResult>,
): Promise<FileResult[]> {
  const store = openStore(project);
  const keyOf = ({ path }: SourceFile): string => contents.get(path)?.key ?? '';
  const known = new Map(memory);
  try {
    for (const [key, bytes] of store?.load(files.map(keyOf).filter((key) => !known.has(key))) ?? []) {
      const [level, result] = deserialize(bytes) as [DetailLevel, FileResult];
      if (DETAIL_LEVELS.indexOf(level) >= DETAIL_LEVELS.indexOf(job.detail)) known.set(key, result);
    }
    const missing = files.filter((file) => !known.has(keyOf(file)));
    const fresh = await analyzeFiles(
      missing,
      { ...job, settingsKey: store && settingsKey },
      {
        plugins: originsOf(project.rules),
        signal: project.monitor.signal,
        onProgress: (done) =>
          project.monitor.onProgress?.({ done: done + files.length - missing.length, total: files.length }),
        onCacheable: (key, bytes) => store?.save(key, bytes),
      },
    );
    memory?.clear();
    return files.flatMap((file) => {
      const result = known.get(keyOf(file)) ?? fresh.get(file);
      if (!result || !memory) return result ?? [];
      if (contents.get(file.path)?.bytes && (!fresh.has(file) || areUnchanged([file], settingsKey, contents)))
        memory.set(keyOf(file), result);
      return result;
    });
  } finally {
    store?.close();
  }
}
