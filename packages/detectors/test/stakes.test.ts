// The severity that a finding earns, and whether a long list would show it.
import { describe, expect, test } from 'vitest';
import { detectIn } from './detect-in.js';

async function stakesOf(id, files) {
  const { detections } = await detectIn(files);
  const found = [...detections.values()].flat().filter(({ finding }) => finding.rule === id);
  return found.map(({ finding, isMinor }) => (isMinor ? 'minor' : finding.severity));
}

const SEND = 'async function send() { await post(); }\nasync function startPolling() { await get(); }\n';
const REFRESH = 'async function refresh() { await get(); }\n';
const tried = (before, body, handling = 'pass') =>
  `def run(item):\n    ${before}\n    try:\n        ${body}\n    except Exception:\n        ${handling}\n    return size\n`;
const panics = 'package a\nfunc Make() error { if err := build(); err != nil { panic(err) }; return nil }';

test.each([
  ['todo', 'low', 'a.ts', '// TODO: escape the name'],
  ['todo', 'minor', 'a.ts', '// TODO: maybe cache this'],
  ['todo', 'minor', 'a.ts', '// TODO: drop this branch\n// once the old API is gone'],
  ['todo', 'minor', 'a.ts', '// TODO(ci)'],
  ['todo', 'low', 'a.ts', '// TODO: this is a copy of the function in b.ts'],
  ['todo', 'minor', 'a.ts', '// TODO: make this a setting'],
  ['todo', 'minor', 'a.ts', '// TODO: remove with the old storage class'],
  ['fixme', 'medium', 'a.ts', '// FIXME: counts the last row twice'],
  ['fixme', 'minor', 'a.ts', '// FIXME'],
  ['fixme', 'minor', 'a.ts', '// FIXME: move these somewhere else?'],
  ['hack', 'medium', 'a.ts', '// HACK: sleep so that the file is there'],
  ['hack', 'minor', 'a.ts', '// HACK: dates take no new attributes, so this subclass exists to carry the flag along'],
  ['floating-promise', 'high', 'a.ts', `${REFRESH}async function job() { refresh(); }`],
  ['floating-promise', 'minor', 'a.tsx', `${REFRESH}async function onClick() { refresh(); }`],
  ['floating-promise', 'high', 'a.tsx', `${SEND}async function onClick() { send(); thank(); }`],
  ['floating-promise', 'minor', 'a.ts', `${SEND}async function job() { startPolling(); }`],
  ['unhandled-chain', 'medium', 'a.ts', 'function job() { fetch(url).then(keep); }'],
  ['unhandled-chain', 'minor', 'a.ts', 'function job() { fetch(document.URL).then(show); }'],
  ['lost-cause', 'low', 'a.ts', 'async function f() { try { await get(); } catch { throw new Error("no"); } }'],
  ['lost-cause', 'minor', 'a.ts', 'function f(u) { try { return new URL(u); } catch { throw new Error("no"); } }'],
  ['broad-except', 'high', 'a.py', tried('start()', 'size = item.measure()')],
  ['broad-except', 'minor', 'a.py', tried('size = 0', 'size = item.measure()')],
  ['broad-except', 'minor', 'a.py', tried('start()', 'item.close()')],
  ['broad-except', 'high', 'a.py', tried('size = 0', 'size = item.save()')],
  [
    'broad-except',
    'minor',
    'a.py',
    'try:\n    run()\nexcept OSError:\n    try:\n        undo()\n    except Exception:\n        pass\n    raise',
  ],
  ['library-panic', 'medium', 'a/a.go', panics],
  ['library-panic', 'minor', 'internal/a/a.go', panics],
  ['library-panic', 'minor', 'cmd/a.go', panics],
  ['io-without-context', 'minor', 'src/lib.rs', 'fn a(p: &Path) -> Result<()> { fs::read(p)?; Ok(()) }'],
  ['io-without-context', 'medium', 'src/lib.rs', 'fn a(p: &Path) -> Result<()> { fs::read(p)?; b().context("b") }'],
  ['test-without-assertion', 'medium', 'test_a.py', 'def test_total():\n    found = total([1, 2])'],
  ['test-without-assertion', 'medium', 'a.test.ts', 'it("returns the sum", () => { total([1, 2]); });'],
  ['test-without-assertion', 'minor', 'test_a.py', 'def test_empty_cart():\n    total([])'],
  ['dead-code', 'low', 'main.py', 'def _old(): pass\nprint(1)'],
  ['dead-code', 'minor', 'a.test.ts', 'it("types", () => { function handler() {} });'],
  ['test-without-assertion', 'minor', 'test_a.py', 'def test_shapes():\n    draw(1)\n    draw(2)'],
  ['sleep-in-test', 'low', 'test_a.py', 'import time\ndef test_a():\n    time.sleep(5)\n    assert a()'],
  ['sleep-in-test', 'minor', 'test_a.py', 'import time\ndef test_a():\n    time.sleep(1)\n    assert a()'],
  ['long-parameter-list', 'minor', 'a.ts', 'function f(a, b, c, d, e, g, h) {}'],
  ['long-parameter-list', 'low', 'a.ts', 'function f(a, b, c, d, e, g, h, i, j, k) {}'],
])('%s is %s: %#', async (id, stakes, path, text) => expect(await stakesOf(id, { [path]: text })).toEqual([stakes]));

const LATER = 'import { a } from "./a";\nexport const b = () => a();';
const link = (n) => [`m${n}.ts`, `import { f as g } from "./m${(n + 1) % 5}";\nexport const f = () => g();`];

test.each([
  ['minor', { 'a.ts': 'import { b } from "./b";\nexport const a = () => b();', 'b.ts': LATER }],
  ['medium', { 'a.ts': 'import { b } from "./b";\nexport const a = b();', 'b.ts': LATER }],
  ['medium', { 'a.ts': 'import { b } from "./b";\nexport class a extends b {}', 'b.ts': LATER }],
  ['medium', { 'a.js': 'const { b } = require("./b");', 'b.js': 'const { a } = require("./a");' }],
  ['medium', Object.fromEntries([0, 1, 2, 3, 4].map(link))],
  ['minor', { 'a.py': 'import b\ndef f():\n    b.g()', 'b.py': 'import a\ndef g():\n    a.f()' }],
  ['medium', { 'a.py': 'import b\ndef f():\n    b.g()', 'b.py': 'from a import f\ndef g():\n    f()' }],
])('an import cycle is %s: %#', async (stakes, files) =>
  expect(await stakesOf('import-cycle', files)).toEqual([stakes]),
);

describe('a clone', () => {
  const SHAPES = [
    (v, w) => `if (${v}.${w}) ${w}(${v}, 1);`,
    (v, w) => `for (const each of ${v}.${w}) each.${w}();`,
    (v, w) => `${v}.${w} = ${w}(${v}) + 2;`,
    (v, w) => `while (${w}(${v})) ${v}.${w}--;`,
    (v, w) => `${w}(${v}.${w}, [${v}]);`,
  ];
  const order = (n) => (n + Math.floor(n / 5) ** 2) % 5;
  const copy = (name, variable, word) =>
    `export function ${name}(${variable}) {\n${Array.from({ length: 30 }, (_, n) => SHAPES[order(n)](variable, word + n)).join('\n')}\n}`;

  test('that does the same under other names is worth sharing', async () =>
    expect(await stakesOf('duplication', { 'a.ts': copy('a', 'x', 'w'), 'b.ts': copy('b', 'y', 'w') })).toEqual([
      'medium',
    ]));

  test('that only has the same shape is minor', async () =>
    expect(await stakesOf('duplication', { 'a.ts': copy('a', 'x', 'v'), 'b.ts': copy('b', 'y', 'w') })).toEqual([
      'minor',
    ]));

  test('that a compiler made is none', async () =>
    expect(await stakesOf('duplication', { 'a.ts': copy('a', 'x', 'w'), 'a.js': copy('a', 'x', 'w') })).toEqual([]));

  test('in plugins of one template has a shared cause', async () => {
    const { detections } = await detectIn({ 'p/a.ts': copy('run', 'x', 'w'), 'p/b.ts': copy('run', 'y', 'w') });
    const causes = [...detections.values()].flat().flatMap(({ sharedCause }) => sharedCause?.why ?? []);
    expect(causes).toEqual(['The files in p repeat the same steps in `run`']);
  });
});
