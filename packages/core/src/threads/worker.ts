import { parentPort, workerData } from 'node:worker_threads';
import { selectRules } from '@debtmap/detectors';
import { claimBatch, runBatch, type Workload } from './batches.js';

const { workload, firstBatch } = workerData as { workload: Workload; firstBatch: number };
const selection = selectRules(workload.config);

for (let batch: number | null = firstBatch; batch !== null; batch = claimBatch(workload)) {
  parentPort?.postMessage(await runBatch(workload, batch, selection));
}
