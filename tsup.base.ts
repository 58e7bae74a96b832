import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { globSync } from 'tinyglobby';

/** Cached facts belong to the code that made them, and the version does not change with every edit. */
export function buildId(workspace: string): { BUILD_ID: string } {
  const hash = createHash('sha256');
  for (const file of globSync(['packages/*/src/**', 'packages/scoring/package.json', 'pnpm-lock.yaml'], {
    cwd: workspace,
  }).sort())
    hash.update(file).update(readFileSync(`${workspace}/${file}`));
  return { BUILD_ID: JSON.stringify(hash.digest('hex').slice(0, 16)) };
}

export const sharedBuild = {
  format: 'esm',
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  splitting: true,
  clean: true,
  // tsup would bundle an optional dependency.
  external: ['typescript'],
} satisfies Options;

const ENTRIES = { index: 'src/index.ts', internal: 'src/internal.ts' };

/** A library has a public entry, and one for its siblings. */
export const libraryBuild = (scripts: Record<string, string> = {}): Options => ({
  ...sharedBuild,
  entry: { ...ENTRIES, ...scripts },
  dts: { entry: ENTRIES },
});
