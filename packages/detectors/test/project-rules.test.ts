import { describe, expect, test } from 'vitest';
import { detectIn } from './detect-in.js';
import { family, RING, sweep } from './projects.js';

async function find(id, files, config = {}) {
  const { findings, diagnostics } = await detectIn(files, config);
  expect(diagnostics).toEqual([]);
  return findings.filter(({ rule }) => rule === id);
}

describe('duplication', () => {
  test.each(Object.keys(sweep))('three renamed copies in .%s are one finding', async (extension) => {
    const found = await find('duplication', family(extension));
    expect(found).toMatchObject([
      {
        file: `blob.${extension}`,
        line: 1,
        debt_type: 'Duplication',
        related: ['log', 'mail'].map((name) => ({ file: `${name}.${extension}`, line: 1, end_line: 12 })),
      },
    ]);
    expect(found[0].message).toContain(`log.${extension}:1, mail.${extension}:1`);
  });

  test('two families are two findings', async () =>
    expect(await find('duplication', { ...family('ts'), ...family('py') })).toHaveLength(2));

  test('a suppressed copy leaves the family', async () => {
    const files = { ...family('py'), 'blob.py': `# debtmap:ignore[duplication]\n${sweep.py('blob')}` };
    expect(await find('duplication', files)).toMatchObject([{ file: 'log.py', related: [{ file: 'mail.py' }] }]);
  });

  test.each([
    [12, 1],
    [13, 0],
  ])('with a threshold of %i lines, twelve lines give %i findings', async (duplication, count) =>
    expect(await find('duplication', family('py'), { thresholds: { duplication } })).toHaveLength(count),
  );

  const lines = (line) => Array.from({ length: 40 }, (_, index) => line(index)).join('\n');
  test.each([
    ['imports', 'ts', lines((n) => (n % 3 ? `import { a${n}, b${n} } from "p${n}";` : `import c${n} from "p${n}";`))],
    ['imports', 'py', lines((n) => (n % 3 ? `from p${n} import a${n}, b${n}` : `import p${n}`))],
    ['imports', 'rs', lines((n) => (n % 3 ? `use p${n}::{a${n}, b${n}};` : `use p${n}::c${n};`))],
    ['imports', 'go', `package p\nimport (\n${lines((n) => `"host/p${n}"`)}\n)`],
    ['a licence', 'ts', `/*\n${lines((n) => ` * Clause ${n}: use it as you like.`)}\n */\nrun();`],
    ['a licence', 'py', `"""\n${lines((n) => `Clause ${n}: use it as you like.`)}\n"""\nrun()`],
    ['a table', 'ts', `export const SIZES = [\n${lines((n) => `{ id: ${n}, tags: ["t${n}"], wide: ${n > 9} },`)}\n];`],
    ['a table', 'py', `def sizes():\n    return {\n${lines((n) => `"s${n}": (${n}, -${n}, None),`)}\n}`],
    ['a table', 'rs', `const SIZES: &[Size] = &[\n${lines((n) => `Size::new(${n}, "s${n}"),`)}\n];`],
    ['a table', 'go', `package p\nvar sizes = []Size{\n${lines((n) => `{ID: ${n}, Name: "s${n}"},`)}\n}`],
  ])('never for %s in .%s', async (_, extension, text) => {
    const files = family(extension, () => text);
    expect(await find('duplication', files, { thresholds: { duplication: 4 } })).toEqual([]);
  });
});

describe('import cycles', () => {
  test('a ring is one finding, on the lightest import, which it says to cut', async () => {
    expect(await find('import-cycle', RING)).toMatchObject([
      {
        file: 'till.ts',
        line: 2,
        debt_type: 'Dependency',
        message: expect.stringContaining('till.ts -> cart.ts -> price.ts -> till.ts'),
        related: [{ file: 'cart.ts' }, { file: 'price.ts' }],
        fix: expect.stringContaining('Cut the import of cart.ts at line 2'),
      },
    ]);
  });

  test.each([
    ['removed', 'export const rate = () => 1, fee = () => 2;'],
    [
      'for types alone',
      'import type { size } from "./cart";\nexport const rate = () => 1, fee = (of: typeof size) => 2;',
    ],
    ['put off until it is needed', 'export const rate = () => 1, fee = () => import("./cart");'],
  ])('none is left once that import is %s', async (_, till) =>
    expect(await find('import-cycle', { ...RING, 'till.ts': till })).toEqual([]),
  );

  test('separate cycles are separate findings', async () => {
    const files = { ...RING, 'shop/__init__.py': '', 'shop/a.py': 'from . import b', 'shop/b.py': 'from .a import x' };
    expect(await find('import-cycle', files)).toHaveLength(2);
  });
});
