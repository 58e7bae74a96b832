import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFixes, removeDeadCode } from '../src/index.js';
import { expect, test } from 'vitest';
import { project } from '../../engine/test/project.js';

/** Text between « and » is what has to go, and text between ‹ and › is what has to come. */
async function check(files, encode = (text) => text) {
  const written = (change) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(encode(change(text)))]));
  const cwd = project(written((text) => text.replace(/[«»]|‹.*?›/gs, '')));
  const tasks = await listFixes({ cwd, deadCode: true });
  for (const task of tasks) await removeDeadCode(task, { cwd });
  const expected = written((text) => text.replace(/«.*?»|[‹›]/gs, ''));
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

test('keeps CRLF in a list of imports', () =>
  check(
    {
      'main.py':
        'from os import (\n«    getcwd,  # old\n»    sep«, curdir»\n)\n«def _old(): getcwd(curdir)\n»print(sep)\n',
    },
    (text) => text.replaceAll('\n', '\r\n'),
  ));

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
      'main.ts': "import «{ a } from »'./side.js';\n«function old() { return a; }\n»console.log(1);\n",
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

const CARGO = { 'Cargo.toml': '[package]\nname = "a"\nedition = "2021"\n' };
const GO = { 'go.mod': 'module a\n' };

test.each(
  Object.entries({
    'Python: an import that another module takes from this one': {
      'main.py': 'import lib\nfrom lib import json\nfrom star import *\nprint(json, lib.os, re)\n',
      'star.py': 'from lib import *\n',
      'lib.py': 'import json\nimport os\nimport re\n«import sys\ndef _old(): return json, os, re, sys\n»',
    },
    'Python: a dotted name in a list, and a name after a backslash': {
      'main.py':
        'import «os.path, »sys\nfrom re import sub«, \\\n    escape»\n\n«def _old(): return os.path, escape\n»print(sys, sub)\n',
    },
    'JavaScript: braces after a default import, and a require with a default': {
      'package.json': '{ "private": true, "bin": "main.mjs" }',
      'main.mjs':
        "import fs«, {\n  rm, // old\n}» from 'fs';\nimport './b.cjs';\n«function old() { rm(); }\n»console.log(fs);\n",
      'b.cjs':
        "const { «join: j, »sep, posix = 1 } = require('path');\n«function older() { j(); }\n»console.log(sep, posix);\n",
    },
    'Go: the only import of the first and of the last group': {
      ...GO,
      'main.go':
        'package main\n\nimport (\n«\t"os"\n\n»\t"fmt"\n«\n\t"x.org/log" // old\n»)\n\n«func old() { log.Do(os.Args) }\n\n»func main() { fmt.Println() }\n',
    },
    'Rust: self, a path and an alias in a list': {
      ...CARGO,
      'src/main.rs':
        'use std::fs::{«self, »File};\nuse std::{«io::stdin, »env«, mem as m»};\n«fn old() { fs::read(""); stdin(); m::drop(1); }\n»fn main() { File::open(""); env::args(); }\n',
    },
    'Python: an import that a test patches': {
      'main.py': 'import lib\nprint(lib.A)\n',
      'test_lib.py': 'from unittest.mock import patch\ndef test_a():\n    with patch("lib.time.sleep"): pass\n',
      'lib.py': 'import time\nA = 1\n«def _old(): return time\n»',
    },
    'Python: a module that registers things, also through another': {
      'main.py': 'import facade\nfrom registry import ALL\n«def _old(): return facade.A\n»assert ALL\n',
      'facade.py': 'import views\nA = 1\n',
      'views.py': 'from registry import add\n@add\ndef view(): pass\n',
      'registry.py': 'ALL = []\ndef add(f): ALL.append(f)\n',
    },
    'Python: the last name from a module with effects': {
      'main.py': '«from side import _old»‹import side›\nimport app.run\nprint(1)\n',
      'side.py': 'print(2)\n«def _old(): pass\n»',
      'app/__init__.py': '',
      'app/run.py': 'from .«more import _older»‹ import more›\n',
      'app/more.py': 'print(3)\n«def _older(): pass\n»',
    },
    'Python: a live namesake, and a chain of imports': {
      'main.py': 'from b import _go as run\nfrom c import «_go, »A\nprint(run(), A)\n',
      'a.py': 'A = 1\n«def _go(): pass\n»',
      'b.py': 'def _go(): pass\n',
      'c.py': 'from a import A«, _go»\n',
    },
    'Python: imports for a doc test, a type comment and a side effect': {
      'main.py':
        "import os\nimport readline  # noqa: F401\nfrom typing import List\n«def _old(): return os, readline, List\n»def f():\n    '''\n    >>> os.sep\n    '''\na = []  # type: List\nprint(f)\n",
    },
    'Python: the only statement of a branch or a case': {
      'main.py':
        'if __debug__:\n    «def _a(): »pass\nelse:\n    «def _b(): »pass\nmatch 1:\n    case 1:\n        «def _c(): »pass\ntry:\n    print(1)\nfinally:\n    «def _d(): »pass\n',
    },
    'TypeScript: barrels of barrels, with a live namesake': {
      ...APP,
      'main.ts': "import { go«, legacy» } from './outer.js';\ngo();\n",
      'outer.ts': "export { go«, legacy» } from './inner.js';\n",
      'inner.ts': "export { go } from './b.js';\n«export { go as legacy } from './a.js';\n»export * from './a.js';\n",
      'a.ts': '«export function go() {}\n»‹export {};\n›',
      'b.ts': 'export function go() {}\n',
    },
    'TypeScript: a default export that a barrel passes on': {
      ...APP,
      'main.ts': "import { live } from './all.js';\nlive();\n",
      'all.ts': "export { «default as old, »live } from './lib.js';\n",
      'lib.ts': '«export default function old() {}\n»export function live() {}\n',
    },
    'JavaScript: the last name from a module with effects': {
      'package.json': '{ "private": true, "type": "module", "bin": "main.js" }',
      'main.js':
        "import «{ old } from »'./side.js';\nimport './b.cjs';\nif (!globalThis.a || !globalThis.b) throw 1;\n",
      'side.js': 'if (true) { globalThis.a = 1; }\n«export function old() {}\n»',
      'b.cjs': "«const { n } = »require('./c.cjs');\n«function old() { return n; }\n»",
      'c.cjs': 'globalThis.b = 1;\nexports.n = 1;\n',
    },
    'TypeScript: the last value from a module with effects, beside a type': {
      ...APP,
      'main.ts': "import { n, type N } from './side.js';\n«function old() { return n; }\n»console.log(1 as N);\n",
      'side.ts': 'globalThis.a = 1;\nexport const n = 1;\nexport type N = number;\n',
    },
    'Go: a variable, a raw string and a package that is not named like its folder': {
      ...GO,
      'main.go':
        'package main\n\nimport (\n«\t"a/internal/kit"\n\t"net/url"\n\t"os"\n\trnd "math/rand/v2"\n»\t"fmt"\n)\n\n«func old() { tools.Do(); url.Parse(os.Args[rnd.Int()]) }\n\n»func main() {\n\turl := struct{ Host string }{`os.Args`}\n\tfmt.Println(url.Host)\n}\n',
      'other.go': 'package main\n\nimport "a/internal/kit"\n\nvar _ = tools.Do\n',
      'internal/kit/kit.go': 'package tools\n\nfunc Do() {}\n',
    },
    'Go: packages that register themselves, and embed': {
      ...GO,
      'main.go':
        'package main\n\nimport (\n\t‹_ ›"a/internal/plug"\n\t‹_ ›"embed"\n\t«p»‹_› "image/png"\n)\n\n//go:embed go.mod\nvar text string\n\n«func old(embed.FS) { p.Decode(nil); print(plug.A) }\n\n»func main() {}\n',
      'internal/plug/plug.go': 'package plug\n\nconst A = 1\n\nfunc init() {}\n',
    },
    'Go: a type with methods in another file, and imports on one line': {
      ...GO,
      'main.go': 'package main\n\n«type old struct{}\n\n»func main() {}\n',
      'more.go':
        'package main\n\nimport ("os";«"fmt"»)\n\nvar _ = os.Args\n«\nfunc (old) String() string { return fmt.Sprint() }\n»',
    },
    'Rust: impl blocks elsewhere, with their docs and imports': {
      ...CARGO,
      'src/main.rs': 'mod more;\n«struct Old;\n»fn main() { more::go() }\n',
      'src/more.rs':
        '«use crate::Old;\n#[cfg(unix)]\nuse std::fmt;\n»pub fn go() {}\nmod inner {\n    pub const A: u8 = 1;\n«    /// Safe.\n    unsafe impl Send for crate::Old {}\n»}\n«#[cfg(unix)]\nimpl fmt::Debug for Old {\n    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) }\n}\n»',
    },
    'Rust: imports that child modules and other imports use': {
      ...CARGO,
      'src/main.rs':
        'use std::{env, fmt, fs, io«, mem»};\nuse fmt::Debug;\nmod a;\nmod b { use super::io; pub fn go() { io::stdout(); } }\n«fn old(_: fmt::Error) { env::args(); fs::read(""); io::stdout(); mem::drop(1); }\n»fn main() { a::go(&1); b::go(); }\n',
      'src/a.rs': 'use super::*;\npub fn go(_: &dyn Debug) { env::args(); crate::fs::read(""); }\n',
    },
    'Rust: traits that are in scope for a method': {
      ...CARGO,
      'src/main.rs':
        'use std::io::{Read, Write};\nuse std::str::FromStr;\n«use std::collections::HashMap;\n»«fn old<T>(mut t: T) where T: Send + Read { Write::flush(&mut std::io::stdout()); <u8 as FromStr>::from_str(""); HashMap::<u8, u8>::new(); }\n»fn main() { std::io::stdout().flush(); std::io::empty().read(&mut []); u8::from_str(""); }\n',
    },
    'Rust: a re-export of a live namesake': {
      ...CARGO,
      'src/main.rs': 'mod a;\nmod b;\npub use b::go;\n«pub use a::go as old;\n»fn main() { go(); a::A; }\n',
      'src/a.rs': 'pub const A: u8 = 1;\n«pub fn go() {}\n»',
      'src/b.rs': 'pub fn go() {}\n',
    },
  }),
)('%s', (_, files) => check(files));

test('the files of a Go package go together, and with the packages that import it', async () => {
  const tasks = await check({
    ...GO,
    'main.go': 'package main\nfunc main() {}\n',
    'internal/a/one.go': '«package a\nvar A = 1\n»',
    'internal/a/two.go': '«package a\nvar B = A\n»',
    'internal/b/b.go': '«package b\nimport _ "a/internal/a"\n»',
  });
  expect(tasks).toHaveLength(1);
});

test.each([
  [
    'lib.ts',
    'still names old',
    {
      ...APP,
      'main.ts': "import { live } from './lib.js';\nlive();\n",
      'lib.ts': 'const old = () => 1;\nexport default old;\nexport function live() {}\n',
    },
  ],
  ['main.ts', 'run together', { ...APP, 'main.ts': 'const a = [1]\nfunction old() {}\n[0].map(String)\n' }],
  ['main.ts', 'not being removed', { ...APP, 'main.ts': 'function old() {}\nfunction older() { old(); }\n' }],
  [
    'main.go',
    'dot import',
    { ...GO, 'main.go': 'package main\nimport . "os"\nfunc old() { Exit(1) }\nfunc main() {}\n' },
  ],
])('refuses to break %s: %s', async (file, message, files) => {
  const cwd = project(files);
  await expect(removeDeadCode({ remove: [{ file, qualified_name: 'old' }] }, { cwd })).rejects.toThrow(message);
  expect(readFileSync(join(cwd, file), 'utf8')).toBe(files[file]);
});

test('a lower threshold does not make doubtful code removable', () =>
  check({
    '.debtmap.toml': '[dead_code]\nhigh_confidence_threshold = 0.6',
    'main.py': 'class Shop:\n    def spare(self): pass\n\nprint(Shop())\n',
  }));
