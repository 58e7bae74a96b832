import { expect, test } from 'vitest';
import { Layout, matchEntries } from '../src/internal.js';

const FILES = [
  'main.py',
  'app/main.py',
  'app/db.py',
  'src/shop/cart.py',
  'svc/cmd/run.go',
  'packages/a/src/index.ts',
  'packages/a/src/only.ts',
  'packages/b/src/index.ts',
];
const [A, B, ONLY] = ['packages/a/src/index.ts', 'packages/b/src/index.ts', 'packages/a/src/only.ts'];

test.each([
  ['this checkout', [`/home/repo/${A}`, '/home/repo/src/only.ts'], [A, 'unmatched']],
  ['CI', [`/ci/build/${A}`, `/ci/build/${B}`], [A, B]],
  ['Windows', ['C:\\ci\\Packages\\a\\src\\index.ts', 'packages\\b\\src\\index.ts'], [A, B]],
  ['a URL', [`file:///ci/my%20build/${A}`, `./${B}`], [A, B]],
  [
    'a container whose folder is named like one of the project',
    ['/app/main.py', '/app/app/main.py', '/app/app/db.py'],
    ['main.py', 'app/main.py', 'app/db.py'],
  ],
  ['a Go module', ['example.com/tool/v2/cmd/run.go'], ['svc/cmd/run.go']],
  [
    'an installed package',
    ['/ci/.tox/lib/site-packages/shop/cart.py', '/ci/app/db.py'],
    ['src/shop/cart.py', 'app/db.py'],
  ],
  ['a package, at the top', ['src/index.ts', 'src/only.ts'], ['ambiguous', ONLY]],
  ['a package, at the top, beside other files', ['src/index.ts', 'main.py'], ['ambiguous', 'main.py']],
  [
    'a package, in its folder',
    ['src/index.ts', 'src/only.ts', '../a/src/only.ts'],
    [B, 'unmatched', ONLY],
    ['packages/b/coverage/', 'packages/b/', ''],
  ],
  ['a package in a container', ['/app/src/index.ts'], [B], ['packages/b/', '']],
  ['a package that is gone', [`/ci/${B}`, '/ci/packages/c/src/only.ts'], [B, 'unmatched']],
  ['a library', ['/ci/node_modules/x/src/only.ts', '/ci/node_modules/x/main.py'], ['unmatched', 'unmatched']],
  [
    "Python's own library",
    ['/usr/lib/python3.11/main.py', '/usr/lib/python3/dist-packages/x/main.py'],
    ['unmatched', 'unmatched'],
  ],
  [
    'a project with one name in common',
    ['/other/main.py', '/other/a.py', '/other/b.py'],
    ['unmatched', 'unmatched', 'unmatched'],
  ],
  [
    'other Go modules',
    ['example.com/else/cmd/run.go', 'example.com/tool/v2/old/cmd/run.go'],
    ['unmatched', 'unmatched'],
  ],
  ['numbered agents', ['/ci/agent-1/app/db.py', '/ci/agent-2/app/db.py'], ['app/db.py', 'app/db.py']],
  ['the top or a package', ['main.py', 'db.py'], ['ambiguous', 'app/db.py']],
  ['another project', ['/other/lib/cart.py'], ['unmatched']],
  ['two projects side by side', ['/ci/x/app/db.py', '/ci/y/app/db.py'], ['ambiguous', 'ambiguous']],
  ['two projects, one of this name', ['/ci/x/app/db.py', '/ci/repo/app/db.py'], ['unmatched', 'app/db.py']],
  ['Cobertura', ['index.ts', 'only.ts'], ['ambiguous', ONLY], [''], ['/ci/packages/a/src', '/ci/packages/b/src']],
])('paths from %s', (_, paths, expected, bases = [''], sources = []) => {
  const layout = new Layout('/home/repo/', FILES, new Map([['example.com/tool/v2', 'svc/']]));
  const matches = matchEntries({ entries: paths.map((path) => ({ path })), sources }, layout, bases);
  expect(matches.map(({ file, status }) => file ?? status)).toEqual(expected);
});
