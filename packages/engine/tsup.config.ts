import { defineConfig } from 'tsup';
import { buildId, libraryBuild } from '../../tsup.base.js';

export default defineConfig({
  ...libraryBuild({ worker: 'src/threads/worker.ts' }),
  define: buildId('../..'),
});
