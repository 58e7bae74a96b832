import { parentPort, workerData } from 'node:worker_threads';
import { select } from '@debtmap/detectors/internal';
import { reloadRule } from '../plugins.js';
import { claimBatch, runBatch, type Workload } from './batches.js';

const { workload, firstBatch } = workerData as { workload: Workload; firstBatch: number };
const { config, plugins, folder } = workload;
const selection = select({ config, folder, rules: await Promise.all(plugins.map(reloadRule)) });

for (let batch: number | null = firstBatch; batch !== null; batch = claimBatch(workload)) {
  const { results } = await runBatch(workload, batch, selection);
  // Sending a result costs as much as packing it did, so the packed form goes alone.
  parentPort?.postMessage({
    batch,
    results: results.map(({ result, cacheable }) => (cacheable ? { cacheable } : { result })),
  });
}
