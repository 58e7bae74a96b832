import { expect, test } from 'vitest';
import { describeSource } from './measure.js';

async function functionOf(extension, text, name = 'f') {
  const source = extension === 'go' ? `package p\n${text}` : text;
  return (await describeSource(`a.${extension}`, source)).find((entry) => entry.name === name);
}

test('data flow lists what is read, written, captured, wasted and let out', async () => {
  const text = `function outer(rate) {
  function f(orders, cache) {
    let total = 0;
    let label = describe(orders);
    label = "sum";
    total = orders.filter((o) => o.paid).map((o) => o.price * rate).reduce((a, b) => a + b);
    cache.label = label;
    return total;
  }
}`;
  expect((await functionOf('js', text)).data_flow).toEqual({
    reads: ['cache', 'label', 'orders', 'rate', 'total'],
    writes: ['label', 'total'],
    captures: ['rate'],
    dead_stores: [
      { name: 'total', line: 3 },
      { name: 'label', line: 4 },
    ],
    escapes: [
      { name: 'label', how: 'stored' },
      { name: 'total', how: 'returned' },
    ],
    pipelines: [{ line: 6, source: 'orders', stages: ['Filter', 'Map', 'Reduce'] }],
  });
});

test.each([
  ['js', 'function f(r) { let m; while ((m = r.next())) use(m); }'],
  ['js', 'function f() { const a = () => b; const b = 1; return a; }'],
  ['py', 'def f(a):\n    last = None\n    for b in a:\n        use(last)\n        last = b'],
  ['py', 'def f(a):\n    n = 0\n    try:\n        n = g(a)\n    except E:\n        pass\n    return n'],
  ['rs', 'fn f(a: O) { let p = 1; if let Some(p) = a { g(p) } else { g(p) } }'],
  ['rs', 'fn f() { let name = g(); println!("{name}"); }'],
  ['go', 'func f() (n int) { n = 1; return }'],
])('%s: %s has no dead store', async (extension, text) =>
  expect((await functionOf(extension, text)).data_flow.dead_stores).toEqual([]),
);

test.each([
  ['py', 'def f(a):\n    return sum(b.n for b in a if b.ok)'],
  ['rs', 'fn f(a: &[B]) -> u8 { a.iter().filter(|b| b.ok).map(|b| b.n).sum() }'],
])('%s: %s is a pipeline', async (extension, text) =>
  expect((await functionOf(extension, text)).data_flow.pipelines).toMatchObject([
    { source: 'a', stages: ['Filter', 'Map', 'Reduce'] },
  ]),
);

test.each(['class A:\n        b = 1\n    return A', 'return [c for b in a if (c := g(b))]'])(
  '`%s` has no dead store',
  async (body) => expect((await functionOf('py', `def f(a):\n    ${body}`)).data_flow.dead_stores).toEqual([]),
);
