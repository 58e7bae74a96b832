import { describe, expect, test } from 'vitest';
import { edit, GO, judge, PYTHON, RUST, TYPESCRIPT, withFiles } from './proof.js';

const fileOf = ({ target }) => target.split(':')[0];
const editing =
  (project) =>
  (...pairs) => ({ [fileOf(project)]: edit(project.honest, ...pairs) });
const [py, go, rs, ts] = [PYTHON, GO, RUST, TYPESCRIPT].map(editing);

/** The project with the same edit before and after its refactoring. */
const having = (project, ...pairs) => ({
  ...withFiles(project, { [fileOf(project)]: edit(project.files[fileOf(project)], ...pairs) }),
  honest: edit(project.honest, ...pairs),
});
const SHRINK = '_shrink(amount, row.half)';

describe('a call of a new helper', () => {
  test.each([
    ['too few arguments', PYTHON, py(SHRINK, '_shrink(row.half)'), /calls _shrink .* without an argument for half/],
    ['too many', GO, go('isPremium(order)', 'isPremium(order, 1)'), /too many arguments: it takes 1/],
    ['too few in Rust', RUST, rs('is_premium(order)', 'is_premium()'), /without an argument for order/],
    ['too few for a method', TYPESCRIPT, ts('isPremium(order)', 'isPremium()'), /without an argument for order/],
    ['an unknown keyword', PYTHON, py(SHRINK, '_shrink(amount, halve=row.half)'), /with halve, which is not/],
    ['swapped arguments', PYTHON, py('(cell, mode, row.flag)', '(mode, cell, row.flag)'), /two arguments swapped/],
    ['a dropped result', PYTHON, py(`amount = ${SHRINK}`, SHRINK), /drops the result of _shrink/],
    ['no result', PYTHON, py('- 7\n    return amount', '- 7'), /_shrink .*, which returns nothing/],
    [
      'a name that is taken',
      PYTHON,
      py('def total', 'def _cell(a, b, c):\n    return 0\n\n\ndef total'),
      /_cell twice/,
    ],
    ['no such function in Rust', RUST, rs('if is_premium', 'if premium'), /uses premium, which is not defined/],
    ['no such constant', TYPESCRIPT, ts('return 9', 'return 9 + EXTRA_FEE'), /uses EXTRA_FEE/],
    [
      'no `this`',
      TYPESCRIPT,
      ts('return 9', 'return 9 + base()', 'export class', 'function base() { return this.count; }\nexport class'),
      /without the `this`/,
    ],
    [
      'a helper in a test file',
      GO,
      { ...go(/func isPremium[^]*/, ''), 'a_test.go': `package main\n${GO.honest.match(/func isPremium[^]*/)}` },
      /which is test code/,
    ],
  ])('is refused with %s', async (_, project, edits, reason) =>
    expect(await judge(project, edits)).toMatch(new RegExp(`^unresolved: .*${reason.source}`)),
  );

  test.each([
    ['keywords', PYTHON, py(SHRINK, '_shrink(half=row.half, amount=amount)')],
    ['a spread list', PYTHON, py(SHRINK, '_shrink(*(amount, row.half))')],
    ['an optional parameter', TYPESCRIPT, ts('Readonly<Order>', 'Readonly<Order>, strict?: boolean')],
    ['a macro around it', RUST, rs('is_premium(order)', 'dbg!(is_premium(order as &Order))')],
  ])('is accepted with %s', async (_, project, edits) => expect(await judge(project, edits)).toBe('fixed'));
});

describe('a change that keeps most names and values', () => {
  const twice = having(PYTHON, '    amount = 0\n', '    save(cart)\n    amount = 0\n');
  const locked = having(PYTHON, '    save(cart)', '    with LOCK:\n        save(cart)');
  const cached = having(PYTHON, 'def total', '@functools.cache\ndef total', 'import', 'import functools\nimport');
  const waiting = having(PYTHON, 'def total', 'async def total', 'amount = 0', 'amount = await cart.base()');
  const checked = having(GO, 'if err :=', '_, err := order.read()\nif err != nil {\nreturn "", err\n}\nif err =');
  const deferring = having(GO, 'if err :=', 'defer order.close()\nif err :=');

  test.each([
    ['one of two equal calls', twice, ['    save(cart)\n', ''], /calls save less often/],
    ['a lock', locked, ['with LOCK:\n        ', ''], /the use of LOCK/],
    [
      'a decorator',
      cached,
      ['@functools.cache\n', '', 'def _cell', '@functools.cache\ndef _cell'],
      /decorator .* cache/,
    ],
    ['an await', waiting, ['await ', ''], /does not await cart.base/],
    ['one of many conditions', RUST, [' && order.cold', ''], /the use of cold/],
    ['the check of an err', checked, [/if err != nil[^}]*\}\nif err = (.*); /, 'err = $1\nif '], /nothing checks it/],
    [
      'a defer to a helper',
      deferring,
      ['defer order.close()', 'hold(order)', /$/, 'func hold(order Order) {\ndefer order.close()\n}\n'],
      /runs at once/,
    ],
  ])('is refused if it loses %s', async (_, project, pairs, reason) => {
    expect(await judge(project, { [fileOf(project)]: project.honest })).toBe('fixed');
    expect(await judge(project, editing(project)(...pairs))).toMatch(new RegExp(`^gutted: .*${reason.source}`));
  });

  test('may make both of two equal calls through one helper', async () => {
    const pairs = [/save\(cart\)/g, '_keep(cart)', 'def total', 'def _keep(cart):\n    save(cart)\n\n\ndef total'];
    expect(await judge(twice, editing(twice)(...pairs))).toBe('fixed');
  });

  test('may not change a default', async () => {
    const project = having(PYTHON, 'total(cart, mode)', 'total(cart, mode=0)');
    expect(await judge(project, editing(project)('mode=0', 'mode=1'))).toMatch(/^removed: The signature of total/);
  });

  test('may not switch off type checking', async () =>
    expect(await judge(TYPESCRIPT, ts(/^/, '// @ts-nocheck\n'))).toMatch(/^suppressed: A new @ts-nocheck/));

  test('may not put a helper under a build constraint', async () => {
    const helper = `//go:build ignore\n\npackage main\n${GO.honest.match(/func isPremium[^]*/)}`;
    expect(await judge(GO, { ...go(/func isPremium[^]*/, ''), 'a.go': helper })).toMatch(/new build constraint/);
  });
});

test('a call whose result was ignored stays', async () => {
  const save = (write) => ({
    'src/lib.rs': `pub fn save(path: &str) -> Result<(), String> {\n    println!("saving {path}");\n    ${write}\n    Ok(())\n}\n`,
  });
  const project = withFiles({ ...RUST, target: 'src/lib.rs:save' }, save('std::fs::write(path, "x")\n.unwrap();'));
  const handled = 'std::fs::write(path, "x").map_err(|error| format!("{path}: {error}"))?;';
  expect(await judge(project, save(handled))).toBe('fixed');
  const oneLine = withFiles(project, save('std::fs::write(path, "x").unwrap();'));
  expect(await judge(oneLine, save(''))).toMatch(/^gutted: .* the call of write/);
});

describe('accepts', () => {
  test('a script whose variables move into a function', async () => {
    const flags = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
    const tests = flags.map((flag, depth) => `${' '.repeat(depth)}if "${flag}" in given:\n`).join('');
    const project = {
      target: 'run.py',
      files: { 'run.py': `import sys\ngiven = sys.argv\n${tests}        print(1)\n` },
    };
    const main = `def main():\n    given = sys.argv\n    if set(${JSON.stringify(flags)}) <= set(given):\n        print(1)\n`;
    expect(await judge(project, { 'run.py': `import sys\n${main}main()\n` })).toBe('fixed');
  });

  test('a module that becomes a package', async () => {
    const moved = { 'shop/store.py': null, 'shop/store/__init__.py': PYTHON.files['shop/store.py'] };
    expect(await judge(PYTHON, { ...py(), ...moved })).toBe('fixed');
  });

  test('a global of browsers', async () =>
    expect(await judge(TYPESCRIPT, ts('return 9', 'reportError(order);\nreturn 9'))).toBe('fixed'));

  test('a private type that is rewritten', async () => {
    const project = having(
      TYPESCRIPT,
      'export class',
      'interface Row { low: 2; high: 3 }\nexport class',
      '0;',
      '0 as Row;',
    );
    expect(await judge(project, editing(project)('low: 2; high: 3', 'size: number'))).toBe('fixed');
  });
});
