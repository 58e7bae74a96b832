import { expect, test } from 'vitest';
import { walk } from '../src/index.js';
import { mayBeTooDeep } from '../src/languages/javascript/depth-guard.js';
import { parseAs } from './sketch.js';

const nest =
  (open, middle, close = '') =>
  (count) =>
    open.repeat(count) + middle + close.repeat(count);
const within = (before, build, after) => (count) => before + build(count) + after;

const SHAPES = [
  ['a.js', 'brackets', nest('[', '1', ']')],
  ['a.js', 'brackets after a glob', within('f(`./*`, /[/*]/, `a://b`, ', nest('[', '1', ']'), ') /* */')],
  ['a.js', 'ternaries', nest('a ? b :\n', 'c')],
  ['a.js', 'negations', nest('!', 'a')],
  ['a.js', 'arrows', nest('a =>\n', 'a')],
  ['a.js', 'ifs', nest('if (a)\n', 'b;')],
  ['a.js', 'else-ifs', nest('if (a) { b; }\nelse ', '{}')],
  ['a.js', 'chained calls', nest('', 'a', '\n.b()')],
  ['a.js', 'templates', nest('`${', 'a', '}`')],
  ['a.jsx', 'elements', nest('<a>\ntext\n', '', '</a>')],
  ['a.ts', 'type arguments', within('type T = ', nest('A<B, ', 'C', '>'), '')],
  ['a.py', 'brackets', nest('[', '1', ']')],
  ['a.py', 'elifs', within('if a: pass\n', nest('elif a: pass\n', ''), '')],
  ['a.go', 'blocks', within('func f() {', nest('if a {', '', '}'), '}')],
  ['a.rs', 'matches', within('fn f() {', nest('match a { _ => ', '1', '}'), '}')],
  ['a.rs', 'macros', within('fn f() {', nest('m!{', 'a', '}'), '}')],
  ['a.rs', 'calls in a macro', within('fn f() { m!(', nest('', 'a', '.b()'), '); }')],
];

test.each(SHAPES)('%s with 50,000 nested %s is refused', async (path, _, build) => {
  const tree = await parseAs(path, build(50_000));
  expect([tree.status, tree.problems[0].kind]).toEqual(['failed', 'too_deep']);
});

test.each(SHAPES)('%s with %s is refused before it can overflow a stack', async (path, _, build) => {
  const statuses = [];
  for (const count of [90, 140, 190, 290, 590, 900]) {
    const tree = await parseAs(path, build(count));
    walk(tree.root, () => true);
    statuses.push(tree.status);
  }
  expect([statuses[0], statuses.at(-1)]).toEqual(['complete', 'failed']);
});

test.each([
  ['a.go', `var s = ${'"a" +\n'.repeat(20_000)}"a"`],
  ['a.js', `s = ${'"a" +\n'.repeat(1500)}"a"`],
  ['a.rs', `fn f() { match a { ${'1 | '.repeat(2000)}2 => {} } }`],
  ['a.jsx', `x = <a>${'<b c="d" />'.repeat(3000)}</a>`],
])('a long flat run in %s is not depth', async (path, source) => {
  expect((await parseAs(path, source)).status).toBe('complete');
});

test('ordinary code needs no trial parse', () => {
  const statement = `/** (((( */ export const a = f("(((", 'b') + c[1] // {{{{\n`;
  expect(mayBeTooDeep(statement.repeat(5000))).toBe(false);
  expect(mayBeTooDeep('('.repeat(5000))).toBe(true);
});
