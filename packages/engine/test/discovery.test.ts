import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '@debtmap/model';
import { analyze } from '../src/index.js';
import { namesOf, project, tangle } from './project.js';

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const found = async (cwd, paths, config) =>
  (await analyze({ cwd, paths, config, includeFiles: true })).files.map(({ file }) => file);

test('nested .gitignore files apply to their own folders, and the inner one wins', async () => {
  const root = project({
    '.gitignore': '*.out.js\r\n/top.js\r\nbuild/\r\n',
    'a/.gitignore': '!keep.out.js\nlocal.js\n!build/\n',
    ...empty(
      'top.js',
      'local.js',
      'x.out.js',
      'build/x.js',
      'a/top.js',
      'a/local.js',
      'a/keep.out.js',
      'a/build/x.js',
      'a/build/y.out.js',
    ),
  });
  expect(await found(root, ['.'])).toEqual(['a/build/x.js', 'a/keep.out.js', 'a/top.js', 'local.js']);
});

test("a subfolder obeys its repository's rules, unless they ignore that very folder", async () => {
  const root = project({
    '.git/info/exclude': 'mine.js',
    '.gitignore': 'skip.js\nout/',
    ...empty('src/a.js', 'src/skip.js', 'src/mine.js', 'out/b.js', 'out/skip.js'),
  });
  expect(await found(root, ['src'])).toEqual(['a.js']);
  expect(await found(root, ['out'])).toEqual(['b.js']);
});

test('dependencies and caches are skipped with no .gitignore', async () => {
  const root = project(
    empty(
      'a.py',
      'node_modules/b.js',
      'env/pyvenv.cfg',
      'env/c.py',
      'target/CACHEDIR.TAG',
      'target/d.rs',
      'src/target/e.rs',
    ),
  );
  expect(await found(root, ['.'])).toEqual(['a.py', 'src/target/e.rs']);
});

test('[ignore] is relative to the config, and a named file bypasses it', async () => {
  const root = project({
    '.debtmap.toml': '[ignore]\npatterns = ["./src/old/**", "*.{gen1,gen2}.py", "t[!0].py"]',
    ...empty('src/a.py', 'src/old/b.py', 'src/c.gen2.py', 'src/t0.py', 'src/t1.py'),
  });
  expect(await found(root, ['src'])).toEqual(['a.py', 't0.py']);
  expect(await found(root, ['src', 'src/old/b.py', 'src/a.py'])).toEqual(['a.py', 'old/b.py', 't0.py']);
});

test('several paths are relative to the folder that they share', async () => {
  const root = project(empty('p/a/x.go', 'p/b/y ü.go', 'p/c/z.go'));
  expect(await found(root, ['p/b', 'p/a/x.go'])).toEqual(['a/x.go', 'b/y ü.go']);
});

test('languages select files, and a component by its script', async () => {
  const root = project({
    ...empty('a.py', 'b.js', 'c.mts'),
    'd.vue': '<script lang="ts"></script>',
    'e.vue': '<script></script>',
  });
  expect(await found(root, ['.'], { languages: { enabled: ['typescript', 'python'] } })).toEqual([
    'a.py',
    'c.mts',
    'd.vue',
  ]);
});

test('test code scores the same from the project and from its own folder', async () => {
  const cwd = project({
    '.debtmap.toml': '[test_detection]\npython_test_patterns = ["check_*.py"]',
    'tests/a.py': tangle.py('f'),
    'check_b.py': tangle.py('g'),
  });
  expect((await analyze({ cwd })).items.map(({ code_context }) => code_context)).toEqual(['test', 'test']);
  expect((await analyze({ cwd, paths: ['tests'] })).items[0].code_context).toBe('test');
});

test('a vendored folder that is named is ranked, in any order of the paths', async () => {
  const cwd = project({ 'a.py': '', 'vendor/b.py': tangle.py('f') });
  for (const paths of [
    ['.', 'vendor'],
    ['vendor', '.'],
  ])
    expect(namesOf(await analyze({ cwd, paths }))).toEqual(['f']);
});

test('links are not followed, and those that matter are reported', async () => {
  const root = project({ 'app/src/a.py': tangle.py('f'), 'outside/b.py': tangle.py('g') });
  const links = {
    up: '.',
    alias: 'src',
    'self.py': 'self.py',
    'gone.py': 'nowhere',
    out: '../outside',
    'notes.txt': 'nowhere',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, 'app', name));
  const report = await analyze({ paths: [join(root, 'app')] });
  expect(namesOf(report)).toEqual(['f']);
  expect(report.diagnostics.map(({ file, kind }) => `${file} ${kind}`)).toEqual([
    'gone.py unreadable',
    'out symlink_skipped',
    'self.py symlink_loop',
    'up symlink_loop',
  ]);
  expect(namesOf(await analyze({ paths: [join(root, 'app/out')] }))).toEqual(['g']);
});

test.each([
  [['nowhere'], /nowhere does not exist/],
  [['src', 'nowhere'], /nowhere does not exist/],
  [['docs'], /docs holds no supported file/],
  [['docs/a.md'], /a\.md is not a supported file/],
  [['hidden'], /left out by \.gitignore/],
])('%j is refused with the cause', async (paths, cause) => {
  const cwd = project({ ...empty('src/a.py', 'docs/a.md', 'hidden/a.py'), 'hidden/.gitignore': '*' });
  await expect(analyze({ cwd, paths })).rejects.toThrow(cause);
  await expect(analyze({ cwd, paths })).rejects.toBeInstanceOf(InputError);
});

test('one empty path among several is a diagnostic', async () => {
  const report = await analyze({ cwd: project(empty('a.py', 'b.md')), paths: ['a.py', 'b.md'] });
  expect(report.diagnostics).toMatchObject([{ file: 'b.md', kind: 'unsupported' }]);
});
