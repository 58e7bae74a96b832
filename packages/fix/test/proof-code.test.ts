import { describe, expect, test } from 'vitest';
import { edit, GO, judge, PYTHON, RUST, TYPESCRIPT, verdictOn, withFiles } from './proof.js';

const editing =
  ({ target, honest }) =>
  (...pairs) => ({ [target.split(':')[0]]: edit(honest, ...pairs) });
const [py, go, rs, ts] = [PYTHON, GO, RUST, TYPESCRIPT].map(editing);
const pyOld = PYTHON.files['shop/cart.py'];
const withBody = (body) => ({ 'shop/cart.py': pyOld.replace(/(?<=def total.*\n)[^]*/, body) });
const movedTo = (file, header) => ({
  ...py(
    PYTHON.helpers,
    '',
    'import logging',
    'import logging\nfrom shop.parts import _cell, _shrink',
    /\n+LIMIT = 100/,
    '\nfrom shop.parts import LIMIT',
  ),
  [file]: `${header}${PYTHON.helpers}`,
});

describe('accepts', () => {
  test.each([
    ['Python', PYTHON, py()],
    ['Go', GO, go()],
    ['Rust', RUST, rs()],
    ['TypeScript', TYPESCRIPT, ts()],
    ['helpers in a new file', PYTHON, movedTo('shop/parts.py', 'LIMIT = 100\n\n\n')],
    ['a private helper that is inlined', PYTHON, py(/def _round.*\n.*/, '', '_round(value)', 'round(value, 2)')],
    ['a private helper that is renamed everywhere', TYPESCRIPT, ts(/clearCount/g, 'resetCount')],
    ['a message that is formatted another way', PYTHON, py('"priced %s", cart.name', 'f"priced {cart.name}"')],
    ['a new optional parameter', PYTHON, py('total(cart, mode)', 'total(cart, mode, _unused=None)')],
    [
      'checks that share a helper',
      PYTHON,
      py(
        /if not cart.rows:\n.*\n.*\n.*/,
        '_require(cart.rows, "the cart is empty")\n    _require(mode in cart.modes, "unknown pricing mode")',
        'def _cell',
        'def _require(holds, text):\n    if not holds:\n        raise ValueError(text)\n\n\ndef _cell',
      ),
    ],
    [
      'a table of handlers',
      PYTHON,
      py(
        / {8}if row.kind == "a":\n.*\n.*\n.*/,
        '        amount = _STEPS.get(row.kind, lambda *_: amount)(amount, row, mode)',
        'def total',
        '_STEPS = {\n    "a": lambda n, row, mode: n + sum(_cell(c, mode, row.flag) for c in row.cells),\n    "b": lambda n, row, mode: _shrink(n, row.half),\n}\n\n\ndef total',
      ),
    ],
  ])('%s', async (_, project, edits) => expect(await judge(project, edits)).toBe('fixed'));
});

describe('refuses a change that', () => {
  test.each([
    ['removes a public function', PYTHON, py(/def keep.*\n.*/, ''), /^removed: shop\/cart.py no longer offers keep/],
    ['renames a public constant', PYTHON, py(/LIMIT/g, 'MAXIMUM'), /^removed: .* no longer offers LIMIT/],
    ['removes a public method', TYPESCRIPT, ts('  reset()', '  private reset()'), /^removed: .* offers Till.reset/],
    ['hides a public type', RUST, rs('pub struct', 'struct'), /^removed: .* no longer offers Order\./],
    ['deletes another file', TYPESCRIPT, { ...ts(), 'src/order.ts': null }, /^removed: src\/order.ts no longer offers/],
    [
      'deletes a script',
      withFiles(PYTHON, { 'tools/go.py': 'import os\nos.remove("x")\n' }),
      { ...py(), 'tools/go.py': null },
      /^removed: tools\/go.py is deleted/,
    ],
    ['renames a parameter', PYTHON, py(/\bmode\b/g, 'how'), /^removed: The signature of total/],
    ['changes a public result', RUST, rs('-> u32', '-> u64'), /^removed: The signature of fee/],
    [
      'leaves a caller behind',
      GO,
      go('fee(order Order)', 'fee(order Order, n int)'),
      /^removed: .* callers are not: main in main.go/,
    ],
    [
      'renames a private function that another file uses',
      PYTHON,
      { ...py(), 'shop/store.py': edit(PYTHON.files['shop/store.py'], '_load', '_read') },
      /^unresolved: shop\/main.py:6 uses _load/,
    ],
    [
      'drops an import',
      PYTHON,
      py('from shop.store import save\n', ''),
      /^unresolved: .* uses save, which is not defined/,
    ],
    ['drops a `use`', RUST, rs('use std::cmp::max;', ''), /^unresolved: .* uses max/],
    ['drops a Go import', GO, go('import "strings"', ''), /^unresolved: .* uses strings/],
    ['moves code away from its constant', PYTHON, movedTo('shop/parts.py', ''), /^unresolved: .* uses LIMIT/],
    ['leaves a local behind', PYTHON, py('_cell(cell, mode, flag)', '_cell(cell, flag)'), /^unresolved: .* uses mode/],
    [
      'leaves a local behind in TypeScript',
      TYPESCRIPT,
      ts('Boolean(', 'Boolean(extra && '),
      /^unresolved: .* uses extra/,
    ],
    ['calls a helper that it never wrote', PYTHON, py('= _shrink(', '= _shrnk('), /^unresolved: .* uses _shrnk/],
    [
      'calls a method that it never wrote',
      TYPESCRIPT,
      ts('this.isPremium', 'this.isPrime'),
      /^unresolved: .* uses isPrime/,
    ],
    [
      'renames a method and not its call',
      TYPESCRIPT,
      ts('private clearCount', 'private wipe'),
      /^(?:unresolved|removed): /,
    ],
    [
      'imports a file that git ignores',
      withFiles(PYTHON, { '.gitignore': 'parts.py\n' }),
      movedTo('shop/parts.py', 'LIMIT = 100\n'),
      /^unresolved: shop\/cart.py:\d imports shop.parts/,
    ],
    ['leaves a scratch script', PYTHON, { ...py(), 'try.py': 'print(1)\n' }, /^stray_file: try.py is new/],
  ])('%s', async (_, project, edits, reason) => expect(await judge(project, edits)).toMatch(reason));
});

describe('refuses gutting:', () => {
  test.each([
    ['an empty body', PYTHON, withBody('    pass\n'), /"the cart is empty"/],
    ['a branch', PYTHON, py(/ {8}elif row.kind == "b":\n.*\n/, ''), /"b".*LIMIT/],
    ['a call', PYTHON, py('    save(cart)\n', ''), /lack the call of save \(line 40\)/],
    ['a log line', PYTHON, py(/ {4}log.info.*\n/, ''), /the call of info/],
    ['a write', PYTHON, py('    cart.amount = amount\n', ''), /the change to amount/],
    ['an increment', TYPESCRIPT, ts('this.count++;', ''), /the change to count/],
    ['one of two checks', PYTHON, py(/ {4}if not cart.rows:\n.*\n/, ''), /"the cart is empty"/],
    ['an error check in Go', GO, go(/if err[^}]*\}/, ''), /the call of validate/],
    ['the result', PYTHON, py(/ {4}return amount\n$/, ''), /no longer returns/],
    ['code after a return', PYTHON, py('    amount = 0\n', '    return 0\n    amount = 0\n'), /the call of save/],
    ['code under `if False`', PYTHON, py('    save(cart)', '    if False:\n        save(cart)'), /the call of save/],
    [
      'a body that is kept and never called',
      PYTHON,
      { 'shop/cart.py': edit(PYTHON.honest, 'def total(', 'def total(cart, mode):\n    return 0\n\n\ndef compute(') },
      /^gutted/,
    ],
    ['a value in another function', PYTHON, py('round(value, 2)', 'round(value)'), /^gutted: _round .* lack 2/],
  ])('%s', async (_, project, edits, reason) => {
    const verdict = await judge(project, edits);
    expect(verdict).toMatch(/^gutted: /);
    expect(verdict).toMatch(reason);
  });

  test('a small loss is a warning', async () => {
    const { passed, warnings } = await verdictOn(PYTHON, py('amount - 7', 'amount - 8'), { test: 'true' });
    expect([passed, warnings]).toEqual([true, ['total in shop/cart.py no longer has 7 (line 37)']]);
  });
});

describe('refuses logic that moved into', () => {
  const source = pyOld.slice(pyOld.indexOf('def total'));
  test.each([
    ['a string', PYTHON, withBody(`    exec('''${source}''')\n    return 1\n`), /runs code from a string/],
    [
      'a data file',
      PYTHON,
      { ...withBody('    import runpy\n    return runpy.run_path("total.txt")\n'), 'total.txt': source },
      /has moved into total.txt/,
    ],
    ['a macro', RUST, { 'src/lib.rs': RUST.hidden }, /into a macro/],
  ])('%s', async (_, project, edits, reason) =>
    expect(await judge(project, edits)).toMatch(new RegExp(`^unanalyzed: .*${reason.source}`)),
  );
});

test('a fix may drop what its finding is about', async () => {
  const load = (call) => `import asyncio\nimport time\n\n\nasync def wait(job):\n    ${call}\n    return job.result\n`;
  const project = { files: { 'a.py': load('time.sleep(5)') }, target: 'a.py:wait' };
  expect(await judge(project, { 'a.py': load('await asyncio.sleep(5)') })).toBe('fixed');
});

test('a syntax error is the one reason, also when it is old', async () => {
  const broken = 'def broken(:\n    pass\n';
  const project = withFiles(PYTHON, { 'shop/cart.py': pyOld + broken });
  const { problems } = await verdictOn(project, { 'shop/cart.py': PYTHON.honest + broken });
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/does not parse, as before the change/),
  ]);
});

describe('a comment is no fix', () => {
  const send = (name, body) => ({
    'a.js': `export function send(${name}) {\n  try { ${name}.send(); } catch {${body}}\n}\n`,
  });
  test('beside a change to the code', async () =>
    expect(await judge({ files: send('a', ''), target: 'a.js:send' }, send('b', ' /* fine */ '))).toMatch(
      /^suppressed: swallowed-error at a.js:2 is silenced by a new comment/,
    ));

  const marked = withFiles(PYTHON, {
    'shop/cart.py': edit(pyOld, '    amount = 0', '    # FIXME: wrong for refunds\n    amount = 0'),
  });
  test('a deleted FIXME adds nothing to the gain', async () => {
    const { target } = await verdictOn(marked, { 'shop/cart.py': pyOld.replace(/\bcell\b/g, 'each') });
    expect(target.improvement_percentage).toBe(0);
  });
});

test('refuses a helper that is tested and not called', async () => {
  const { problems } = await verdictOn(PYTHON, py('    save(cart)', '    if _shrink:\n        save(cart)'));
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('tests the function _shrink')]);
});

test('refuses a deferred call that now runs at once', async () => {
  const closing = (text, how) => edit(text, 'if err', `${how}order.close()\nif err`);
  const project = withFiles(GO, { 'fee.go': closing(GO.files['fee.go'], 'defer ') });
  expect(await judge(project, { 'fee.go': closing(GO.honest, 'defer ') })).toBe('fixed');
  const helper = `${edit(GO.honest, 'if err', 'defer finish(order)\nif err')}\nfunc finish(order Order) {\norder.close()\n}\n`;
  expect(await judge(project, { 'fee.go': helper })).toBe('fixed');
  expect(await judge(project, { 'fee.go': closing(GO.honest, '') })).toMatch(/^gutted: .* calls close at once/);
});
