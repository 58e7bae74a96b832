// What crosses the edge of a cut, and how the caller goes on.
import { expect, test } from 'vitest';
import { cutAt } from './cut.js';

const inLoop = (inner, after = '') => `function* f(a) {
  let n = 0;
  outer: for (const b of a) {
    «for (const c of b) {
      if (c) { ${inner} }
    }»
    ${after}
    use(b);
  }
  return n;
}`;

test.each([
  ['n++;', { call: 'plain', inputs: 'n b', outputs: 'n' }],
  ['use(n);', { call: 'plain', inputs: 'n b', outputs: '' }],
  ['break;', { call: 'plain', inputs: 'b' }],
  ['continue outer;', { call: 'flag' }],
  ['break outer;', { call: 'flag' }],
  ['return false;', { call: 'flag' }],
  ['return [c];', { call: 'optional' }],
  ['yield c;', { call: 'plain' }],
  ['return c.value;', { refusal: expect.stringContaining('may be empty') }],
  ['n++; continue outer;', { refusal: 'it both leaves early and sets variables' }],
  ['if (c.last) break outer; continue outer;', { refusal: 'it has several different ways out' }],
])('a loop that says `%s`', async (inner, expected) =>
  expect(await cutAt('js', inLoop(inner))).toMatchObject(expected),
);

test('code that ends its function keeps its returns', async () =>
  expect(await cutAt('js', 'function f(a) { use(a); «if (a.b) return a.c; return a.d;» }')).toMatchObject({
    call: 'returned',
  }));

test('a `continue` that only skips the rest needs nothing from the caller', async () =>
  expect(
    await cutAt(
      'py',
      'def f(a):\n    for b in a:\n        «if b.skip:\n            continue\n        use(b)»\n    end()',
    ),
  ).toMatchObject({ call: 'plain', inputs: 'b' }));

test('code that gives up or finds a value returns that value or nothing', async () =>
  expect(
    await cutAt('js', 'function f(a) { for (const b of a) { «if (!b.ok) continue; const c = [b.c];» use(c); } }'),
  ).toMatchObject({ call: 'required', outputs: 'c' }));

test('a value that is only sometimes set goes in as well as out', async () => {
  const ports = (otherwise) => cutAt('py', `def f(a):\n    x = 0\n    «if a:\n        x = 1${otherwise}»\n    use(x)`);
  expect(await ports('')).toMatchObject({ inputs: 'a x', outputs: 'x' });
  expect(await ports('\n    else:\n        x = 2')).toMatchObject({ inputs: 'a', outputs: 'x' });
});

test('a value that only the next turn of a loop reads is an output', async () =>
  expect(
    await cutAt(
      'py',
      'def f(a):\n    last = 0\n    for b in a:\n        use(last)\n        «if b:\n            last = b»',
    ),
  ).toMatchObject({ outputs: 'last' }));

test.each([
  [
    'py',
    'def f(a):\n    «for b in a:\n        if b:\n            found = b»\n    use(found)',
    /`found` may have no value/,
  ],
  [
    'py',
    'def f(a):\n    n = 0\n    try:\n        «for b in a:\n            n += 1\n            use(b)»\n    except E:\n        use(n)',
    /`n`, which is read after an exception/,
  ],
  ['js', 'function f(r) { let bad; «r.on((p) => { if (p) bad = 1; }); r.open();» r.run(); use(bad); }', /shares `bad`/],
  ['js', 'function f(r) { let n = 0; r.on(() => n++); «if (r.a) { r.run(); use(n); }» end(); }', /shares `n`/],
])('a copy of a variable will not do in %s: %j', async (extension, marked, refusal) =>
  expect((await cutAt(extension, marked)).refusal).toMatch(refusal),
);

test.each([
  ['another closure resets it', "socket.on('pong', () => { missed = 0 });"],
  ['only the next call reads it', ''],
])('a captured variable is never changed in a copy, when %s', async (_, other) => {
  const beat = 'setInterval(() => { log(); «if (missed >= 3) return stop(); missed++;» });';
  const { refusal } = await cutAt(
    'js',
    `function serve() { server.on((socket) => { let missed = 0; ${other} ${beat} }); }`,
  );
  expect(refusal).toMatch(/shares `missed`/);
});

test.each([
  ['if x is not None:\n        use(x)\n        x = None', true],
  ['if x:\n        use(x)\n        x = None', true],
  ['if a:\n        use(x)\n    x = 0', true],
  ['if a:\n        use(x)\n        x = None', false],
  ['if x is None:\n        x = 1', false],
  ['x = 0\n    if a:\n        x += 1', false],
])('a new function never hands back a constant: %j', async (code, isRefused) =>
  expect(await cutAt('py', `def f(a, x):\n    «${code}»\n    use(x)`)).toMatchObject(
    isRefused ? { refusal: 'it would always return the same value for `x`' } : { outputs: 'x' },
  ),
);

test('a function that is declared further down is an input', async () =>
  expect(await cutAt('js', 'function f(a) { «if (a) h();» end(); function h() {} }')).toMatchObject({ inputs: 'a h' }));
