import { defineConfig } from 'tsup';
import { sharedBuild } from '../../tsup.base.js';

export default defineConfig({ ...sharedBuild, entry: ['src/index.ts'], dts: true });
