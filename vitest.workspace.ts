import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const folders = ['packages', 'apps'].flatMap((group) => readdirSync(here(group)).map((name) => `${group}/${name}`));

export const projects: TestProjectInlineConfiguration[] = [...folders, 'scripts'].map((folder) => ({
  resolve: {
    alias: [
      { find: /^@debtmap\/(?!dashboard)([\w-]+)$/, replacement: here('packages/$1/src/index.ts') },
      { find: /^@debtmap\/([\w-]+)\/internal$/, replacement: here('packages/$1/src/internal.ts') },
    ],
  },
  test: { name: folder, root: here(folder), include: ['**/*.test.ts'], testTimeout: 60_000, isolate: false },
}));
