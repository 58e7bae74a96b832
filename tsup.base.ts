import type { Options } from 'tsup';

export const sharedBuild = {
  format: 'esm',
  target: 'node20',
  platform: 'node',
  removeNodeProtocol: false,
  splitting: true,
  clean: true,
  dts: { entry: 'src/index.ts' },
} satisfies Options;
