import { describe, expect, it, vi } from 'vitest';
import { rewriteFile } from '../src/index.js';
import { moved, open, OPTIONS, projectOf } from './typescript.js';

const verdict = async (before, after, files = {}, name = 'a.ts') =>
  (await open(projectOf({ ...files, [name]: before })(name))).check(after)?.refusal ?? null;

describe('the check', () => {
  it('allows the errors that were there, wherever they move', async () => {
    const wrong = 'export const a: number = "";\n';
    expect(await verdict(wrong, `\n\n${wrong}`)).toBeNull();
    expect(await verdict(wrong, `${wrong}export const b: number = "";`)).toContain('TS2322');
  });

  it('refuses a new any, written or inferred', async () => {
    const lax = { 'tsconfig.json': { compilerOptions: { ...OPTIONS, strict: false } } };
    const before = 'export const a: number[] = [1].map((n) => n);';
    expect(await verdict(before, before.replace('(n)', '(n: any)'), lax)).toContain('`any`');
    expect(await verdict(before, 'const g = (n) => n;\nexport const a: number[] = [1].map(g);', lax)).toContain('`n`');
  });

  it('refuses to change a type that other files see', async () => {
    const before = 'export function f(a: boolean) { return a ? "x" : "y"; }';
    const after = (type) =>
      `export function f(a: boolean) { return g(a); }\nconst g = (a: boolean): ${type} => (a ? "x" : "y");`;
    expect(await verdict(before, after('string'))).toBe('the inferred type of `f` would change');
    expect(await verdict(before, after('"y" | "x"'))).toBeNull();
  });

  it('refuses to change a type that other files see through `typeof`', async () => {
    const text = (b) =>
      `const f = () => ({ a: [1].at(0) ?? null, b: ${b} });\nexport type Pair = ReturnType<typeof f>;`;
    expect(await verdict(text('1'), text('[1].at(0) ?? null'))).toContain('`f` would change');
  });

  const BASE = 'export class Base { run(): void {} }';
  const WITH_METHOD = 'export class Base { run(): void { this.g(); } private g(): void {} }';

  it.each([
    ['stands in for the class', 'export const fake: Base = { run() {} };'],
    ['has a subclass with that method', 'export class Sub extends Base { g(): void {} }'],
  ])('refuses a private method where another file %s', async (_, code) =>
    expect(await verdict(BASE, WITH_METHOD, { 'b.ts': `import { Base } from './a.js';\n${code}` })).toMatch(
      / in b\.ts$/,
    ),
  );

  it('sees a file that was rewritten before and is not saved', async () => {
    const sub = (members) => `import { Base } from './a.js';\nexport class Sub extends Base { ${members} }`;
    const pathOf = projectOf({ 'a.ts': BASE, 'b.ts': sub('') });
    expect((await open(pathOf('a.ts'))).check(WITH_METHOD)).toBeNull();
    expect((await open(pathOf('b.ts'))).check(sub('private g(): void {}')).refusal).toContain('TS2415');
  });
});

describe("a file's project", () => {
  const [SAFE, UNSAFE] = ['export const f = (a: 1[]): 1 => a[0] ?? 1;', 'export const f = (a: 1[]): 1 => a[0];'];
  const STRICTER = { compilerOptions: { ...OPTIONS, noUncheckedIndexedAccess: true } };

  it.each([
    ['it extends', { 'tsconfig.json': { extends: './base.json' }, 'base.json': STRICTER }],
    [
      'the root refers to',
      { 'tsconfig.json': { files: [], references: [{ path: './src/app.json' }] }, 'src/app.json': STRICTER },
    ],
    ['is nearest', { 'src/tsconfig.json': STRICTER }],
  ])('has the options of the config that %s', async (_, files) =>
    expect(await verdict(SAFE, UNSAFE, files, 'src/a.ts')).toContain('TS2322'),
  );

  it('has no options but its own', async () => expect(await verdict(SAFE, UNSAFE)).toBeNull());

  it('imports a type from a file that was not imported, as Node needs it', async () => {
    const files = {
      'lib/row.ts': 'export interface Row { id: number }',
      'rows.ts': "import type { Row } from './lib/row.js';\nexport const rows: Row[] = [];",
    };
    const text =
      "import { rows } from './rows.js';\n\nexport function f() {\n  for (const row of rows) {\n    «if (row.id) row.id++;»\n  }\n}\n";
    expect(await moved(text, files)).toContain("\nimport type { Row } from './lib/row.js';\n");
  });
});

describe('a text that is not on disk', () => {
  const TEXT = `export function total(rows: number[][]): number {
  let sum = 0;
  for (const row of rows) {
    for (const cell of row) {
      if (cell > 0) sum += cell;
      else if (cell < -9) sum -= cell;
    }
  }
  return sum;
}
`;

  it('is rewritten with strict defaults', async () => {
    const { text, functions } = await rewriteFile(TEXT, { path: 'a.ts', limit: 4 });
    expect(functions).toMatchObject([{ is_rewritten: true, left_out: [] }]);
    expect(text).toMatch(/\nfunction \w+\(.*sum: number.*\): number \{/);
  });

  it('is left alone, with what to install, if the compiler is of another version', async () => {
    vi.doMock('typescript', () => ({ default: { versionMajorMinor: '7.0' } }));
    const { text, functions } = await rewriteFile(TEXT, { path: 'a.ts', limit: 4 }).finally(() =>
      vi.doUnmock('typescript'),
    );
    expect(text).toBe(TEXT);
    expect(functions[0].reason).toContain('npm install typescript@5.9');
  });
});

describe('JavaScript', () => {
  const TEXT = `/**
 * @template {{ id: number }} T
 * @param {T[]} rows
 * @param {import('./mode.js').Mode} [mode]
 */
export function f(rows, mode) {
  const ids = [];
  «for (const row of rows) if (mode) ids.push(row.id);»
  return ids;
}
`;
  const files = (options) => ({
    'tsconfig.json': { compilerOptions: { ...OPTIONS, allowJs: true, ...options } },
    'mode.ts': "export type Mode = 'a' | 'b';",
  });

  it.each([
    ['checkJs', '', { checkJs: true }],
    ['@ts-check', '// @ts-check\n', {}],
  ])('gets its types in a comment under %s', async (_, pragma, options) => {
    const text = await moved(pragma + TEXT, files(options), 'a.js');
    expect(text).toContain('  /** @type {number[]} */\n  const ids = [];');
    expect(text).toContain(`/**
 * @template {{ id: number }} T
 * @param {T[]} rows
 * @param {import('./mode.js').Mode | undefined} mode
 * @param {number[]} ids
 */
function g(rows, mode, ids) {`);
  });

  it("takes a callback's comment along", async () => {
    const text = 'export function f() {\n  return [1].map(/** @param {number} n */ «(n) => (n ? 1 : 2)»);\n}\n';
    expect(await moved(text, files({ checkJs: true }), 'a.js')).toContain(
      '  /** @param {number} n */\n  const g = (n) =>',
    );
  });

  it('gets none if it is not checked', async () =>
    expect(await moved(TEXT, files({}), 'a.js')).toContain('}\n\nfunction g(rows, mode, ids) {'));
});
