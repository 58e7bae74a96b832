import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Selection } from '@debtmap/detectors/internal';
import type { Config, FileResult } from '@debtmap/model/internal';
import { throwIfAborted } from '@debtmap/support';
import type { FileSettings, SourceFile } from '../analyze-file.js';
import { CONVENTIONS } from '../languages/index.js';
import type { RuleOrigin } from '../plugins.js';
import { claimBatch, planBatches, runBatch, type BatchResult, type Workload } from './batches.js';

/** A worker starts cold, with its own copy of the parsers. Less input than this does not repay that. */
const BYTES_PER_WORKER = 2 * 1024 * 1024;

/** Until about this much has been analyzed, V8 keeps one core busy compiling. */
const WARM_UP_BYTES = 10 * 1024 * 1024;

function countWorkers({ parallel }: Config, files: SourceFile[], batchCount: number): number {
  if (!parallel.enabled) return 0;
  const bytes = files.reduce((total, { size, language }) => total + size * CONVENTIONS[language].cost, 0);
  const freeCores = availableParallelism() - (bytes < WARM_UP_BYTES ? 1 : 0);
  const threads = parallel.max_concurrency || Math.min(freeCores, 1 + Math.floor(bytes / BYTES_PER_WORKER));
  return Math.min(threads, batchCount) - 1;
}

interface PoolOptions {
  /** Where workers find the user's rules. Undefined if they cannot, so that none is started. */
  plugins: RuleOrigin[] | undefined;
  signal: AbortSignal | undefined;
  onProgress: (done: number) => void;
  onCacheable: (key: string, bytes: Uint8Array) => void;
}

class Pool {
  readonly results = new Map<SourceFile, FileResult>();
  private readonly workers = new Set<Worker>();
  private readonly arrived: BatchResult[] = [];
  private readonly unfinished: Set<number>;
  private resume: (() => void) | undefined;
  private readonly wake = (): void => this.resume?.();

  constructor(
    private readonly workload: Workload,
    private readonly selection: Selection,
    private readonly options: PoolOptions,
  ) {
    this.unfinished = new Set(workload.batches.keys());
  }

  startWorker(): void {
    const workerData = { workload: this.workload, firstBatch: claimBatch(this.workload) };
    try {
      // The host's own flags, such as --input-type, can keep a worker from starting.
      const worker = new Worker(createRequire(import.meta.url).resolve('#worker'), { workerData, execArgv: [] });
      this.workers.add(worker);
      worker.on('message', (result: BatchResult) => this.arrived.push(result));
      worker.on('exit', () => this.workers.delete(worker));
      worker.on('message', this.wake).on('exit', this.wake);
      worker.on('error', () => undefined); // its exit follows, and `run` does what it left undone
    } catch {
      // Where threads cannot be had, `run` does all the work.
    }
  }

  async run(): Promise<void> {
    this.options.signal?.addEventListener('abort', this.wake);
    try {
      while (this.unfinished.size > 0) await this.step();
    } finally {
      this.options.signal?.removeEventListener('abort', this.wake);
      await Promise.all([...this.workers].map((worker) => worker.terminate()));
    }
  }

  private async step(): Promise<void> {
    throwIfAborted(this.options.signal);
    const arrived = this.arrived.shift();
    if (arrived) {
      this.accept(arrived);
      return;
    }
    const [leftOver = null] = this.workers.size === 0 ? this.unfinished : [];
    const batch = claimBatch(this.workload) ?? leftOver;
    if (batch === null) return new Promise((resolve) => (this.resume = resolve));
    this.accept(await runBatch(this.workload, batch, this.selection));
    await setImmediate();
  }

  /** Earlier batches still finish, so that the first failure is the same whatever the threads. */
  private dropBatchesAfter(last: number): void {
    Atomics.store(this.workload.cursor, 0, this.workload.batches.length);
    for (const batch of this.unfinished) if (batch > last) this.unfinished.delete(batch);
  }

  private accept({ batch, results }: BatchResult): void {
    this.unfinished.delete(batch);
    this.workload.batches[batch]?.forEach((file, index) => {
      const { cacheable, result = cacheable && (deserialize(cacheable.bytes) as [unknown, FileResult])[1] } =
        results[index] ?? {};
      if (cacheable) this.options.onCacheable(cacheable.key, cacheable.bytes);
      if (result) this.results.set(file, result);
      if (this.workload.config.batch_analysis.fail_fast && result?.diagnostics.length) this.dropBatchesAfter(batch);
    });
    this.options.onProgress(this.results.size);
  }
}

/**
 * Analyzes files on the main thread and as many workers as pay.
 * With `fail_fast` it returns early, with the failure among the results so far.
 */
export async function analyzeFiles(
  files: SourceFile[],
  { selection, ...job }: FileSettings,
  options: PoolOptions,
): Promise<Map<SourceFile, FileResult>> {
  const { config } = job;
  // Largest first, so that no file is left to hold up the end. To stop at the first failure, go by path.
  const queue = config.batch_analysis.fail_fast ? files : files.toSorted((left, right) => right.size - left.size);
  const batches = planBatches(queue, config.parallel.batch_size);
  const cursor = new Int32Array(new SharedArrayBuffer(4));
  const { plugins } = options;
  const pool = new Pool(
    { ...job, batches, cursor, plugins: plugins ?? [], folder: selection.folder },
    selection,
    options,
  );
  options.onProgress(0);
  for (let count = plugins ? countWorkers(config, files, batches.length) : 0; count > 0; count--) pool.startWorker();
  await pool.run();
  return pool.results;
}
