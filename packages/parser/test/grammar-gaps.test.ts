import { describe, expect, test } from 'vitest';
import { parseAs, sketch } from './sketch.js';

/** Code that its grammar rejects, and the tree that it must have. */
const TREES = {
  'a.py': [
    ['lazy import a.b as c\nlazy from . import d', '(import module:a.b:c) (import name:.:d:d)'],
    ['if a:\n  lazy import b\n  lazy = 1', '(if a (block (import module:b:b) (variable $lazy 1)))'],
    [
      'class A[T = list[B], *U = *C]: pass',
      '(class class A (parameter T) (parameter (type generic list B)) (parameter U) (parameter C))',
    ],
    ['{**a for a in b if c}', '(statement (comprehension (clause for $a b) (clause c) (spread a)))'],
    ['[*(a or d) for a in b]', '(statement (comprehension (clause for $a b) (unary + (logical or a d))))'],
    ['a: list[B][0] = c', '(variable $a (index (call list B) 0) c)'],
  ],
  'a.go': [
    [
      'func (l L[T]) Map[U m.C, V any](f U) {}',
      '(function method Map (parameter $U (member C m)) (parameter $V any) (parameter receiver $l (type generic L T)) (parameter $f U) (block))',
    ],
    ['var a = b.c.Map[K, []V]', '(variable $a (index (member Map (member c b)) (binary | K V)))'],
    ['var d = new(f(1)[i+1])', '(variable $d (call new (index (call f 1) (binary + i 1))))'],
  ],
  'a.rs': [
    ['struct W where A: b::C;', '(class struct W (parameter (type other A (member path C b))))'],
    ['fn f() where [(); g()]:, {}', '(function f (parameter (type other (group (group) (call g)))) (block))'],
    [
      'fn f() { let S { #[cfg(unix)] b: c, .. } = h::<-1>(-2, -3); }',
      '(function f (block (variable (pattern record S (property b $c) (pattern rest)) (call h 1 (unary - 2) (unary - 3)))))',
    ],
  ],
};

const VALID = {
  'a.py': [
    'x = t"a {b!r:>{w}}" + rt"\\d{a}"',
    'try:\n  a\nexcept A, B:\n  b\ntry:\n  a\nexcept* A, B:\n  b',
    'x = f"{d["("]}" f"{"a" + f"{"b"}"}" f"{"\\n".join(a)}" f"{a:{"<"}{3}}"',
    'def f():\n    x = f"{\na # it\'s }\n}"\n    return x',
    'x = f"{a:=5}{b = }{{\\N{EN DASH}{a:#x}" rf"\\{a}"',
    "x = \"# no comment (\" + '''lazy import\n['''",
    'type X[T: (int, str) = int, **P = [int, a[b[c[d[e]]]]]] = Callable[P, T]',
    'def f(*args: *(a or b)) -> A[int] if c else B: return *[1], *await d',
    'f(*a for a in b); x = [*[1] for a in b]',
    'match *0, 1:\n  case +1, -2 + 3j: pass',
    'match[x]: int = 1; type(a).b = 2; print(a, *b, file=c)',
    'def f():\n    return (a and # why\nb)',
    'class A:\n    @a\n# @b\n    @c\n    def f(self): pass',
    'if a:\n\\\n    b = c + \\\n d',
  ],
  'a.go': [
    'func (*L[T]) Map[\n  U interface{ ~int | m.X }, // why\n](f func(T) U) []U { return l.a.Map[U, T](f) }',
    'var f = func(a int) L[int] { return nil }',
    'var a, b, c, d = new(1), new(<-c), new(func() {}), new(struct{ X struct{ y } })',
    'var a, b, c = make(chan<- []m.T[int], 1), make(M[K, V]), new(func() int)',
    'var a, b = struct{ T }.M, interface{ M() T }.M',
    'func f() { switch ; { case a: g(b...\n) } }',
    'var s = "func (a) b[c](" + `new(`',
  ],
  'a.rs': [
    'struct S<const N: i32 = -1, T:>; type A = S<{ 1 + 2 }, -3>;',
    'fn w() where (): Sized {} unsafe impl Sync for S where (): Send {}',
    "fn f<'a>(a: &(dyn 'a + T), b: Box<dyn T +>) -> impl Sized + use<'a> {}",
    '#[unsafe(no_mangle)] fn f() {} unsafe extern "C" { pub safe static A: u8; }',
    'fn f() { let a = async |#[a] b: u8| #[c] { b }; g((1, #[cfg(a)] 2)); return #[a] 1; }',
    'fn f() { if let Some(a) = b && c {} let d = &raw const e; let raw = &raw; let gen = c"a"; }',
    'fn f() { S { a, .. } = b; (S { .. }, c) = d; let char @ 1 = 1f16; }',
    'fn f() { match a { A::<u8> { b } => {} &&c => {} -1 => {} <T>::D => {} } }',
    'fn f() { g((|_| false) as fn(&_) -> _); }',
    "fn f<'r#gen>() { let async = 1; let dyn = try!(a); }",
    'macro_rules ! m { ($a:expr_2021, $) => { $ crate::f!($ ${count($a)} ~) }; }',
    'pub macro m($a:expr) { f($a) } auto trait A {} impl const T for S { default fn f() {} }',
    'fn f() { /* /* " */ */ let a = (r#"" where "#, \'"\', \'{\'); }',
  ],
  'a.js': [
    '@a export class A { @b accessor c = <d />; }',
    '{ using a = b(); await using c = d(); }',
    'import e from "e" with { type: "json" }; import defer * as f from "f"; import source g from "g";',
  ],
};

const HEADERS = { 'a.go': 'package p\n', 'a.rs': '#!/usr/bin/env cargo\n---\n[dependencies]\n---\n' };

describe.each(Object.entries(TREES))('the tree of %s', (path, cases) => {
  test.each(cases)('%s', async (source, expected) => expect(await sketch(path, source)).toBe(expected));
});

describe.each(Object.entries(VALID))('valid %s', (path, sources) => {
  test.each(sources)('%s', async (source) => expect((await parseAs(path, source)).problems).toEqual([]));

  const together = [HEADERS[path] ?? '', ...sources, ...(TREES[path] ?? []).map(([source]) => source)].join('\n');

  test('all in one file', async () => expect((await parseAs(path, together)).problems).toEqual([]));

  test.each(['x = (1', '<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic', '}'])('hides no error: %s', async (mistake) => {
    const { problems } = await parseAs(path, `${together}\n${mistake}\n`);
    expect(problems[0]).toMatchObject({ kind: 'parse_error' });
    expect(problems[0].start).toBeGreaterThanOrEqual(together.length);
  });
});

test.each([
  ['a.py', 'lazy import a # b\nc = (d, # e\n)\n# f', ['# b', '# e', '# f']],
  ['a.go', 'func (l L) M[ // a\nT any]() {} /* b */', ['// a', '/* b */']],
])('comments in bridged %s are kept', async (path, source, expected) => {
  const { comments } = await parseAs(path, source);
  expect(comments.map(({ start, end }) => source.slice(start, end))).toEqual(expected);
});

test.each([
  ['a.py', 'a =\nb()'],
  ['a.py', 'a = b +\nc = 1'],
  ['a.py', 'if a and\n  b: pass'],
  ['a.py', 'a()\nelse: b'],
  ['a.py', 'try:\n  a()\nb()'],
  ['a.py', 'def f():\n    a\n\tb'],
  ['a.py', 'lazy a import b'],
  ['a.go', 'var a = []int{\n1,\n2 // b\n}'],
  ['a.go', 'func f() {\ng(a\n)\n}'],
  ['a.go', 'func f() {\nif a {\n}\nelse {\n}\n}'],
  ['a.go', 'func (l L) M[T any,,]() {}'],
  ['a.rs', 'fn f() { g(a +) }'],
  ['a.rs', 'fn f() { let a = 1 let b = 2; }'],
])('a mistake in %s is an error: %j', async (path, source) => {
  expect((await parseAs(path, source)).problems[0]).toMatchObject({ kind: 'parse_error' });
});
