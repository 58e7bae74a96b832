import { describe, expect, it } from 'vitest';
import { rewriteFile } from '../../src/index.js';
import { code, take } from './check.js';

describe('the call', () => {
  it('takes the outputs, and the comments move with the code', async () => {
    const given = code`
      def f(rows):
          """Sums."""
          # Skip the gaps.
          «total = 0
          for row in rows:
              if row:  # not None
                  total += row»
              # and go on

          return total
    `;
    expect(await take(given)).toBe(code`
      def f(rows):
          """Sums."""
          total = _new(rows)

          return total


      def _new(rows):
          # Skip the gaps.
          total = 0
          for row in rows:
              if row:  # not None
                  total += row
              # and go on
          return total
    `);
  });

  const inLoop = (body, after = 'use(x)') => `def f(xs):\n  for x in xs:\n    «${body}»\n    ${after}\n`;

  it.each([
    ['if x:\n      continue', 'if _new(x):\n      continue', 'if x:\n    return True\n  return False'],
    ['if x:\n      return False', 'if not _new(x):\n      return False', 'if x:\n    return False\n  return True'],
    [
      'if x:\n      return [x]',
      'result = _new(x)\n    if result is not None:\n      return result',
      'if x:\n    return [x]\n  return None',
    ],
  ])('takes the way out of %j', async (body, caller, moved) => {
    const text = await take(inLoop(body));
    expect(text).toContain(`  for x in xs:\n    ${caller}\n    use(x)\n`);
    expect(text).toContain(`def _new(x):\n  ${moved}\n`);
  });

  it('leaves where a required value is missing', async () => {
    const text = await take(inLoop('if x:\n      break\n    y = [x]', 'use(y)'));
    expect(text).toContain('y = _new(x)\n    if y is None:\n      break\n');
    expect(text).toContain('def _new(x):\n  if x:\n    return None\n  return [x]\n');
  });

  it.each([
    ['def f(a):\n  go()\n  «if a:\n    return 1\n  return g()»\n', 'return _new(a)'],
    ['def f(a):\n  «if a:\n    a = yield 1»\n  use(a)\n', 'a = yield from _new(a)'],
    ['def f(a):\n  go()\n  «if a:\n    yield 1\n  return 2»\n', 'return (yield from _new(a))'],
    ['async def f(a):\n  «async for x in a:\n    use(x)»\n  go()\n', 'await _new(a)\n  go()\n\n\nasync def _new(a):'],
    [
      'n = 0\ndef f(a):\n  global n\n  «if a:\n    n += 1»\n  go()\n',
      'def f(a):\n  _new(a)\n  go()\n\n\ndef _new(a):\n  global n\n',
    ],
    [
      'def g(n):\n  def f(a):\n    nonlocal n\n    «if a:\n      n = 1»\n    n += 2\n',
      '  def _new(a):\n    nonlocal n\n',
    ],
  ])('is right for %j', async (given, expected) => expect(await take(given)).toContain(expected));

  it('replaces an expression and its parentheses', async () => {
    const given = code`
      def f(a, b):
          if («a.x and
                  (b or a.y)»):
              go()
    `;
    expect(await take(given, 'expression')).toBe(code`
      def f(a, b):
          if _new(a, b):
              go()


      def _new(a, b):
          return (
              a.x and
              (b or a.y)
          )
    `);
  });
});

describe('the text', () => {
  it('keeps tabs, and what is inside strings', async () => {
    const text = await take('def f(a):\n\twhile a:\n\t\t«if a.x:\n\t\t\tuse(f"""{a}\n\t\tb""", 1 + \\\n\t\t\t\t2)»\n');
    expect(text).toContain('def _new(a):\n\tif a.x:\n\t\tuse(f"""{a}\n\t\tb""", 1 + \\\n\t\t\t2)\n');
  });

  it('wraps a long call and a long signature', async () => {
    const names = ['first', 'second', 'third', 'fourth'].map((name) => `${name}_of_the_things`);
    const text = await take(
      `def f(\n${names.join(',\n')}):\n    «if use(\n${names.join(',\n')}):\n        go()»\n    go()\n`,
    );
    expect(text).toContain(`    _new(\n${names.map((name) => `        ${name},\n`).join('')}    )\n`);
    expect(text).toContain(`def _new(\n${names.map((name) => `    ${name},\n`).join('')}):\n`);
  });

  it('keeps the byte order mark and the line ends', async () => {
    const given = `\uFEFFdef f(a):\r\n${'  for x in a:\r\n    if x:\r\n      go(x)\r\n'.repeat(2)}`;
    const { text } = await rewriteFile(given, { path: 'a.py', limit: 3 });
    expect(text).toMatch(/^\uFEFFdef f\(a\):\r\n[^]*\r\ndef _/);
    expect(text).not.toMatch(/[^\r]\n/);
  });
});

describe('the new function', () => {
  const inClass = (header, use, head = 'class A:', rest = '') =>
    `${head}\n  ${header}\n    «if a:\n      ${use}»\n    go()\n${rest}`;

  it.each([
    ['def f(self, a):', 'self.go()', 'self._new(a)\n    go()\n\n  def _new(self, a):'],
    ['def f(self, a):', 'super().f(a)', '  def _new(self, a):'],
    ['def f(self, a):', 'use(a.__x)', '  def _new(self, a):'],
    ['@classmethod\n  def f(cls, a):', 'cls.go()', '  @classmethod\n  def _new(cls, a):'],
    ['def __new__(cls, a):', 'cls.go()', '  @classmethod\n  def _new(cls, a):'],
  ])('is a method for %j with %j', async (header, use, expected) =>
    expect(await take(inClass(header, use))).toContain(expected),
  );

  it.each([
    ['class A(Protocol):', ''],
    ['class A(metaclass=Registry):', ''],
    ['class A:', 'class B:\n  f = A.f\n'],
    ['class A:', 'class B:\n  def f(self):\n    A.f(self, 1)\n'],
    ['class A:', '  f = staticmethod(f)\n'],
  ])('is given `self` for %j and %j', async (head, rest) => {
    const text = await take(inClass('def f(self, a):', 'self.go()', head, rest));
    expect(text).toMatch(/^def _new\(self, a\):[^]*\n {4}_new\(self, a\)\n/);
  });

  it('stands above a class, or a decorator, that may call it at once', async () => {
    expect(await take('class A:\n  if X:\n    def f(self, a):\n      «if a:\n        go()»\n      go()\n')).toMatch(
      /^def _new/,
    );
    expect(await take('# Runs.\n@run\ndef f(a):\n  «if a:\n    go()»\n  go()\n')).toMatch(/^def _new[^]*# Runs.\n@run/);
  });
});

describe('the name of a method', () => {
  const classWith = (head) =>
    `${head}\n  def f(self, a):\n${'    for x in a:\n      if x:\n        self.go(x)\n'.repeat(2)}`;
  const projectOf = (files) => ({
    read: () => Object.entries(files).map(([absolutePath, text]) => ({ absolutePath, text })),
  });
  async function namesIn(files, path, project = projectOf(files)) {
    const { functions } = await rewriteFile(files[path], { path, absolutePath: path, project, limit: 3 });
    return functions[0].plan.extractions.map(({ name }) => name);
  }
  const base = { '/base.py': classWith('class Base:') };

  it('is none that a subclass in another file has', async () => {
    const [name] = await namesIn(base, '/base.py');
    const other = (head) => ({
      ...base,
      '/sub.py': `from base import Base as B\n${head}\n  def ${name}(self): pass\n`,
    });
    expect(await namesIn(other('class Sub(B):'), '/base.py')).not.toContain(name);
    expect(await namesIn(other('class Unrelated:'), '/base.py')).toContain(name);
  });

  it('is none that a related class has just been given', async () => {
    const files = { ...base, '/sub.py': classWith('class Sub(Base):') };
    const project = projectOf(files);
    const names = [...(await namesIn(files, '/base.py', project)), ...(await namesIn(files, '/sub.py', project))];
    expect(new Set(names).size).toBe(names.length);
    expect(names.at(-1)).toMatch(/^_[a-z]/);
  });

  it('is private to the class if a base is outside the project', async () =>
    expect((await namesIn({ '/a.py': classWith('class A(models.Model):') }, '/a.py'))[0]).toMatch(/^__[a-z]/));
});

describe('annotations', () => {
  const headerOf = async (given) => /def _new.*/.exec(await take(given))?.[0];
  const reading = (parameters, before = '', top = '') =>
    `${top}def f(${parameters}) -> None:\n${before}  «if go():\n    use(a)»\n  go()\n`;

  it.each([
    [reading('a: int'), '(a: int) -> None'],
    [reading('a'), '(a) -> None'],
    [reading('*a: int', '', 'from __future__ import annotations\n'), '(a: tuple[int, ...]) -> None'],
    [reading('', '  a = len(X)\n'), '(a: int) -> None'],
    [reading('', '  a: Later = go()\n'), '(a: "Later") -> None'],
    [reading('', '  from b import Local\n  a: Local = go()\n'), '(a) -> None'],
    [reading('a: str | None'), '(a: str | None) -> None'],
    [reading('a: str | None', '  if a is None:\n    return\n'), '(a: str) -> None'],
    ['def f(xs: list[str]):\n  for a in xs:\n    «if a:\n      break»\n    go()\n', '(a: str) -> bool'],
    ['def f(a):\n  «if a:\n    go()»\n  go()\n', '(a)'],
  ])('are carried over from %j', async (given, expected) => expect(await headerOf(given)).toBe(`def _new${expected}:`));
});
