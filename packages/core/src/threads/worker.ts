import { parentPort, workerData } from 'node:worker_threads';
import { selectRules } from '@debtmap/detectors/internal';
import { claimBatch, runBatch, type Workload } from './batches.js';

const { workload, firstBatch } = workerData as { workload: Workload; firstBatch: number };
const selection = selectRules(workload.config);

for (let batch: number | null = firstBatch; batch !== null; batch = claimBatch(workload)) {
  const { results } = await runBatch(workload, batch, selection);
  // Sending a result costs as much as packing it did, so the packed form goes alone.
  parentPort?.postMessage({
    batch,
    results: results.map(({ result, cacheable }) => (cacheable ? { cacheable } : { result })),
  });
}
