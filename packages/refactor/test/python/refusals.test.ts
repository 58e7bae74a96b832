import { expect, it } from 'vitest';
import { take } from './check.js';

/** A function that moves `line` under an `if`. */
const moving = (line, { top = '', before = '', after = 'go()' } = {}) =>
  `${top}def f(a):\n  ${before || 'go()'}\n  «if a:\n    ${line}»\n  ${after}\n`;

const inTry = (line, handler, head = 'def') => `${head} f(a):\n  try:\n    «if a:\n      ${line}»\n  ${handler}\n`;

it.each([
  [moving('x = 1', { after: 'use(x)' }), '`x` may have no value'],
  [moving('use(x)', { before: 'if go(): x = 1' }), '`x` may have no value'],
  [moving('use(x)', { top: 'x = 1\n', after: 'x += 1' }), '`x` never has a value'],
  [
    'class Block: pass\ndef f(a):\n  with Block():\n    «if a:\n      a = 1; go()»\n  use(a)\n',
    'read after an exception',
  ],
  [moving('return g(a)'), 'may be empty'],
  [moving('return x', { before: 'x = 1; x = None' }), 'may be empty'],
  [moving('del a'), '`a` would be freed'],
  [moving('a = None'), '`a` would be freed'],
  [moving('t = NamedTemporaryFile(); a = t.name', { after: 'read(a)' }), '`t` would be freed'],
  [moving('t = T(); t.go()', { top: 'class T:\n  def __del__(self): pass\n' }), '`t` would be freed'],
  [moving('t = make(); a = weakref.ref(t)', { after: 'use(a)' }), '`t` would be freed'],
  [moving('a = 1', { before: 'later(lambda: a)' }), 'shares `a` with a closure'],
  [moving('go()', { after: 'use(locals())' }), 'read by `locals`'],
  [moving('go()', { after: 'use(vars())' }), 'read by `vars`'],
  [moving('eval(a)'), 'read by `eval`'],
  [moving('a.query("b > @c")'), 'read by `query`'],
  [moving('global n; n = 1', { after: 'n = 2' }), '`global` statement'],
  [moving('warnings.warn("x", stacklevel=2)'), 'call stack'],
  [moving('warnings.warn("x", X, 2)'), 'call stack'],
  [moving('use(sys._getframe(1))'), 'call stack'],
  [moving('who()', { top: 'def who():\n  return sys._getframe(1).f_code.co_name\n' }), '`who` looks at the call stack'],
  [moving('for b in a: use(b)', { top: 'def frames():\n  yield sys._getframe(2)\n' }), 'may iterate `frames`'],
  [moving('log.info("x")', { top: 'FORMAT = "%(funcName)s"\n' }), 'log records'],
  [moving('go()', { top: '@numba.njit(cache=True)\n' }), '`@njit` compiles'],
  [moving('f(a - 1)'), 'recursion limit'],
  [moving('class B: pass'), 'defines a class'],
  [moving('yield 1', { top: 'async ' }), 'async generator'],
  [inTry('yield next(a)', 'except Exception:\n    go()'), '`StopIteration`'],
  [inTry('await next(a)', 'except StopIteration:\n    go()', 'async def'), '`StopIteration`'],
  [inTry('a = go(); go()', 'finally:\n    use(a)'), 'read after an exception'],
  [inTry('go()', 'except E as e:\n    use(e.__traceback__.tb_next)'), 'traceback'],
  [moving('try: yield 1\n    except GeneratorExit: go()'), '`GeneratorExit`'],
  ['def f(a):\n  try: go()\n  except E:\n    «if a:\n      raise»\n', 'bare `raise`'],
  ['class A:\n  @staticmethod\n  def f(a):\n    «if a:\n      use(a.__x)»\n    go()\n', 'private name'],
  ['def f(a):\n  go(); «x = 1 if a else 2; use(x)»\n', 'shares a line'],
  ['def f(a):\n\t«if a:\n\t  go()»\n\tgo()\n', 'mixes tabs and spaces'],
])('refuses %j', async (given, reason) => expect(await take(given)).toContain(reason));

it.each([
  moving('use(vars(a), eval(a, {}))'),
  moving('warnings.warn("x")'),
  moving('log.info("x")'),
  moving('return x', { before: 'x = [1]' }),
  moving('return T(a)', { top: 'class T: pass\n' }),
  moving('with open(a) as t: use(t)'),
  moving('t = open(a); t.close()'),
  moving('x = 1; use([x for x in a]); del x'),
  moving('other.f(a)'),
  inTry('yield 1', 'except Exception:\n    go()'),
])('moves %j', async (given) => expect(await take(given)).toContain('def _new('));

it('leaves an f-string as it is, since it may print its own text', async () =>
  expect(await take('def f(a):\n  return f"{«a or 1»=}"\n', 'expression')).toBe('it is inside an f-string'));
