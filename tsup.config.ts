import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';
import { copyGrammars } from './packages/parser/build/copy-grammars.js';
import { sharedBuild } from './tsup.base.js';

const sdk = 'packages/core/src/index.ts';

// The `debtmap` package bundles the workspace, so that it installs from a tarball or a git URL alone.
export default defineConfig({
  ...sharedBuild,
  entry: {
    index: sdk,
    cli: 'apps/cli/src/main.ts',
    worker: 'packages/core/src/threads/worker.ts',
    'depth-probe': 'packages/parser/src/javascript/depth-probe.ts',
  },
  // zod is about a hundred modules, and loading them one by one takes a tenth of a second.
  noExternal: [/^@debtmap\//, 'zod'],
  dts: { entry: { index: sdk } },
  async onSuccess() {
    await copyGrammars('packages/parser', 'dist/grammars');
    await copyFile('node_modules/zod/LICENSE', 'dist/LICENSE-zod');
  },
});
