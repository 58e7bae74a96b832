import { expect, test } from 'vitest';
import { cutAt } from './cut.js';

const inRust = (setup, inner, after = 'Ok(s)') =>
  cutAt('rs', `fn f(a: &[u8]) -> Result<u8, E> {\n${setup}\n«if a.is_empty() {\n${inner}\n}»\n${after}\n}\n`);

test.each([
  ['let mut s = Vec::new();', 's.push(1);', 'fn g(a: &[u8], s: &mut Vec<_>)'],
  ['let s = String::new();', 'show(&s);', 'fn g(a: &[u8], s: &String)'],
  ['let mut s = false;', 's = true;', 'fn g(a: &[u8], mut s: bool) -> bool'],
  ['let s: u8 = 1;', 'send(s)?;', 'fn g(a: &[u8], s: u8) -> Result<(), E>'],
])('after `%s`, `%s` becomes `%s`', async (setup, inner, signature) =>
  expect(await inRust(setup, inner)).toMatchObject({ signature }),
);

test('a value that the code drops is passed itself, since dropping a reference does nothing', async () => {
  const [setup, inner] = ['let mut s: Guard = m.lock();', 's.n = 1; drop(s); return Err(E);'];
  expect((await inRust(setup, inner, 's.n = 2; Ok(1)')).refusal).toBe('it drops `s`, which later code uses');
  const ending = `fn f(a: bool) -> u8 {\n${setup}\n«if a { s.n = 1; drop(s); }\n1»\n}`;
  expect((await cutAt('rs', ending)).signature).toBe('fn g(a: bool, mut s: Guard) -> u8');
});

test('a guard is not released earlier', async () =>
  expect(await cutAt('rs', 'fn f(m: M) {\n«let _guard = m.lock();\nif m.a { go(); }»\nend();\n}')).toEqual({
    refusal: 'a guard that it takes would be released earlier',
  }));

test('what a closure returns has no known type', async () =>
  expect((await cutAt('rs', 'fn f(m: M) { m.run(|| { «if m.a { return m.b; }» end(); 2 }); }')).signature).toBe(
    'fn g(m: &M) -> Option<_>',
  ));

test.each([
  ['let v = if a { «log();\nmatch b { 1 => x, _ => y }» } else { z };', 'fn g(b: u8) -> _'],
  ['let v = match a { true => { «log();\nif b > 1 { x } else { y }» } _ => z };', 'fn g(b: u8) -> _'],
  ['if a { «log();\nif b > 1 { x() } else { y() }» }', 'fn g(b: u8)'],
  ['for c in all { «log();\nmatch b { 1 => x(), _ => y() }» }', 'fn g(b: u8)'],
])("a block's value is returned where it is used: %j", async (code, signature) =>
  expect(await cutAt('rs', `fn f(a: bool, b: u8) {\n${code}\nend();\n}`)).toMatchObject({ signature }),
);

test('code that gives a value cannot also say whether to leave', async () =>
  expect(await cutAt('rs', 'fn f(a: bool) { let v = if a { «if no() { return; }\n1» } else { 2 }; end(v); }')).toEqual({
    refusal: 'it both leaves early and gives its block a value',
  }));
