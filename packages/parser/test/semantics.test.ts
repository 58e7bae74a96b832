import { describe, expect, test } from 'vitest';
import { parse, semanticsOf, walk } from '../src/index.js';

const LANGUAGES = { js: 'javascript', ts: 'typescript', py: 'python', rs: 'rust', go: 'go' };

async function analyze(extension, text) {
  const tree = await parse(text, { language: LANGUAGES[extension] });
  expect(tree.problems).toEqual([]);
  const nodes = [];
  walk(tree.root, (node) => nodes.push(node));
  return { tree, nodes, semantics: semanticsOf(tree) };
}

/** Names with the same mark have the same binding, and those with different marks do not. `⁰` marks a free name. */
async function check(extension, marked) {
  const marks = [...marked.matchAll(/\w+[⁰¹²³]/g)].map(({ 0: word, index }, before) => ({
    word,
    start: index - before,
  }));
  const { nodes, semantics } = await analyze(extension, marked.replace(/[⁰¹²³]/g, ''));
  const words = new Map();
  for (const { word, start } of marks) {
    const name = word.slice(0, -1);
    const node = nodes.find((each) => each.start === start && /^(identifier|binding)$/.test(each.kind));
    // A function, a class or an import has no node for its name.
    const holder = nodes.findLast(
      (each) => each.start <= start && start < each.end && (each.name === name || each.kind === 'import'),
    );
    const binding =
      semantics.bindingOf(node ?? holder) ?? semantics.bindingsOf(holder).find((each) => each.name === name);
    expect([binding.name, binding.kind === 'free'], `${word} at ${start}`).toEqual([name, word.endsWith('⁰')]);
    expect(words.get(binding) ?? word, `${word} at ${start}`).toBe(word);
    words.set(binding, word);
  }
  expect([...words.values()]).toEqual([...new Set(marks.map(({ word }) => word))]);
}

const CASES = {
  js: [
    'let a¹; { a²; let a²; } a¹; b⁰;',
    'function f() { use(a¹, g¹); if (x) { var a¹; function g¹() {} } } a⁰;',
    'const b¹ = 1; function f(a¹ = b¹, c = a¹) { let b²; var a¹; return b²; }',
    'const g = function f¹() { f¹(); }; f⁰();',
    'const A = class B¹ { m() { return B¹; } }; B⁰; x.C = class { m() { return C⁰; } };',
    'for (const a¹ of list) a¹; try {} catch ({ a: a² }) { a²; } a⁰;',
    'switch (x) { case 1: let a¹; case 2: a¹ = 2; } a⁰;',
    'class A { a = 1; m() { return m⁰(a⁰); } static { var b¹; b¹; } } b⁰;',
    'import { x as a¹ } from "m"; export { b } from "m"; const { [a¹]: c¹ = b⁰ } = o; [c¹] = o;',
  ],
  ts: [
    'type A¹ = 1; function f(A²: A¹): A¹ { return A²; }',
    'const A¹ = 1; function f() { type A² = typeof A¹; let b: A² = A¹; }',
    'function f() { const a¹ = g(); type a² = typeof a¹; let b: a² = a¹; }',
    'function f<T¹>(a: T¹) { return T⁰; }',
    'function f¹(a: 1): 1; function f¹(a) { return f¹(a); }',
    'const a¹ = 1; namespace N { const b¹ = a¹; } b⁰;',
    'function f(Base¹) { return class extends Base¹<T> {}; }',
  ],
  py: [
    'a¹ = 1\ndef f():\n    while a²:\n        if x:\n            a² = 2\n    return a²',
    'a¹ = 1\ndef f(a²=a¹, b: a¹ = 0) -> a¹:\n    return a²',
    'a¹ = 1\nclass A:\n    a² = a¹\n    b = a², [a¹ for _ in a²]\n    def m(self, c=a²):\n        return a¹, m⁰',
    'def f():\n    a² = 1\n    def g():\n        global a\n        a¹ = a¹\nuse(a¹)',
    'def f():\n    def g():\n        nonlocal a\n        a¹ = 2\n    a¹ = 1',
    'def f(a¹):\n    return [(b¹ := a²) for a² in a¹], b¹',
    'def f():\n    try:\n        import a¹\n    except E as b¹:\n        a¹ = None\n    return a¹, b¹\na⁰',
    'def f(x):\n    match x:\n        case [a¹]: pass\n    with x as b¹: pass\n    return a¹, b¹',
  ],
  rs: [
    'fn f(a¹: u8) { let a² = a¹; { let a³ = a²; a³; } a²; }',
    'fn f(a¹: A) { if let Some(a²) = a¹ { a²; } else { a¹; } for a³ in a¹ { a³; } }',
    'fn f(x: A) { match x { A(a¹) | B(a¹) if a¹ => a¹, _ => a⁰ } }',
    'fn f() { g¹(N¹); fn g¹() {} const N¹: u8 = 1; }',
    'fn f(io¹: u8, vec¹: u8) { let a: io⁰ = io⁰::read(io¹, vec⁰![vec¹]); }',
    'fn a¹() {} mod m { fn f() { a⁰(); } } mod tests { use super::*; fn f() { a¹(); } }',
    'fn f() { { a¹(); use m::a¹; } a⁰(); } impl A { fn g() { g⁰(); } }',
    'fn f() { pin! { let a¹ = g(); } stream! { let b¹ = 1; b¹; } a¹; b⁰; }',
  ],
  go: [
    'package p\nfunc f() { use(a¹); a² := a¹; a², b := g(); { a³ := a²; use(a³) } }\nvar a¹ = 1',
    'package p\nfunc f(url¹ string, b url⁰.Values) (n¹ int) { n¹, err := g(url¹); return }',
    'package p\nfunc f() { if a¹ := g(); a¹ { } else { use(a¹) }; use(a⁰) }',
    'package p\nfunc f(a¹ any) { switch a² := a¹.(type) { case A: b¹ := a²; case B: use(b⁰) } }',
    'package p\nfunc (s¹ *S) m() { for _, s² := range s¹ { m⁰(s²) } }',
    'package p\nfunc f(key¹ string) { use(map[string]int{key¹: 1}) }',
  ],
};

describe.each(Object.entries(CASES))('names in .%s', (extension, cases) => {
  test.each(cases)('%s', (marked) => check(extension, marked));
});

test.each([
  ['js', 'let a = 1; a = 2; a++; use(a); export { a };', 'write update read read'],
  ['ts', 'class a {} let b: a = new a(); interface I { c: a }', 'type read type'],
  ['py', 'a = 1\na = 2\na += 1\nuse(a, a=1)', 'write update read'],
  ['rs', 'fn f() { let mut a = 1; a += 1; println!("{a} {{a}}"); }', 'update read'],
  ['go', 'package p\nfunc f() { a := 1; a, b := g(); use(T{a: b}, a) }', 'write read'],
])('the references of `a` in .%s', async (extension, text, uses) => {
  const { semantics } = await analyze(extension, text);
  const { references } = semantics.scopes.flatMap(({ bindings }) => bindings).find(({ name }) => name === 'a');
  expect(references.map(({ use }) => use).join(' ')).toBe(uses);
});

test.each([
  ['js', 'let top; function f(a, b) { return function g(b) { return () => g(top, a, b); }; }', ['', 'a', 'a b g']],
  ['ts', 'for (const a of list) run(() => a);', ['a']],
  ['py', 'def f(a, b):\n    def g(c=b):\n        nonlocal a\n        a = 1', ['', 'a']],
  ['rs', 'fn f(a: u8, b: u8) { run(|b| println!("{a} {b}")); }', ['', 'a']],
  ['go', 'package p\nfunc f() (err error) { defer func() { err = late }(); late := 1; return }', ['', 'err']],
])('what each function captures in .%s', async (extension, text, expected) => {
  const { nodes, semantics } = await analyze(extension, text);
  const captured = nodes.filter(({ kind }) => kind === 'function').map((node) => semantics.capturesOf(node));
  expect(captured.map((list) => list.map(({ name }) => name)).map((names) => names.sort().join(' '))).toEqual(expected);
});

test.each([
  [
    'js',
    'import a from "m"; function f() { const { b: c } = require("n"); }',
    ['module m default a', 'function n b c'],
  ],
  ['py', 'from m import a as b\ndef f():\n    import n', ['module m a b', 'function n n']],
  ['rs', 'mod x { use m::{a, n::*}; }', ['namespace m a a', 'namespace m::n']],
  ['go', 'package p\nimport (\n"net/url"\nb "m"\n)', ['module net/url', 'module m b']],
])('the imports of .%s', async (extension, text, expected) => {
  const { imports } = (await analyze(extension, text)).semantics;
  const words = imports.map(({ scope, entry }) => [scope.kind, entry.source, entry.imported, entry.local]);
  expect(words.map((each) => each.filter(Boolean).join(' '))).toEqual(expected);
});

test('scopes nest, and a name can be looked up at any offset', async () => {
  const text = 'fn f(a: u8) { one(); let a = 2; two(); } fn g() {}';
  const { scopes, lookUp, freeNames } = (await analyze('rs', text)).semantics;
  expect(scopes.map(({ kind, parent, bindings }) => [kind, parent?.kind, ...bindings.map(({ name }) => name)])).toEqual(
    [
      ['module', undefined, 'f', 'g'],
      ['function', 'module', 'a', 'a'],
      ['function', 'module'],
    ],
  );
  const kinds = ['one', 'two', 'fn g'].map((word) => lookUp('a', text.indexOf(word))?.kind);
  expect(kinds).toEqual(['parameter', 'variable', undefined]);
  expect(lookUp('a', text.indexOf('two'), 'type')).toBeUndefined();
  expect(freeNames.map(({ name }) => name)).toEqual(expect.arrayContaining(['one', 'two']));
});

test('a Python parameter does not hide a name in its own signature', async () => {
  const text = 'import day\ndef f(day: "day"):\n    pass';
  const { lookUp } = (await analyze('py', text)).semantics;
  expect(['"day"', 'pass'].map((word) => lookUp('day', text.indexOf(word)).kind)).toEqual(['import', 'parameter']);
});

test('the model is built once for a tree, frozen or not, and leaves it as it was', async () => {
  const tree = await parse('const a = 1; use(a);', { language: 'javascript' });
  const [copy, keys] = [structuredClone(tree), Reflect.ownKeys(tree)];
  expect(semanticsOf(tree)).toBe(semanticsOf(tree));
  expect(tree).toStrictEqual(copy);
  expect(Reflect.ownKeys(tree)).toEqual(keys);
  expect(semanticsOf(Object.freeze(copy))).toBe(semanticsOf(copy));
  expect(semanticsOf(copy)).not.toBe(semanticsOf(tree));
});
