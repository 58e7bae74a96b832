import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '@debtmap/core';
import { check, write } from './check.js';

const main = (path, name = 'x') => `package main\nimport "${path}"\nfunc main() { ${name}.Used() }\n`;
const pair = 'package x\nfunc Used() {}\nfunc Unused() {} // dead\n';
const listed = async (files) => (await check(files)).unresolved;

test.each([
  'module (\n\texample.com/app\n)\n',
  'module ( // why\r\n\t"example.com/app" // here\r\n)\r\n',
  '// module example.com/old\nmodule `example.com/app`\n',
  'module example.com/app// Deprecated: no\ntool (\n\texample.com/app/gen\n)\nrequire ()\n',
  '\uFEFFmodule example.com/app',
])('go.mod: %j', async (text) =>
  expect(
    await listed({ 'go.mod': text, 'main.go': main('example.com/app/internal/x'), 'internal/x/x.go': pair }),
  ).toEqual([]),
);

test.each([
  { 'go.mod': 'module up.org/lib/app\nreplace up.org/lib => ./fork\n' },
  {
    'go.mod':
      'module up.org/lib/app\nreplace (\n\tup.org/lib v1.0.0 => "./fork/" // why\n\ta.org/b => c.org/d v1.0.0\n)\n',
  },
  { 'go.mod': 'module up.org/lib/app\n', 'go.work': 'use .\nreplace up.org/lib => ./fork\n' },
])('a replacement: %j', async (files) =>
  expect(
    await listed({
      ...files,
      'main.go': main('up.org/lib/internal/x'),
      'fork/go.mod': 'module me.org/lib\n',
      'fork/lib.go': 'package lib\nfunc Offered() {}\n',
      'fork/internal/x/x.go': pair,
    }),
  ).toEqual([]),
);

test.each(
  Object.entries({
    'a major version in a folder of its own': {
      'v2/go.mod': 'module example.com/app/v2\n',
      'v2/main.go': main('example.com/app/v2/internal/x'),
      'v2/internal/x/x.go': pair,
      'internal/x/x.go': 'package x // dead file\nfunc Used() {}\n',
    },
    'a library whose path is below that of the module': {
      'go.mod': 'module example.com/app\nrequire example.com/app/x v1.0.0\n',
      'main.go': main('example.com/app/x'),
      'internal/x/x.go': 'package x // dead file\nfunc Used() {}\n',
    },
    'a namesake of a standard package': {
      'main.go': main('log', 'log'),
      'internal/log/log.go': 'package log // dead file\nfunc Used() {}\n',
    },
    'a function that is named like the path of a library': {
      'go.mod': 'module example.com/app\nrequire up.org/client v1.0.0\n',
      'main.go': 'package main\nimport "up.org/client"\nfunc client() { api.Open() }\nfunc main() { client() }\n',
    },
    'source that is embedded': {
      'main.go':
        'package main\n//go:embed all:internal/starter "internal/one/*.go"\nvar files embed.FS\nfunc main() {}\n',
      'internal/starter/deep/a.go': 'package deep\nfunc a() {}\n',
      'internal/one/b.go': 'package one\nfunc b() {}\n',
      'internal/x/x.go': 'package x // dead file\nfunc Used() {}\n',
    },
    'linkname, in both directions': {
      'main.go':
        'package main\nimport _ "example.com/app/internal/x"\n//go:linkname pull example.com/app/internal/x.(*box).pulled\nfunc pull()\nfunc main() { pull() }\n',
      'internal/x/x.go':
        'package x\ntype box struct{}\nfunc (*box) pulled() {}\n//go:linkname pushed other.org/y.f\nfunc pushed() {}\n',
    },
  }),
)('%s', async (_, files) =>
  expect(
    await listed({ 'go.mod': 'module example.com/app\n', 'main.go': 'package main\nfunc main() {}\n', ...files }),
  ).toEqual([]),
);

test('a file that a link makes part of a second package', async () => {
  const cwd = write({
    'go.mod': 'module example.com/app\n',
    'a/main.go': 'package main\nfunc main() { setUp() }\n',
    'a/own.go': 'package main\nfunc setUp() {}\n',
    'b/own.go': 'package main\nfunc main() {}\nfunc setUp() {}\nfunc spare() {}\n',
  });
  symlinkSync('../a/main.go', join(cwd, 'b/shared.go'));
  expect((await analyze({ cwd })).dead_code.map((entry) => entry.function)).toEqual(['spare']);
});

test('a GOPATH', async () =>
  expect(
    await listed({ 'src/a.org/app/main.go': main('a.org/app/internal/x'), 'src/a.org/app/internal/x/x.go': pair }),
  ).toEqual([]));

test.each([{}, { 'app/go.mod': '<<<<<<< HEAD\n' }, { 'app/go.mod': 'module me.org/fork\n' }])(
  'an import that no go.mod accounts for may mean a package of its name: %j',
  async (files) =>
    expect(
      await listed({
        ...files,
        'app/main.go': main('up.org/tool/internal/x'),
        'app/internal/x/x.go': 'package x\nfunc Used() {}\n',
        'app/internal/y/y.go': 'package y // dead file\nfunc Used() {}\n',
      }),
    ).toEqual(['up.org/tool/internal/x']),
);
