import { expect, test } from 'vitest';
import { measure } from './measure.js';

test.each([
  [
    'a.ts',
    'class A { constructor() {} b = () => {}; #c() {} [Symbol.iterator]() {} }',
    ['A.constructor', 'A.b', 'A.#c', 'A.[Symbol.iterator]'],
  ],
  ['a.ts', 'function f(): void; function f() {} interface I { m(): void } declare function g(): void', ['f']],
  ['a.ts', 'namespace N { export const f = (() => {}) as F }', ['N.f']],
  ['a.js', 'const api = { get() {}, put: function () {} }', ['api.get', 'api.put']],
  [
    'a.js',
    'A.prototype.b = function () {}; exports.c = () => {}; module.exports = () => {}',
    ['A.b', 'c', 'module.exports'],
  ],
  ['a.js', 'export default function () {}', ['default']],
  [
    'a.js',
    'res.set = res.header = function header() {}; const rows = await load(() => {})',
    ['header', 'rows.load() callback'],
  ],
  [
    'a.js',
    'describe(A.name, () => { it.skipIf(b)("c", () => {}) })',
    ['describe() callback', "it.skipIf('c') callback"],
  ],
  ['a.rs', 'proptest! { fn p(a in 0..9) {} fn q(b in any()) {} }', ['p', 'q']],
  ['a.js', 'function f() { a.b ??= () => {}; a["c"] = () => {}; a[key] = () => {} }', ['f', 'f.b', 'f.c', 'f.a[key]']],
  ['a.js', 'app.get("/users", () => { a.map(() => {}) })', ["app.get('/users') callback"]],
  ['a.js', 'const Row = memo(() => {}), Cell = memo(function Cell() {})', ['Row', 'Cell']],
  ['a.js', 'const names = users.map(() => {})', ['names.users.map() callback']],
  ['a.js', '(function () { function f() {} })()', ['immediately invoked function', 'immediately invoked function.f']],
  ['a.py', 'class A:\n  class B:\n    def f(self):\n      def g(): pass\nh = lambda: 0', ['A.B.f', 'A.B.f.g', 'h']],
  [
    'a.rs',
    'mod m { impl<T> S<T> { fn f() { let g = || 1; } } trait T { fn a(); fn b() {} } }',
    ['m::S::f', 'm::S::f::g', 'm::T::b'],
  ],
  ['a.rs', 'cfg_a! { cfg_b! { fn f() {} } } impl S { cfg_c! { fn g(&self) {} } }', ['f', 'S::g']],
  ['a.rs', 'cfg_if! { if #[cfg(unix)] { fn f() {} } else { fn g() {} } }', ['f', 'g']],
  ['a.rs', 'macro_rules! m { () => { fn f() {} } } fn g() { quote! { fn h() {} } }', ['g']],
  ['a.go', 'package p\nfunc (s *S[T]) M() {}\nvar c = C{Run: func() {}}\nfunc asm()', ['S.M', 'c.Run']],
  ['a.svelte', '<script context="module">function f() {}</script>\n<script>const g = () => {}</script>', ['f', 'g']],
])('%s: %s', async (path, source, names) => {
  expect((await measure(path, source)).functions.map(({ qualifiedName }) => qualifiedName)).toEqual(names);
});

test.each([
  ['a.py', 'class A:\n  @d\n  def f(self, a, *, b=1, **c):\n    """Doc."""\n    pass\n    # trailing\n', 3, 5, 3],
  ['a.ts', 'class A {\n  @D()\n  f(this: A, a, { b }, ...c) {\n  }\n}', 3, 4, 3],
  ['a.rs', 'impl A {\n  #[inline]\n  fn f(&self, a: u8, _: u8) {\n  }\n}', 3, 4, 2],
  ['a.go', 'package p\n// Doc.\nfunc (r R) f(a, b int, c ...T) {\n}', 3, 4, 3],
  ['a.vue', '<template>\n</template>\n<script>\nfunction f(a) {\n}\n</script>', 4, 5, 1],
])('lines and parameters in %s', async (path, source, line, endLine, parameters) => {
  expect((await measure(path, source)).functions).toMatchObject([{ name: 'f', line, endLine, parameters }]);
});

test('keys are unique, and those of other traits do not shift', async () => {
  const { functions } = await measure(
    'a.rs',
    'impl A for S { fn f() {} } impl B for S { fn f() {} } fn g() {} fn g() {}',
  );
  expect(functions.map(({ key }) => key)).toEqual(['S::f A', 'S::f B', 'g', 'g #2']);
});

test('a function with a syntax error is left out, and the rest are kept', async () => {
  const facts = await measure('a.rs', 'fn good() {}\nfn bad() { let = ; }\nfn fine() {}\n');
  expect([facts.functions.map(({ name }) => name), facts.topLevel]).toEqual([['good', 'fine'], null]);
});

test.each([
  ['a.py', '"""Doc.\n\nMore."""\nx = """\n# text\n"""  # c\n# c\n', 3, 3, 1],
  ['a.rs', '/* a /* b */\nc */\n#[derive(A)]\n/// d\nconst S: &str = r#"\n// text"#;\n', 3, 3, 0],
  ['a.ts', '/* a */ /* b */\n/* c\n*/ d\n \t\nconst e = "/*"\nf', 3, 2, 1],
  ['a.go', 'package p\n\n// c\nvar a = `\n/* text */`\n', 3, 1, 1],
  ['a.vue', '<!-- c -->\n<p />\n<script>\n// c\n</script>\n', 3, 2, 0],
  ['a.js', '', 0, 0, 0],
])('lines of %s', async (path, source, code, comment, blank) => {
  expect((await measure(path, source)).lines).toEqual({ physical: code + comment + blank, code, comment, blank });
});
