import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFixes, removeDeadCode } from '../src/internal.js';
import { project } from './project.js';

/** Text between « and » is what has to go. */
async function check(files, encode = (text) => text) {
  const written = (change) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(encode(change(text)))]));
  const cwd = project(written((text) => text.replace(/[«»]/g, '')));
  const tasks = await listFixes({ cwd, deadCode: true });
  for (const task of tasks) await removeDeadCode(task, { cwd });
  const expected = written((text) => text.replace(/«.*?»/gs, ''));
  for (const path of Object.keys(files))
    expect(existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'latin1') : '').toBe(
      expected[path].toString('latin1'),
    );
  return tasks;
}

const APP = { 'package.json': '{ "private": true, "main": "main.ts" }' };

test('Python', () =>
  check({
    'main.py': `«import json
»import sys
import unused_before
from os import «getcwd, »sep
from re import (
«    escape,
»    sub,
)


«# Nobody calls this.
def _old():
    return json.dumps(escape(getcwd() + sys.argv[0]))


»print(sys.argv, sep, sub)
`,
  }));

test('TypeScript, with dead code that calls other dead code', async () => {
  const tasks = await check({
    ...APP,
    'main.ts':
      "import { live«, helper» } from './lib.js';\n«import * as os from 'node:os';\n»\n«/** Old. */\nconst old = () => helper(os.EOL);\n\n»live();\n",
    'lib.ts': 'export function live() {}\n«\nexport function helper(text: string) {\n  return text;\n}\n»',
  });
  expect(tasks).toHaveLength(1);
});

test('a list of exports, and a barrel', () =>
  check({
    ...APP,
    'main.ts': "import { live } from './all.js';\nlive();\n",
    'all.ts': "export { «old, »live } from './lib.js';\n",
    'lib.ts': 'function live() {}\n«function old() {}\n»export { live«, old» };\n',
  }));

test('CommonJS', () =>
  check({
    'package.json': '{ "main": "a.js" }',
    'a.js':
      "«const fs = require('fs');\n»const { «join, »sep } = require('path');\n«function old() {\n  fs.rm(join());\n}\n»console.log(sep);\n",
  }));

test('Go', () =>
  check({
    'go.mod': 'module a\n',
    'main.go':
      'package main\n\nimport (\n\t"fmt"\n«\t"os"\n»)\n\n«// old is not called.\nfunc old() {\n\tos.Exit(1)\n}\n\n»// main does not call os.Exit.\nfunc main() {\n\tfmt.Println("os.Exit")\n}\n',
  }));

test('Rust', () =>
  check({
    'Cargo.toml': '[package]\nname = "a"\n',
    'src/main.rs':
      'use std::{env«, fs»};\n\n«/// Old.\n#[inline]\nfn old() {\n    fs::read("a");\n}\n\n»fn main() {\n    env::args();\n}\n',
  }));

test.each([
  ['CRLF and a BOM', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('keeps %s', (_, encode) => check({ 'main.py': 'print("café")\n«\n\ndef _old():\n    pass\n»' }, encode));

test('leaves no Python block empty', async () => {
  const cwd = project({ 'main.py': 'class A:\n    def __old(self):\n        return 1\n\n\nprint(A)\n' });
  await removeDeadCode((await listFixes({ cwd, deadCode: true }))[0], { cwd });
  expect(readFileSync(join(cwd, 'main.py'), 'utf8')).toBe('class A:\n    pass\n\n\nprint(A)\n');
});

test('refuses what shares a line with live code, and what is alive', async () => {
  const cwd = project({ ...APP, 'main.ts': 'function old() {} live();\nfunction live() {}\n' });
  await expect(removeDeadCode({ remove: [{ file: 'main.ts', qualified_name: 'old' }] }, { cwd })).rejects.toThrow(
    /shares its lines|not safe/,
  );
  await expect(removeDeadCode({ remove: [{ file: 'main.ts', qualified_name: 'live' }] }, { cwd })).rejects.toThrow(
    'not safe to delete',
  );
});

test.each([
  [
    'what is about the file',
    { 'main.py': '#!/usr/bin/env python3\n# Copyright A\n«# Old.\ndef _old(): pass\n»\nprint(1)\n' },
  ],
  [
    'a module that has effects',
    {
      ...APP,
      'main.ts': "import { a } from './side.js';\n«function old() { return a; }\n»console.log(1);\n",
      'side.ts': 'export const a = 1;\nglobalThis.ready = true;\n',
    },
  ],
  [
    'a trait',
    {
      'Cargo.toml': '[package]\nname = "a"\n',
      'src/main.rs': 'use std::io::Write;\n«fn old(w: &dyn Write) {}\n»fn main() { std::io::stdout().flush(); }\n',
    },
  ],
])('keeps %s', (_, files) => check(files));

test.each([
  { 'main.py': '«import os.path\n»import sys\n«def _old(): return os.path.sep\n»print(sys)\n' },
  {
    'go.mod': 'module a\n',
    'main.go': 'package main\n«import "example.com/go-tty"\nfunc old() { tty.Is() }\n»func main() {}\n',
  },
])('knows the name that an import binds: %#', (files) => check(files));

test('takes along what is assigned to it', () =>
  check({ ...APP, 'main.ts': "«const Card = () => null;\nCard.displayName = 'Card';\n»export const live = 1;\n" }));

test.each(['const old = () => 1;\nexport default old;\n', 'export default function old() {}\n'])(
  'leaves a default export that a barrel passes on: %j',
  async (text) => {
    const cwd = project({
      ...APP,
      'main.ts': "import { live } from './all.js';\nlive();\n",
      'all.ts': "export { default as old, live } from './lib.js';\n",
      'lib.ts': `${text}export function live() {}\n`,
    });
    await expect(removeDeadCode({ remove: [{ file: 'lib.ts', qualified_name: 'old' }] }, { cwd })).rejects.toThrow(
      /still names old|default export/,
    );
  },
);

test('a lower threshold does not make doubtful code removable', () =>
  check({
    '.debtmap.toml': '[dead_code]\nhigh_confidence_threshold = 0.6',
    'main.py': 'class Shop:\n    def spare(self): pass\n\nprint(Shop())\n',
  }));
