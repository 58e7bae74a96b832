import { expect, test } from 'vitest';
import { link } from './link.js';

/** The purity and the role of each function, by its name. */
async function functionsIn(files) {
  const { graph, diagnostics } = await link(files);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(graph.calls().map(({ file, unit }) => [unit.name, graph.connectionsOf(file, unit.key)]));
}

const functionOf = async (extension, text, name = 'f') =>
  (await functionsIn({ [`a.${extension}`]: extension === 'go' ? `package p\n${text}` : text }))[name];

test.each([
  ['ts', 'function f(a) { const out = []; for (const b of a) out.push(b * 2); return out; }', 'Pure'],
  ['ts', 'function f(a) { return [...a].sort(); }', 'Pure'],
  ['ts', 'function fill(a) { a.push(1); }\nfunction f() { const own = []; fill(own); return own; }', 'Pure'],
  ['ts', 'class P { constructor(x) { this.x = x; } }\nfunction f() { return new P(1); }', 'Pure'],
  ['ts', 'function f(a) { a.sort(); }', 'argument_mutation'],
  ['ts', 'function f(a) { const b = a.items; b.push(1); }', 'argument_mutation'],
  ['ts', 'function fill(a) { a.push(1); }\nfunction f(a) { fill(a); }', 'argument_mutation'],
  ['ts', 'let n = 0;\nfunction f() { return ++n; }', 'global_mutation'],
  ['ts', 'import { readFileSync } from "node:fs";\nfunction f(p) { return readFileSync(p); }', 'file_io'],
  ['ts', 'function f(u) { return fetch(u); }', 'network'],
  ['ts', 'function f() { return new Date(); }', 'clock'],
  ['ts', 'function f() { return Math.random(); }', 'randomness'],
  ['ts', 'function f(a) { return unknown(a); }', 'ProbablyPure'],
  ['ts', 'function f(a, g) { return a.map(g); }', 'ProbablyPure'],
  ['ts', 'let n = 0;\nfunction set(a) { n = a; }\nfunction f() { return n; }', 'ProbablyPure'],
  ['py', 'def f(a):\n    return sorted(b.strip() for b in a)', 'Pure'],
  ['py', 'def f(a):\n    print(a)', 'console'],
  ['py', 'def f():\n    global n\n    n = 1', 'global_mutation'],
  ['py', 'class A:\n    def f(self):\n        self.n += 1', 'argument_mutation'],
  ['py', 'def f(cursor):\n    return cursor.execute("select 1")', 'database'],
  ['py', 'import subprocess\ndef f():\n    return subprocess.run("ls")', 'process'],
  ['py', 'def f(self):\n    raise NotImplementedError', 'ProbablyPure'],
  ['rs', 'fn f(a: &[u8]) -> Vec<u8> { let mut b = Vec::new(); b.push(a.iter().sum()); b }', 'Pure'],
  ['py', 'def f(a):\n    a += [1]', 'argument_mutation'],
  ['py', 'import os\ndef f():\n    return os.environ["HOME"]', 'ProbablyPure'],
  ['py', 'def f(*a):\n    a[0].append(1)', 'ProbablyPure'],
  ['py', 'def f(a):\n    return sorted(a, key=print)', 'ProbablyPure'],
  ['py', 'def f(a: Path):\n    return a.open()', 'file_io'],
  ['ts', 'function f(a, b) { Array.prototype.push.apply(a, b); }', 'ProbablyPure'],
  ['ts', 'function f() { showError("a"); }', 'ProbablyPure'],
  ['ts', 'function f(a) { const b = { a }; b.a.c = 1; }', 'ProbablyPure'],
  ['ts', 'function f(pool: number[]) { return pool.filter((a) => a > 1); }', 'Pure'],
  ['go', 'import "os"\nfunc f(a *os.File) { a.WriteString("a") }', 'file_io'],
  ['go', 'import ("fmt"; "os")\nfunc f() { fmt.Fprintln(os.Stderr, 1) }', 'console'],
  ['go', 'func f(a []int) []int { return append(a[:1], a[2:]...) }', 'ProbablyPure'],
  ['rs', 'fn f(mut a: impl Write) { writeln!(a, "a"); }', 'ProbablyPure'],
  ['rs', 'fn f(a: &mut u8) { *a = 1; }', 'argument_mutation'],
  ['rs', 'fn f(p: &Path) { std::fs::write(p, "a"); }', 'file_io'],
  ['rs', 'fn f(a: &Mutex<u8>) -> u8 { *a.lock().unwrap() }', 'concurrency'],
  ['go', 'type P struct{ x int }\nfunc f(p P) P { p.x = 1; return p }', 'Pure'],
  ['go', 'type P struct{ x int }\nfunc f(p *P) { p.x = 1 }', 'argument_mutation'],
  ['go', 'func f(c chan int) { c <- 1 }', 'concurrency'],
  ['go', 'import "time"\nfunc f() time.Time { return time.Now() }', 'clock'],
])('%s: %s is %s', async (extension, text, expected) => {
  const { level, side_effects } = (await functionOf(extension, text)).purity_analysis;
  expect([level, ...side_effects]).toEqual(/Pure/.test(expected) ? [expected] : ['Impure', expected]);
});

test('purity and blocking spread through calls, across files and round cycles', async () => {
  const functions = await functionsIn({
    'a.py': `import b
def double(n): return n * 2
def quadruple(n): return double(double(n))
def even(n): return n == 0 or odd(n - 1)
def odd(n): return n != 0 and even(n - 1)
def ping(n): return pong(n)
def pong(n): return ping(n) if n else b.read(n)
def unsure(n): return double(other(n))`,
    'b.py': 'def read(path): return open(path)',
  });
  const purities = Object.entries(functions).map(([name, { purity_analysis }]) => [name, purity_analysis]);
  expect(Object.fromEntries(purities)).toMatchObject({
    double: { is_pure: true, confidence: 1, reason: 'Intrinsic' },
    quadruple: { is_pure: true, confidence: 0.9, reason: 'PropagatedFromDeps' },
    odd: { is_pure: true, confidence: 0.7, reason: 'RecursivePure' },
    ping: { reason: 'RecursiveWithSideEffects', side_effects: ['file_io'], is_blocking: true },
    unsure: { is_pure: false, confidence: 0.5, reason: 'UnknownDeps', detail: expect.stringContaining('`other`') },
  });
});

test.each([
  ['go', 'func main() { run() }', 'main', 'EntryPoint'],
  ['py', 'def f(a): return a + 1', 'f', 'PureLogic'],
  ['py', 'def f(a): return open(a).read()', 'f', 'IOWrapper'],
  ['py', 'def test_f(): assert 1', 'test_f', 'Test'],
  ['ts', 'function a() {} function b() {} function c() {}\nfunction f() { a(); b(); c(); }', 'f', 'Orchestrator'],
  ['rs', 'fn f(a: u8) -> u8 { match a { 0 => 1, 1 => 2, 2 => 4, _ => 0 } }', 'f', 'PatternMatch'],
  ['ts', 'function f(a) { a.n++; }', 'f', 'BusinessLogic'],
])('%s: in %s, %s has the role %s', async (extension, text, name, role) =>
  expect((await functionOf(extension, text, name)).function_role).toBe(role),
);

test('a method that clients have too is not surely pure by its name', async () =>
  expect((await functionOf('py', 'def f(a, b):\n    return a.get(b)')).purity_analysis.confidence).toBe(0.7));

test('what a call does is the same whichever spelling of it was seen first', async () => {
  const asMethod = (module) => `import ${module}\ndef f(a):\n    return ${module}.update(a)`;
  const byName = (module) => `from ${module} import update\ndef f(a):\n    return update(a)`;
  const levelOf = async (text) => (await functionOf('py', text)).purity_analysis.level;
  const first = await levelOf(byName('one'));
  await levelOf(asMethod('other'));
  expect(await levelOf(byName('other'))).toBe(first);
});
