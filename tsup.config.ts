import { readdir, readFile, writeFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';
import { copyGrammars } from './packages/parser/build/copy-grammars.js';
import { buildId, sharedBuild } from './tsup.base.js';

const STAGES = [
  'parser',
  'metrics',
  'call-graph',
  'detectors',
  'refactor',
  'scoring',
  'coverage',
  'history',
  'reporting',
];

/** What a program can import: `debtmap` itself, and `debtmap/NAME`. */
const libraries = {
  index: 'packages/core/src/index.ts',
  ...Object.fromEntries([...STAGES, 'workflow'].map((name) => [name, `packages/${name}/src/index.ts`])),
};

/** Together these are over a hundred modules, and loading them one by one takes a fifth of a second. */
const BUNDLED = ['commander', 'fastest-levenshtein', 'ignore', 'jsonc-parser', 'picocolors', 'smol-toml', 'zod'];

async function licenceOf(name: string): Promise<string> {
  const file = (await readdir(`node_modules/${name}`)).find((entry) => /^licen[cs]e/i.test(entry)) ?? 'LICENSE';
  return `${name}\n\n${await readFile(`node_modules/${name}/${file}`, 'utf8')}`;
}

// The `debtmap` package bundles the workspace, so that it installs from a tarball or a git URL alone.
export default defineConfig({
  ...sharedBuild,
  define: buildId('.'),
  entry: {
    ...libraries,
    cli: 'apps/cli/src/main.ts',
    worker: 'packages/engine/src/threads/worker.ts',
    'depth-probe': 'packages/parser/src/languages/javascript/depth-probe.ts',
  },
  noExternal: [/^@debtmap\//, ...BUNDLED],
  // Bundled CommonJS asks for Node's own modules with `require`.
  banner: {
    js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
  },
  // The other entry of jsonc-parser is UMD, whose imports a bundler cannot follow.
  esbuildOptions(options) {
    options.mainFields = ['module', 'main'];
  },
  dts: { entry: libraries },
  async onSuccess() {
    await copyGrammars('packages/parser', 'dist/grammars');
    await writeFile('dist/LICENSES', (await Promise.all(BUNDLED.map(licenceOf))).join('\n\n'));
  },
});
