import { expect, it } from 'vitest';
import { code, take } from './check.js';

it.each([
  ['not a', 'a'],
  ['a is not None', 'a is None'],
  ['a in b', 'a not in b'],
  ["a == 'x'", "a != 'x'"],
  ['a == b', 'not (a == b)'],
  ['a < b', 'not (a < b)'],
  ['len(a) < 2', 'len(a) >= 2'],
  ['a is b is None', 'not (a is b is None)'],
  ['a and b', 'not (a and b)'],
  ['a is None or not b', 'a is not None and b'],
  ['c := a', 'not (c := a)'],
  ['a if b else 0', 'not (a if b else 0)'],
])('the opposite of `%s` is `%s`', async (condition, opposite) =>
  expect(await take(`def f(a, b):\n  «if ${condition}:\n    go()»\n`, 'invert')).toBe(
    `def f(a, b):\n  if ${opposite}:\n    return\n  go()\n`,
  ),
);

it('keeps each comment with its branch in a guard clause', async () => {
  const given = code`
    def f(a):
        «if a:  # the usual case
            go()
        # Nothing to do.
        else: raise Empty()»
  `;
  expect(await take(given, 'invert')).toBe(code`
    def f(a):
        if not a:
            # Nothing to do.
            raise Empty()
        # the usual case
        go()
  `);
});

it.each([
  ['drop_else', 'if a:\n    return 1\n  else:\n    go()', 'if a:\n    return 1\n  go()'],
  ['drop_else', 'if a: go()\n  else:\n    stop()', 'if a:\n    go()\n    return\n  stop()'],
  ['merge', 'if a or a.x:\n    # Why.\n    if a.y:\n      go()', '# Why.\n  if (a or a.x) and a.y:\n    go()'],
  ['else_if', 'if a:\n    go()\n  else:\n    if a.y:\n      stop()', 'if a:\n    go()\n  elif a.y:\n    stop()'],
])('does %s on %j', async (move, given, expected) =>
  expect(await take(`def f(a):\n  «${given}»\n`, move)).toBe(`def f(a):\n  ${expected}\n`),
);

it.each([
  ['def f(a):\n  «if a:  # pragma: no cover\n    go()»\n', 'meant for a tool'],
  ['def f(a):\n  try: go()\n  except* E:\n    «if a:\n      go()»\n', '`except*`'],
])('leaves %j as it is', async (given, reason) => expect(await take(given, 'invert')).toContain(reason));
