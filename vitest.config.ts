import { defineConfig } from 'vitest/config';
import { projects } from './vitest.workspace.js';

// Vitest 4 no longer reads vitest.workspace.ts by itself.
export default defineConfig({
  test: {
    projects,
    // Many tests only wait for a process, so no core is kept free.
    maxWorkers: '100%',
    globalSetup: 'vitest.cache.ts',
    coverage: { include: ['{packages,apps}/*/src/**/*.ts'], reporter: ['lcovonly', 'text-summary'] },
  },
});
