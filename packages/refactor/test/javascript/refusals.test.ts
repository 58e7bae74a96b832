import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { rewriteFile } from '../../src/index.js';
import { cutAt } from '../cut.js';
import { reshaped } from './step.js';

const inFunction = (body, head = 'function f(a, b)') => `${head} { start(); ${body} }`;
const inClass = (member) => `class A extends B { #p; ${member} }`;
const inAsync = (body) => inFunction(body, 'async function f(a, b)');

test.each([
  ['`arguments`', inFunction('«if (a) use(arguments);»')],
  ['`arguments` shows too', inFunction('«if (a) b = 1;» use(arguments);')],
  ['`new.target`', inFunction('«if (a) use(new.target);»')],
  ['`eval`', inFunction('«if (a) use(b);» eval(a);')],
  ['`with`', inFunction('with (a) { «if (b) use(c);» }')],
  ['`with`', `with (a) { ${inFunction('«if (b) use(c);»')} }`],
  ['`using`', inFunction('«using r = open(); if (a) use();» more();')],
  ['directive', 'function f(a) { «"use strict"; if (a) use();» more(); }'],
  ['`use server`', 'async function f(a) { "use server"; «if (a) use();» }'],
  ['only that function can see', `const h = ${inFunction('«if (a) f(b);»')};`],
  ['call stack', inFunction('«if (a) use(new Error().stack);»')],
  ['call stack', inFunction('«const e = new Error(); if (a) use();» use(e.stack);')],
  ['call stack', inFunction('«if (a) Error.captureStackTrace(b);»')],
  ['`this` of a callback', inFunction('a.each(function () { «if (b) use(this);» });')],
  ['`super()`', inClass('constructor(a) { «if (a) super(1); else super(2);» more(); }')],
  ['before `super()`', inClass('constructor(a) { «if (a) later(() => this.x);» super(); }')],
  ['`super`', 'const o = { m(a) { start(); «if (a) super.m();» } };'],
  ['private name', inClass('m(a) { start(); «if (a) use(a.#p);» }')],
  ['private name', inClass('m(a) { start(); «if (#p in a) use(a);» }')],
  ['turned into text', inFunction('page.evaluate(() => { «if (a) use();» });')],
  ['turned into text', `${inFunction('«if (a) use();»')} new Worker(f.toString());`],
  ['turned into text', `const f = () => { start(); «if (a) use();» }; run(\`(\${f})()\`);`],
  ['calls a hook', inFunction('«if (a) return null; useThing(b);» more();')],
  ['inline', inFunction('useEffect(«() => { if (a) use(); }», [a]);')],
  ['tail of a chain', inFunction('use(a ? 1 : «b ? 2 : 3»);')],
  ['JSX may need `h`', inFunction('«if (a) use(<b />);»', 'function render(h, a)')],
  ['Svelte rune', inFunction('const n = $derived(a.n); «if (b) later(() => n);»')],
  ['sets a variable inside an expression', inFunction('let c; use(«a ? (c = b) + c : 0»);')],
  ['tagged template', inFunction('use(tag«`${a ? 1 : 2}`»);')],
  ['part of a declaration', inFunction('let c = 1, «d = a ? 1 : 2; if (d) use();» use(c);')],
  ['another case', inFunction('switch (a) { case 1: let c = 1; case 2: «if (b) use(c);» }')],
  [
    'through a `finally`',
    inFunction('let n = 0; for (b of a) { «try { if (b) continue; } finally { n++; }» } use(n);'),
  ],
  ['only to hand them back', inFunction('let c = 0; «if (a) { b++; c++; }» use(b, c);')],
  ['destructuring', inFunction('«var c = a ? 1 : 2; var d = b;» use(c, d);')],
  ['other tasks', inAsync('«await a; const isFree = !locks.has(b) && ready;» if (isFree) locks.add(b);')],
  ['other tasks', inAsync('«const r = await a; if (r.isBusy) throw new Error();» r.isBusy = true;')],
  ['other tasks', inAsync('«if (a) await b;» state.count++;')],
  ['awaited too early', inAsync('try { «if (a) await b; return load();» } catch { use(); }')],
  ['middle of an expression', inAsync('use(«a ? await b : 0»);')],
  ['async generator', inFunction('«if (a) yield b;» more();', 'async function* f(a, b)')],
  ['`finally` yields', inFunction('«try { if (a) yield 1; } finally { yield 2; }» more();', 'function* f(a)')],
])('refuses a move for %s: %s', async (reason, source) => {
  expect((await cutAt('js', source)).refusal).toContain(reason);
});

test.each([
  ['function g(a)', inFunction('«if (a) use(function () { return [this, arguments]; });»')],
  ['function g(a)', inFunction('{ «using r = open(); if (a) use(r);» } more();')],
  ['function g(a)', inFunction('«if (a) app.use(a.with(1));»')],
  ['function g(a)', inFunction('var c; «if (a) c = 1;» use(c);')],
  ['function g(a, c)', inFunction('let c = a(); «if (a) h(); c = 2; function h() { use(c); }»')],
  ['async function g(a)', inAsync('«const r = await a; if (!r.ok) throw new Error();» state.count++;')],
  ['async function g(a, b)', inAsync('«if (a) await b; state.count++;»')],
  ['g(a)', inClass('m(a) { start(); «if (a) super.m();» }')],
  ['g(a)', inClass('m(a) { start(); «if (a) use(class extends this.Base {});» }')],
  ['static #g(a)', inClass('static m(a) { start(); «if (a) this.#p++;» }')],
  ['const g = (a) =>', inClass('m() { const f = (a) => { start(); «if (a) this.x++;» }; }')],
])('allows %s for: %s', async (signature, source) => {
  expect(await cutAt('js', source)).toMatchObject({ signature });
});

test('TypeScript keeps the fields that a constructor has to set', async () => {
  const source = (field) => `class A { ${field}; constructor(a: number) { start(); «if (a) this.x = a;» } }`;
  expect((await cutAt('ts', source('readonly x = 0'))).refusal).toContain('constructor has to set');
  expect(await cutAt('ts', source('x?: number'))).toMatchObject({ signature: 'private g(a: number)' });
});

test.each([
  ['invert', 'no plain opposite', inFunction('«if (a < b) { use(); }»')],
  ['invert', '`using`', inFunction('«if (a) { using r = open(); } else return;» more();')],
  ['else_if', 'take the `else`', inFunction('if (b) «if (a) use(); else { if (c) more(); }» else other();')],
  ['switch', '`==`', inFunction('«if (a == 1) use(); else if (a == 2) more(); else if (a == 3) other();»')],
  [
    'switch',
    'getter',
    inClass('get k() {} m() { «if (this.k === 1) a(); else if (this.k === 2) b(); else if (this.k === 3) c();» }'),
  ],
])('refuses to %s for %s', async (move, reason, source) => {
  expect(await reshaped(move, source)).toContain(reason);
});

test('a counter that two callbacks share stays one variable', async () => {
  const source = `function watch(server, setInterval, stop) {
  server.on('connection', (socket) => {
    let missed = 0;
    socket.on('pong', () => {
      if (socket.isOpen) missed = 0;
    });
    setInterval(() => {
      if (socket.isOpen) {
        if (missed >= 3) return stop();
        missed++;
      }
    });
  });
}`;
  const { text } = await rewriteFile(source, { path: 'a.js', limit: 2 });
  expect(text).not.toBe(source);
  const [handlers, stops] = [{}, []];
  const socket = { isOpen: true, on: (name, handler) => (handlers[name] = handler) };
  const server = { on: (_, connect) => connect(socket) };
  compileFunction(`${text}\nreturn watch;`)()(
    server,
    (tick) => (handlers.tick = tick),
    () => stops.push(true),
  );
  const counts = 'tick tick tick pong tick tick tick tick'.split(' ').map((name) => (handlers[name](), stops.length));
  expect(counts).toEqual([0, 0, 0, 0, 0, 0, 0, 1]);
});
