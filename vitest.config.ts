import { defineConfig } from 'vitest/config';
import { projects } from './vitest.workspace.js';

// Vitest 4 no longer reads vitest.workspace.ts by itself.
export default defineConfig({
  test: {
    projects,
    globalSetup: 'vitest.cache.ts',
    coverage: { include: ['{packages,apps}/*/src/**/*.ts'], reporter: ['lcovonly', 'text-summary'] },
  },
});
