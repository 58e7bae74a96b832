import { defineConfig } from 'tsup';
import { buildId, sharedBuild } from '../../tsup.base.js';

export default defineConfig({
  ...sharedBuild,
  define: buildId('../..'),
  entry: { index: 'src/index.ts', worker: 'src/threads/worker.ts' },
});
