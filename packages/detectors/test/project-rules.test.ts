import { describe, expect, onTestFinished, test } from 'vitest';
import { analyze } from '@debtmap/core';
import { project, withoutTime } from '../../engine/test/project.js';

async function find(id, files, config = {}) {
  const { items, diagnostics } = await analyze({ cwd: project(files), config });
  expect(diagnostics).toEqual([]);
  return items.flatMap(({ location: { file }, findings, recommendation }) =>
    findings.filter(({ rule }) => rule === id).map((finding) => ({ file, recommendation, ...finding })),
  );
}

const braced = (header, start, loop) => (name) => `${header(name)} {
  ${start} ${name}Sum = 0;
  ${loop(name)} {
    if (${name}.age > cutoff && !${name}.pinned) {
      ${name}Sum += ${name}.size * ${name}.copies - ${name}.shared;
      keep(${name}.path, ${name}.size);
    } else if (${name}.age < 0) {
      complain(explain(${name}, cutoff));
    }
  }
  return summarize(round(${name}Sum / max(count(rows), 1), 3), sorted(rows));
}
`;

/** The same twelve lines of logic in each language, with its identifiers made from `name`. */
const sweep = {
  ts: braced(
    (name) => `export function ${name}Sweep(rows, cutoff)`,
    'let',
    (name) => `for (const ${name} of rows)`,
  ),
  rs: braced(
    (name) => `pub fn ${name}_sweep(rows: Rows, cutoff: u8) -> Sweep`,
    'let mut',
    (name) => `for ${name} in rows`,
  ),
  go: braced(
    (name) => `package p; func ${name}Sweep(rows Rows, cutoff int) Sweep`,
    'var',
    (name) => `for _, ${name} := range rows`,
  ),
  py: (name) => `def ${name}_sweep(rows, cutoff):
    ${name}_sum = 0
    for ${name} in rows:
        if ${name}.age > cutoff and not ${name}.pinned:
            ${name}_sum += ${name}.size * ${name}.copies - ${name}.shared
            keep(${name}.path, ${name}.size)
        elif ${name}.age < 0:
            complain(explain(${name}, cutoff))
        else:
            skip(${name})
    tidy(rows)
    return summarize(round(${name}_sum / max(count(rows), 1), 3), sorted(rows))
`,
};
const family = (extension, write = sweep[extension]) =>
  Object.fromEntries(['blob', 'log', 'mail'].map((name) => [`${name}.${extension}`, write(name)]));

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

/** Of the three imports in the ring, the one from `till` takes the fewest names. */
const RING = {
  'cart.ts': 'import { tax, net } from "./price";\nexport const sum = () => tax() + net(), size = () => 1;',
  'price.ts': 'import { rate, fee } from "./till";\nexport const tax = () => rate(), net = () => fee();',
  'till.ts': 'export const rate = () => 1;\nimport { size } from "./cart";\nexport const fee = () => size();',
  'page.ts': 'import { sum } from "./cart";\nsum();',
};

describe('import cycles', () => {
  test('a ring is one finding, on the lightest import, which it says to cut', async () => {
    expect(await find('import-cycle', RING)).toMatchObject([
      {
        file: 'till.ts',
        line: 2,
        debt_type: 'Dependency',
        message: expect.stringContaining('till.ts -> cart.ts -> price.ts -> till.ts'),
        related: [{ file: 'cart.ts' }, { file: 'price.ts' }],
        recommendation: { action: expect.stringContaining('Cut the import of cart.ts at line 2') },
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

test('findings, suppressions and diagnostics are the same with and without workers', async () => {
  const cwd = project({
    ...RING,
    ...Object.assign({}, ...Object.keys(sweep).map((extension) => family(extension))),
    'send.js': 'export async function send() { await post(); }',
    'signup.js':
      'import { send } from "./send";\nsend();\nsend(); // debtmap:ignore -- no hurry\n// debtmap:ignore-end',
    '.debtmap.toml': '[rules]\nuncaught-exception = "on"',
    'check.py': 'def check():\n    raise ValueError()',
    'run.py': 'from check import check\nif __name__ == "__main__":\n    check()',
  });
  let batches = 0;
  const countBatches = (worker) => worker.on('message', () => batches++);
  process.on('worker', countBatches);
  onTestFinished(() => process.off('worker', countBatches));

  const parallel = { max_concurrency: 3, batch_size: 4 };
  const alone = await analyze({ cwd, config: { parallel: { ...parallel, enabled: false } } });
  const together = await analyze({ cwd, cacheDir: false, config: { parallel } });
  expect(batches).toBeGreaterThanOrEqual(2);
  expect(alone.items.flatMap(({ findings }) => findings.map(({ rule }) => rule))).toEqual(
    expect.arrayContaining(['duplication', 'import-cycle', 'floating-promise', 'uncaught-exception']),
  );
  expect([alone.suppressions.length, alone.diagnostics.length]).toEqual([1, 1]);
  expect(JSON.stringify(withoutTime(together))).toBe(JSON.stringify(withoutTime(alone)));
});
