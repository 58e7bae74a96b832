import { serialize } from 'node:v8';
import type { FileResult } from '@debtmap/model/internal';
import { analyzeFile, type FileSettings, type SourceFile } from '../analyze-file.js';
import type { RuleOrigin } from '../plugins.js';

/** Small enough that threads finish together, and that the main one reports progress and notices an abort. */
const BATCH_BYTES = 128 * 1024;

/** What every thread is given. */
export interface Workload extends Omit<FileSettings, 'selection'> {
  batches: SourceFile[][];
  plugins: RuleOrigin[];
  folder: string;
  /** Shared. Its one cell is the first batch that no thread has taken. */
  cursor: Int32Array;
}

/** A result as it is, or in the form that the cache keeps, or both. */
export interface Packed {
  result?: FileResult;
  cacheable?: { key: string; bytes: Uint8Array };
}

export interface BatchResult {
  batch: number;
  results: Packed[];
}

/** Keeps the order of the files. */
export function planBatches(files: SourceFile[], batchSize: number): SourceFile[][] {
  const batches: SourceFile[][] = [];
  let bytes = 0;
  for (const file of files) {
    const last = batches.at(-1);
    if (last && last.length < batchSize && bytes < BATCH_BYTES) {
      last.push(file);
      bytes += file.size;
    } else {
      batches.push([file]);
      bytes = file.size;
    }
  }
  return batches;
}

/** Threads help themselves, since the main one is too busy with its own share to hand work out. */
export function claimBatch({ cursor, batches }: Workload): number | null {
  const batch = Atomics.add(cursor, 0, 1);
  return batch < batches.length ? batch : null;
}

export async function runBatch(
  workload: Workload,
  batch: number,
  selection: FileSettings['selection'],
): Promise<BatchResult> {
  const results: Packed[] = [];
  for (const file of workload.batches[batch] ?? []) {
    const { result, key } = await analyzeFile(file, { ...workload, selection });
    results.push({ result, cacheable: key ? { key, bytes: serialize([workload.detail, result]) } : undefined });
  }
  return { batch, results };
}
