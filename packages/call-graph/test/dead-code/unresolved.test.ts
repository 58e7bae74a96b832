import { describe, expect, test } from 'vitest';
import { analyze } from '@debtmap/core';
import { APP, check, write } from './check.js';

const listed = ({ diagnostics }) =>
  diagnostics.map(({ kind, file, line, message }) => `${kind} ${file}:${line} ${/"(.*)"/.exec(message)[1]}`);

describe('an import that did not resolve', () => {
  test.each(
    Object.entries({
      'may mean a file that is named like it, and all that this uses': {
        'src/main.ts': `import render from './view'; render();`,
        'src/view.server.ts': `import { pad } from './text'; export default function draw() { pad(); }`,
        'src/text.ts': 'export function pad() {}',
        'src/old.ts': 'export default function old() {} // dead file',
      },
      'may mean a file that exports its names, whatever they are called there': {
        'src/main.ts': `import { open, pool } from 'db'; open(pool);`,
        'src/infra/database.ts': 'function connect() {}\nconst pool = [];\nexport { connect as open, pool };',
        'src/old.ts': 'export const pool = []; // dead file',
      },
      'may mean any default export of its package': {
        'src/main.ts': `import open from 'db'; import { used } from './store'; open(used);`,
        'src/infra/database.ts': 'export default function connect() {} // doubtful file',
        'src/store.ts': `
          export default function store() {} // doubtful
          export function used() {}
          export function unused() {} // dead`,
        'src/old.ts': 'export function old() {} // dead file',
        'other/package.json': '{ "name": "other", "private": true }',
        'other/src/main.ts': 'export {};',
        'other/src/old.ts': 'export default function old() {} // dead file',
      },
      'may mean any file of its package, if it takes no name': {
        'src/main.ts': `import 'setup';\nfunction unused() {} // dead`,
        'src/boot/prepare.ts': 'export const ready = start(); // doubtful file',
      },
      'may mean each of the files that a guessed alias fits': {
        'src/main.ts': `import draw from '@/view/chart'; draw();`,
        'src/view/chart.ts': 'export default function draw() {}',
        'client/view/chart.ts': 'export default function draw() {}',
      },
      'cannot mean just any file through an alias for the source folder, or as an icon': {
        'src/main.ts': `import text from '~/gone.ts?raw'; import icon from '~icons/set/store'; show(text, icon);`,
        'src/old.ts': 'export default function old() {} // dead file',
        'src/store.ts': 'export function store() {} // dead file',
      },
      'counts for nothing in dead code': {
        'src/main.ts': 'export {};',
        'src/old.ts': `import open from 'db'; export const old = () => open(); // dead file`,
        'src/older.ts': 'export default function older() {} // dead file',
      },
      'counts in doubtful code': {
        'src/main.ts': 'export {};',
        'src/job.ts': `import open from 'db'; open(); // doubtful file`,
        'src/database.ts': 'export default function connect() {} // doubtful file',
      },
      'is not one of a declared or a built-in package': {
        'package.json': '{ "private": true, "dependencies": { "db": "1", "@types/geo": "1" } }',
        'src/main.ts': `import open from 'db/client'; import fs from 'fs'; import geo from 'geo'; open(fs, geo);`,
        'src/client.ts': 'export default function connect() {} // dead file',
      },
    }),
  )('%s', (_, files) => check({ ...APP, ...files }));

  test('is named in the finding', async () => {
    const { dead_code } = await check({
      ...APP,
      'src/main.ts': `\nimport open from 'db'; open();`,
      'src/db.node.ts': 'export default function connect() {}',
    });
    expect(dead_code).toMatchObject([{ file: 'src/db.node.ts', confidence: 0.45 }]);
    expect(dead_code[0].reasons).toContain('The import of "db" at src/main.ts:1 did not resolve, and could mean it');
  });

  test('is listed once for each file, in every language, and is no failure', async () => {
    const cwd = write({
      ...APP,
      '.debtmap.toml': '[batch_analysis]\nfail_fast = true\n',
      'src/main.ts': `import './gone';\nimport { a } from 'alias/a';\nexport const later = () => import('./gone');`,
      'tool/__init__.py': 'import os\nfrom .gone import a\n',
      'go.mod': 'module example.com/app\n',
      'main.go': 'package main\n\nimport "example.com/app/gone"\n\nfunc main() { gone.Run() }\n',
    });
    const report = await analyze({ cwd });
    expect(listed(report)).toEqual([
      'unresolved_import main.go:3 example.com/app/gone',
      'unresolved_import src/main.ts:1 ./gone',
      'unresolved_import src/main.ts:2 alias/a',
      'unresolved_import tool/__init__.py:2 .gone',
    ]);
    expect(report.summary.files_analyzed).toBe(3);
  });

  test('is not listed when something accounts for it', async () => {
    const specifiers = ['./a.css', './logo.svg?url', './shader.metal', 'node:test', 'bun:test', 'virtual:icons'];
    const built = [
      '../dist/a.js',
      './schema/client',
      './version',
      './vendor/lib',
      '$app/stores',
      'host-api',
      'hoisted',
    ];
    const cwd = write({
      ...APP,
      '.gitignore': 'src/schema/\nversion.ts\n',
      'src/main.ts': [...specifiers, ...built].map((specifier) => `import '${specifier}';`).join('\n'),
      'src/shader.metal': '',
      'src/vendor/lib.js': 'export {};',
      'src/env.d.ts': `declare module 'host-api' { export const a: 1; }`,
      'lib/package.json': '{ "dependencies": { "hoisted": "1" } }',
      'templates/app/index.ts': `import 'anything';`,
      'examples/a.ts': `import 'anything';`,
      'test/fixtures/a.ts': `import './missing';`,
    });
    expect(listed(await analyze({ cwd }))).toEqual([]);
  });
});
