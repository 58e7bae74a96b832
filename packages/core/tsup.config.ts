import { defineConfig } from 'tsup';
import { sharedBuild } from '../../tsup.base.js';

export default defineConfig({ ...sharedBuild, entry: { index: 'src/index.ts', worker: 'src/threads/worker.ts' } });
