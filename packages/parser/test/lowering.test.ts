import { describe, expect, test } from 'vitest';
import { walk } from '../src/index.js';
import { parseAs, sketch } from './sketch.js';

const CASES = {
  'a.tsx': [
    [
      'import a, { b as c } from "m"; import * as d from "n"; import "o"',
      '(import name:m:default:a name:m:b:c) (import module:n:d) (import effect:o)',
    ],
    ['export * from "m"; export { a as b } from "n"', '(import forward glob:m) (import forward name:n:a:b)'],
    [
      'const a = () => 1, { b, c: [d = 2] } = e',
      '(variable $a (function lambda a 1)) (variable (pattern record (property b $b) (property c (pattern sequence (pattern default $d 2)))) e)',
    ],
    ['d = a?.b(await import("m"))', '(assign = d (call (member optional b a) (await (call keyword import "m"))))'],
    [
      'try { a() } catch (e) { throw e } finally {}',
      '(try (block (statement (call a))) (catch $e (block (throw e))) (block))',
    ],
    [
      'x = <A.B c={d}><i>hi</i></A.B>',
      '(assign = x (call element (member B A) (property c d) (call element "i" "hi")))',
    ],
    [
      '@D class A extends B implements C { x: T; get y() {} }',
      '(class class A (decorator D) B C (field x T) (function getter y (block)))',
    ],
    ['type F = (name: A) => { key: B<C> }', '(class alias F (type other A B C))'],
  ],
  'a.py': [
    [
      'import a.b, c as d\nfrom ..e import f as g\nfrom . import *',
      '(import module:a:a effect:a.b module:c:d) (import name:..e:f:g) (import glob:.)',
    ],
    [
      'try:\n  a()\nexcept (A, B) as e:\n  raise C from e',
      '(try (block (statement (call a))) (catch A B $e (block (throw C e))))',
    ],
    [
      'a, *b = c\nself.d = f"x{e}"',
      '(variable (pattern sequence $a (pattern rest $b)) c) (assign = (member d self) (template "x" (group e)))',
    ],
    ['with a() as b:\n  pass', '(with (variable $b (call a)) (block))'],
    [
      'class A(B):\n  "doc"\n  @property\n  def x(self): ...',
      '(class class A B (function getter x (decorator property) (parameter receiver $self) (block (statement ...))))',
    ],
    [
      'f(k=[a for a in b if not c])',
      '(statement (call f (property k (comprehension (clause for $a b) (clause (unary ! c)) a))))',
    ],
    ['match a:\n  case P(x, y=Q.R): pass', '(switch match a (case (pattern sequence P $x (property y (member R Q)))))'],
  ],
  'a.rs': [
    ['pub use a::{self, b as c, d::*};', '(import public name:a:a name:a:b:c glob:a::d)'],
    [
      'fn f() { let _ = a::b()?; c.d() }',
      '(function f (block (variable (pattern wildcard) (propagate (call (member path b a)))) (call (member d c))))',
    ],
    [
      'fn f() { match a { Err(_) | None => {} } }',
      '(function f (block (switch match a (case (pattern alternatives (pattern sequence Err (pattern wildcard)) None) (block)))))',
    ],
    ['impl T for S { fn f(&self) {} }', '(class impl S S T (function method f (parameter receiver $self) (block)))'],
    [
      'struct S { #[serde(default = "f")] a: u8 }',
      '(class struct S (field a (decorator (call serde (property default "f"))) u8))',
    ],
    [
      'fn f() { m!("{}", a::b(c).d); }',
      '(function f (block (statement (call macro m "{}" (member d (call (member path b a) c))))))',
    ],
    ['cfg_rt! { fn f() {} }', '(call macro cfg_rt) (function f (decorator cfg_rt) (block))'],
    [
      'macro_rules! m { ($x:expr) => { $crate::f($x.g()) } }',
      '(macro m (call (member path f crate) (call (member g $x))))',
    ],
  ],
  'a.go': [
    ['package p\nimport (\n"a/b"\nc "d"\n_ "e"\n. "f"\n)', '(import package:a/b module:d:c effect:e glob:f)'],
    [
      'func (s *S) M(a, b int) {}',
      '(function method M (parameter receiver $s (type pointer S)) (parameter $a int) (parameter $b int) (block))',
    ],
    [
      'func f() { if a, _ := g(); a != nil { defer h() } }',
      '(function f (block (if (variable (pattern sequence $a (pattern wildcard)) (call g)) (binary != a nil) (block (schedule defer (call h))))))',
    ],
    ['type S struct { p.E; a T }', '(class struct S (member E p) (field a T))'],
    [
      'var c = C{Run: func() {}}',
      '(variable $c (collection record C (property Run Run (function lambda Run (block)))))',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (path, cases) => {
  test.each(cases)('%s', async (source, expected) => {
    expect(await sketch(path, source)).toBe(expected);
  });

  test('a tree is plain data', async () => {
    const tree = await parseAs(path, cases.map(([source]) => source).join('\n'));
    expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
  });
});

test.each([
  ['a.ts', '"é😀"; // ü\nneedle'],
  ['a.py', `x = "${'😀'.repeat(5000)}" # ü\nneedle`],
  ['a.rs', '// é😀\ncfg_a! { cfg_b! { fn f() { assert!(a && needle); } } }'],
  ['a.go', 'package p // é😀\nvar a = needle'],
  ['a.vue', '<template>é😀</template>\n<script>needle</script>'],
])('offsets in %s point into the text', async (path, source) => {
  const tree = await parseAs(path, source);
  const found = [];
  walk(tree.root, (node) => node.name !== 'needle' || found.push(tree.text.slice(node.start, node.end)));
  expect([tree.problems, found]).toEqual([[], ['needle']]);
});

test.each([
  ['a.py', 'def f[T = int](a): pass\nclass A[T = list[int]]: pass\n'],
  ['a.py', 'def f():\n    return (a.\n  b)\n'],
  ['a.rs', 'fn f() { try!(a(str!["b"])); }'],
  ['a.rs', 'unsafe extern "C" { pub safe fn f(); }'],
  ['a.py', 'def f():\n    return (a and # why\nb)\n'],
  ['a.py', 'class A:\n    @a\n# @b\n    @c\n    def f(self): pass\n'],
  ['a.py', 'if a: b; c\nelse:\n\td\n\te\n'],
  ['a.rs', "fn f() { let A { #[cfg(x)] a, .. } = b; let g = for<'a> |x: &'a u8| x; m!(a ~ b); }"],
  ['a.go', 'package p\ntype A int'],
  ['a.go', 'package p\nconst ( a = 1; b )\nvar p = new(f(1))\n'],
  ['a.go', 'package p\nvar a, b, c = new(uint(1)), make([]int, 0, 1), make(chan struct{}, 1)\n'],
  ['a.go', 'package p\nvar a, b, c = new([]int{1}), new(map[int]struct{}), new([]byte("a"))\n'],
  ['a.rs', 'fn f(a: u8, #[rustfmt::skip] #[cfg(unix)] b: u8) {}'],
  ['a.rs', 'fn f(#[case] #[future] a: u8, #[from(b)]\n#[with(c(), 8)] #[d] (mut e, g): (u8, u8)) {}'],
  ['a.rs', 'fn f() { let A { 0: a, 1: ref b, .. } = c; }'],
  ['a.js', 'if (done) return;\nmodule.exports = <a />;'],
  ['a.js', '// @flow\nfunction f(a: number): string {}'],
  ['a.mjs', 'await a; for await (const b of c) {}'],
  ['a.d.ts', 'export const a: number;\nexport function f(): void;'],
  ['a.ts', 'const a = <T>b;'],
])('valid %s is not an error: %s', async (path, source) => {
  expect(await parseAs(path, source)).toMatchObject({ status: 'complete', problems: [] });
});

test.each([
  ['a.ts', 'function f( {', 'failed'],
  ['a.py', 'def f(:\n  pass\n', 'partial'],
  ['a.py', 'def f():\nreturn 1\n', 'partial'],
  ['a.py', 'def f():\n  a\n    b\n', 'partial'],
  ['a.rs', 'fn f() { let = ; }', 'partial'],
  ['a.go', 'package p\nfunc f() { if { }', 'partial'],
])('broken %s gives problems, not an exception', async (path, source, status) => {
  const tree = await parseAs(path, source);
  expect([tree.status, tree.problems[0].kind]).toEqual([status, 'parse_error']);
});

describe('components', () => {
  test('both scripts of a Vue file are read, and nothing else', async () => {
    const source = `<!-- <script>no()</script> -->
<script lang="ts">a // end</script>
<script setup lang="ts" generic="T extends A<B>">(b as T)</script>
<script type="application/ld+json">{"c": 1}</script>
<template><p :title="'<script>'">{{ d }}</p></template>`;
    expect(await sketch('a.vue', source)).toBe('(statement a) (statement (cast b T))');
    expect((await parseAs('a.vue', source)).language).toBe('typescript');
  });

  test.each(['<p title="a <script> b"></p>', '<p title="<!-- a"></p>', '{@html `\n<script>${a}</script>`}'])(
    'markup hides no script: %s',
    async (markup) => {
      expect(await sketch('a.svelte', `${markup}\n<script>real</script>`)).toBe('(statement real)');
    },
  );

  test('a Svelte file with no script is empty, not broken', async () => {
    expect(await parseAs('a.svelte', '<p>{#if a}b{/if}</p>')).toMatchObject({
      status: 'complete',
      language: 'javascript',
    });
  });
});
