import { describe, expect, test } from 'vitest';
import { APP, check } from './check.js';

const json = JSON.stringify;
const manifest = (fields) => json({ name: 'app', private: true, ...fields });
const options = (compilerOptions, fields) => json({ compilerOptions, ...fields });
const pair = `
  export function used() {}
  export function unused() {} // dead`;
const importing = (...specifiers) =>
  specifiers.map((specifier, index) => `import { used as u${index} } from '${specifier}'; u${index}();`).join('\n');
const live = 'export function used() {}';

const CASES = {
  files: {
    'TypeScript beside what it compiles to, from either kind of importer': {
      'src/main.ts': `${importing('./a.js', './b.mjs')}\nimport './old.js';`,
      'src/old.js': importing('./c.js'),
      'src/a.ts': pair,
      'src/a.js': live,
      'src/b.mts': pair,
      'src/b.mjs': live,
      'src/b.cjs': 'exports.used = 1; // dead file',
      'src/c.tsx': pair,
      'src/c.js': live,
    },
    'the source of committed output': {
      'package.json': manifest({ bin: 'compiled/run.js' }),
      'tsconfig.json': options({ outDir: 'compiled', rootDir: 'code' }),
      'compiled/run.js': 'export {};',
      'compiled/a.js': live,
      'code/run.ts': 'export {};',
      'code/a.ts': pair,
      'index.js': importing('./compiled/a.js'),
    },
    'a folder beside a file of its name': {
      'src/main.ts': importing('./a/', './b', './c'),
      'src/a.ts': `${live} // dead file`,
      'src/a/index.ts': pair,
      'src/b.ts': pair,
      'src/b/index.ts': `${live} // dead file`,
      'src/c.ios.ts': pair,
      'src/c/index.ts': pair,
    },
    "a folder's own manifest comes before its index": {
      'src/main.ts': importing('./a'),
      'src/a/package.json': json({ main: 'node.ts', module: 'modern.ts' }),
      'src/a/index.ts': live,
      'src/a/node.ts': pair,
      'src/a/modern.ts': pair,
    },
    'a variant that a bundler may pick, if it has the same names': {
      'src/main.ts': importing('./store'),
      'src/store.ts': pair,
      'src/store.electron.ts': live,
      'src/store.types.ts': 'export const other = 1; // dead file',
      'src/store.old.ts': `${live} // dead file`,
    },
    'a triple-slash reference': {
      'src/main.ts': '/// <reference path="limits.ts" />\nconsole.log(LIMIT);',
      'src/limits.ts': 'const LIMIT = 1;',
    },
  },
  tsconfig: {
    'a config in another folder, referenced or not': {
      'tsconfig.json': json({ files: [], references: [{ path: './config/app.json' }] }),
      'config/app.json': options({ paths: { db: ['../src/infra/database.ts'] } }, { include: ['../src'] }),
      'build/tsconfig.json': options({ paths: { log: ['../src/infra/out.ts'] } }, { include: ['../src/**/*'] }),
      'src/main.ts': importing('db', 'log'),
      'src/infra/database.ts': pair,
      'src/infra/out.ts': pair,
    },
    'extends through exports and an array, with configDir': {
      'cfg/package.json': json({ name: '@co/cfg', exports: { './*': { require: './configs/*.json' } } }),
      'cfg/configs/app.json': options({ paths: { db: ['${configDir}/infra/database.ts'] } }),
      'cfg/configs/old.json': options({ paths: { db: ['${configDir}/infra/old.ts'] } }),
      'src/tsconfig.json': json({ extends: ['@co/cfg/old', '@co/cfg/app'] }),
      'src/main.ts': importing('db'),
      'src/infra/database.ts': pair,
      'src/infra/old.ts': `${live} // dead file`,
    },
    'two configs that map one alias differently': {
      'tsconfig.json': options({ paths: { env: ['./src/server.ts'] } }),
      'tsconfig.web.json': options({ paths: { env: ['./src/client.ts'] } }),
      'src/main.ts': importing('env'),
      'src/server.ts': pair,
      'src/client.ts': pair,
    },
    moduleSuffixes: {
      'tsconfig.json': options({ moduleSuffixes: ['_tv', ''] }),
      'src/main.ts': importing('./a', './b.js', './c'),
      'src/a.ts': pair,
      'src/a_tv.ts': pair,
      'src/b_tv.ts': pair,
      'src/c/index_tv.ts': pair,
    },
    rootDirs: {
      'tsconfig.json': options({ rootDirs: ['src', 'locales/de'] }),
      'src/main.ts': importing('./text/messages'),
      'locales/de/text/messages.ts': pair,
    },
  },
  packages: {
    ...Object.fromEntries(
      [
        'workspace:@acme/util@*',
        'workspace:../util',
        'workspace:packages/util',
        'npm:@acme/util@^1',
        'file:../util',
        'link:../util',
        'portal:../util',
        '../util',
      ].map((range) => [
        `a dependency on ${range}`,
        {
          'packages/app/package.json': manifest({ dependencies: { tools: range } }),
          'packages/app/src/main.ts': importing('tools/src/deep'),
          'packages/util/package.json': manifest({ name: '@acme/util', main: 'src/index.ts' }),
          'packages/util/src/index.ts': 'export {};',
          'packages/util/src/deep.ts': pair,
        },
      ]),
    ),
    'an override, and a link to a plain folder': {
      'package.json': manifest({ dependencies: { shim: '1', parts: 'link:./src/pieces' } }),
      'pnpm-workspace.yaml': `overrides:\n  shim: 'link:./src/patched'\n`,
      'src/main.ts': importing('shim/a', 'parts/b'),
      'src/patched/a.ts': pair,
      'src/pieces/b.ts': pair,
    },
    'every condition of imports, which may name a package': {
      'package.json': manifest({
        imports: { '#a': { browser: './src/web.ts', default: './src/node.ts' }, '#b': 'util/deep', '#c': 'lodash' },
      }),
      'src/main.ts': importing('#a', '#b', '#c'),
      'src/web.ts': pair,
      'src/node.ts': pair,
      'util/package.json': manifest({ name: 'util' }),
      'util/index.ts': 'export {};',
      'util/deep.ts': pair,
    },
    'what stands beside exports for older tools, and the replacements of browser': {
      'package.json': json({
        name: 'lib',
        exports: { '.': './src/modern.js', './extra': './src/extra.js' },
        main: './src/legacy.js',
        browser: { './src/modern.js': './src/shim.js' },
      }),
      'src/modern.js': live,
      'src/legacy.js': live,
      'src/extra.js': live,
      'extra.js': `export * from './src/extra.js';`,
      'src/shim.js': live,
      'src/old.js': `${live} // dead file`,
    },
    'a folder of declarations offers no source': {
      'package.json': json({ name: 'lib', exports: { '.': './dist/index.js', './types/*': './types/*' } }),
      'types/client.d.ts': 'export interface Client {}',
      'src/index.ts': importing('./a'),
      'src/a.ts': pair,
    },
    "Deno's import map": {
      'deno.json': json({ imports: { 'db/': './src/infra/', oak: 'jsr:@oak/oak' } }),
      'src/main.ts': importing('db/a.ts', 'oak/router'),
      'src/infra/a.ts': pair,
    },
  },
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', async (_, files) => {
    const { unresolved } = await check({ ...APP, ...files });
    expect(unresolved).toEqual([]);
  });
});
