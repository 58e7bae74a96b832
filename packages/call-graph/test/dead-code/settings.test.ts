import { expect, test } from 'vitest';
import { analyze, analyzeSource } from '@debtmap/core';
import { APP, checkAnalysis, write } from './check.js';

const MAIN = { 'main.py': 'import app.a\nprint(app)', 'app/__init__.py': '' };
const USES_A = { 'main.py': 'import app.a\nprint(1)', 'app/__init__.py': '' };

test('comments mark code as alive, with all that it uses', () =>
  checkAnalysis({
    'main.py': `
      # debtmap: not-dead
      @functools.cache
      def above(): _helper()
      def beside(): pass  # noqa: E501, dead-code
      def below():
          # debtmap:not-dead
          pass
      def _helper(): pass
      def unmarked(): return "debtmap: not-dead" # dead
      print(1)`,
  }));

test('comments can be overruled', () =>
  checkAnalysis(
    { 'main.py': '# debtmap: not-dead\ndef a(): pass # dead\nprint(1)' },
    { config: { dead_code: { respect_suppression_comments: false } } },
  ));

test('[external_api] names functions, methods and files', () =>
  checkAnalysis({
    ...USES_A,
    '.debtmap.toml':
      '[external_api]\napi_functions = ["bare", "app.a::qualified", "other::misplaced", "Tool.run"]\napi_files = ["app/api/**/*.py"]',
    'app/a.py':
      'def bare(): pass\ndef qualified(): pass\ndef misplaced(): pass # dead\nclass Tool:\n    def run(self): pass',
    'app/api/v1/b.py': 'def offered(): pass\ndef _stale(): pass # dead',
  }));

test("a library's surface can be made not to count", () =>
  checkAnalysis(
    { 'package.json': '{ "name": "lib", "exports": "./index.js" }', 'index.js': 'export function a() {} // dead' },
    { config: { external_api: { detect_external_api: false } } },
  ));

test('configured modules stay alive, and are listed with their notes', async () => {
  const report = await checkAnalysis({
    ...USES_A,
    '.debtmap.toml':
      '[dead_code]\nalways_reachable_modules = ["app.compat.*"]\nignore_patterns = ["legacy/"]\n[dead_code.notes]\n"app.compat.*" = "Loaded on demand"',
    'app/a.py': 'def shared(): pass',
    'app/compat/six.py': 'from app.a import shared\ndef shim(): shared()',
    'legacy/old.py': 'def old(): pass',
  });
  expect(report.dynamic_imports).toEqual([
    {
      pattern: 'app.compat.*',
      modules: ['app/compat/six.py'],
      note: 'In dead_code.always_reachable_modules: Loaded on demand',
    },
    { pattern: 'legacy/', modules: ['legacy/old.py'], note: 'In dead_code.ignore_patterns' },
  ]);
});

test.each([
  [{ dead_code: { high_confidence_threshold: 0.9 } }, ['_b high', 'a medium']],
  [{ dead_code: { high_confidence_threshold: 1, medium_confidence_threshold: 0.9 } }, ['_b medium', 'a low']],
  [{ dead_code: { include_private_api: false } }, ['a high']],
  [{ dead_code: { enabled: false } }, []],
  [{ languages: { python: { detect_dead_code: false } } }, []],
])('%j', async (config, expected) => {
  const report = await analyze({ cwd: write({ 'main.py': 'def a(): pass\ndef _b(): pass\nprint(1)' }), config });
  expect(report.dead_code.map((dead) => `${dead.function} ${dead.level}`)).toEqual(expected);
  expect(report.items).toHaveLength(expected.filter((entry) => !entry.endsWith('low')).length);
});

test('a module that is passed on keeps all that it holds', () =>
  checkAnalysis({ ...MAIN, 'app/a.py': 'def a(): pass' }));

test('in part of a project, confidence is lower, and the rest still keeps its names alive', async () => {
  const files = {
    ...APP,
    'src/main.ts': `import './a';`,
    'src/a.ts':
      'export function fromOutside() {}\nexport function unused() {} // doubtful\nfunction local() {} // doubtful',
    'tools/x.ts': `import { fromOutside } from '../src/a'; fromOutside();`,
  };
  const report = await analyze({ cwd: write(files), paths: ['src'] });
  expect(report.dead_code.map((dead) => [dead.function, dead.level])).toEqual([
    ['local', 'medium'],
    ['unused', 'medium'],
  ]);
  expect(report.summary.dead_code.notes).toEqual([
    expect.stringMatching(/^Only part of the project.*\.\.\/tools\/x\.ts/),
  ]);
});

test('a folder that holds all the source is the whole project', async () => {
  const report = await analyze({
    cwd: write({ ...APP, 'src/main.ts': 'function a() {}\nexport {};' }),
    paths: ['src'],
  });
  expect(report.dead_code).toMatchObject([{ function: 'a', level: 'high' }]);
});

test('a member of a workspace is only a part', async () => {
  const cwd = write({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/a/package.json': '{ "name": "a", "private": true }',
    'packages/a/index.ts': 'function stale() {}\nexport {};',
    'packages/b/index.ts': 'export {};',
  });
  expect((await analyze({ cwd, paths: ['packages/a'] })).dead_code).toMatchObject([
    { function: 'stale', level: 'medium' },
  ]);
});

test('with no root, nothing is safe to delete, and the report says why', async () => {
  const report = await checkAnalysis({
    'a.py': 'def offered(): _used()\ndef _used(): pass\ndef _stale(): pass # doubtful',
  });
  expect(report.summary.dead_code.notes).toEqual([
    expect.stringMatching(/^No entry point was found for the Python code/),
  ]);
});

test('a text in memory is never sure', async () => {
  const { dead_code } = await analyzeSource('package p\nfunc usedBySiblings() {}\n', { path: 'a.go' });
  expect(dead_code).toMatchObject([{ function: 'usedBySiblings', level: 'low' }]);
});

test.each([
  ['has a syntax error', { 'src/b.ts': `import { used } from './a';\nconst = used(;` }, { broken: ['src/b.ts'] }],
  ['is ignored', { 'src/b.ts': `import { used } from './a'; used();` }, { config: { ignore: { patterns: ['b.ts'] } } }],
  [
    'is in a language that is left out',
    { 'src/b.js': `import { used } from './a'; used();` },
    { config: { languages: { enabled: ['typescript'] } } },
  ],
])('a file that %s makes nothing look dead', (_, files, options) =>
  checkAnalysis(
    {
      ...APP,
      ...files,
      'src/main.ts': `import './b';`,
      'src/a.ts': 'export function used() {}\nexport function unused() {} // dead',
    },
    options,
  ),
);

test('what an ignored file passes on stays alive', () =>
  checkAnalysis(
    {
      ...APP,
      'src/main.ts': `import './b';`,
      'src/a.ts': 'export function a() {}',
      'src/b.ts': `export * from './a';`,
    },
    { config: { ignore: { patterns: ['b.ts'] } } },
  ));

test('the folders above a project, and their manifests, make no difference', async () => {
  const cwd = write({
    'package.json': '{ "name": "stray" }',
    'plugins/other.py': 'old',
    'plugins/shop/main.py': 'import_module(f"plugins.{name}")',
    'plugins/shop/plugins/a.py': 'def setup(): pass',
    'plugins/shop/old.py': 'def old(): pass',
  });
  const { dead_code } = await analyze({
    cwd,
    paths: ['plugins/shop'],
    config: { dead_code: { always_reachable_modules: ['plugins.*'] } },
  });
  expect(dead_code).toMatchObject([{ file: 'old.py', level: 'high' }]);
});

test('a manifest that is nested very deep is reported, and the rest is analyzed', () =>
  checkAnalysis(
    {
      'package.json': `{ "name": "a", "x": ${'['.repeat(3000)}${']'.repeat(3000)} }`,
      'index.js': 'function a() {}\nexport {};',
    },
    { broken: ['package.json'] },
  ));

test('a name with a space or an accent keeps its code alive', () =>
  checkAnalysis({
    'package.json': JSON.stringify({
      private: true,
      main: 'm.js',
      scripts: { a: 'node début.js', b: 'node "my tool.js"' },
    }),
    'run.sh': 'node our\\ job.js',
    'm.js': `fork('./wörk er.js');`,
    ...Object.fromEntries(['début.js', 'my tool.js', 'our job.js', 'wörk er.js'].map((name) => [name, 'export {};'])),
    'übrig.js': 'export {}; // dead file',
    'pyproject.toml': '[project]\rname = "pk"\r[project.scripts]\rp = "pk.m:_début"\r',
    'pk/__init__.py': '',
    'pk/m.py': 'def _début(): pass\ndef _fin(): pass # dead',
  }));

test('a file that is too large to read leaves all that it could use in doubt', () =>
  checkAnalysis(
    { ...APP, 'src/main.ts': `import './a';`, 'src/a.ts': 'export function a() {}', 'src/big.ts': ' '.repeat(200) },
    { broken: ['src/big.ts'], config: { limits: { max_file_bytes: 100 } } },
  ));

test('a manifest that is not valid is reported, and leaves its entry points in doubt', () =>
  checkAnalysis(
    { 'package.json': '{ "exports": "./src/api.js"', 'index.js': 'export {};', 'src/api.js': 'export function a() {}' },
    { broken: ['package.json'] },
  ));

test('what doubtful code uses is as doubtful', async () => {
  const report = await checkAnalysis({
    'main.py': 'class A:\n    def run(self): _help() # doubtful\ndef _help(): pass # doubtful\nprint(A())',
  });
  expect(report.dead_code.find((dead) => dead.function === '_help').reasons).toContain(
    'It would be needed if A.run were alive',
  );
});

test('code that only tests use, and tests of nothing else', async () => {
  const report = await checkAnalysis({
    ...APP,
    'src/main.ts': `import { live } from './a'; live();`,
    'src/a.ts': 'export function live() {}\nexport function tested() {}',
    'src/old.ts': 'export function old() {}',
    'src/a.test.ts': `import { live, tested } from './a'; test('a', () => live(tested()));`,
    'src/old.test.ts': `import { old } from './old'; test('b', () => old());`,
  });
  expect(report.dead_code.map((dead) => `${dead.status} ${dead.file} ${dead.function}`).sort()).toEqual([
    'test_only src/a.ts tested',
    'test_only src/old.ts null',
    'tests_dead_code src/old.test.ts null',
  ]);
});

test('findings join the items, and count the lines that they free once', async () => {
  const report = await checkAnalysis({
    'main.py': `
      # Explains it.
      @functools.cache
      def stale(): # dead
          pass
      class Old: # dead
          def run(self): pass
      print(1)`,
  });
  expect(report.dead_code.map((dead) => [dead.kind, dead.function, dead.lines, dead.part_of])).toEqual([
    ['function', 'stale', 4, undefined],
    ['class', 'Old', 2, undefined],
    ['function', 'run', 1, 'Old'],
  ]);
  expect(report.summary.dead_code).toMatchObject({ high: 2, lines_safe_to_delete: 6 });
  expect(report.items.map(({ type, recommendation }) => [type, recommendation.action])).toEqual([
    ['Function', 'Delete it, which frees 4 lines'],
    ['File', 'Delete the class Old, which frees 2 lines'],
  ]);
});
