import { expect, test } from 'vitest';
import { method, SHOP, times } from '../../../packages/detectors/test/projects.js';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

const accounts = (last = 'print_card') =>
  `impl Accounts {\n${`get_one set_key check_mail check_key save_one load_one send_note ${last}`.replaceAll(/\w+/g, 'fn $&(&self) {}\n')}}\n`;
const panel = (count) => `export class Panel {\n${times(count, '  step#() { return #; }')}\n}\n`;
const oversizedIn = (files) =>
  JSON.parse(debtmap(project(files), 'analyze --show-god-objects -f json').stdout).oversized.map(
    ({ name, limits_passed }) => [name, ...limits_passed.map((passed) => Object.values(passed).join(' '))],
  );

test('many small methods are listed, and are no finding', () => {
  const { stdout } = debtmap(project({ 'a.ts': panel(26), 'b.ts': panel(15) }), 'analyze --show-god-objects --plain');
  expect(stdout).toMatch(/size limits \(1, not ranked\)\n {2}class Panel {2}a.ts:1\n {4}26 methods \(limit 15\)/);
  expect(stdout).not.toMatch(/god object/i);
});

test('five named responsibilities are listed, even where the type is not declared', () => {
  expect(oversizedIn({ 'a.rs': accounts(), 'b.rs': accounts('other') })).toEqual([['Accounts', 'max_traits 5 5']]);
});

test('a few methods with a verb each are not listed', () => {
  const text = 'class A:\n  def get_a(s): pass\n  def load_a(s): pass\n  def send_a(s): pass\n  def check_a(s): pass\n';
  expect(oversizedIn({ 'a.py': text })).toEqual([]);
});

test('without a clean split, the advice is to break up the hardest methods', () => {
  const text = `class Counter:\n${[...'abcdefghij'].map((letter) => method(`step_${letter}`, 'count', 20)).join('')}`;
  const { stdout } = debtmap(project({ 'a.py': text }), 'explain Counter --plain');
  expect(stdout).toContain('No part comes out cleanly: 10 of its 10 methods use `count`');
  expect(stdout).toContain('Break up step_a, step_b and step_c, which hold 30%');
});

test('lowered limits take effect, for classes and for files', () => {
  const files = { 'a.ts': panel(4), 'b.ts': times(11, 'export function step#() {}'), 'a.test.ts': panel(30) };
  expect(oversizedIn(files)).toEqual([]);
  expect(oversizedIn({ ...files, '.debtmap.toml': '[god_object_detection.javascript]\nmax_methods = 3' })).toEqual([
    ['Panel', 'max_methods 4 3'],
    ['b.ts', 'max_methods 11 10'],
  ]);
});

test('a saved report shows the list if it was saved with it', () => {
  const root = project({ 'a.ts': panel(26) });
  debtmap(root, 'analyze --show-god-objects -o with.json');
  debtmap(root, 'analyze -o without.json');
  expect(debtmap(root, 'report with.json --show-god-objects').stdout).toContain('26 methods (limit 15)');
  expect(debtmap(root, 'report without.json --show-god-objects').stdout).toContain('analyze with --show-god-objects');
});

const CART = `# TODO: round
class Cart:
    def get_total(self): return self.total
    def set_total(self, total): self.total = total
    def send_mail(self): pass
`;

test.each(['Cart', 'cart.Cart', 'cart.py:Cart', 'cart.py:2'])('explain %s shows the class alone', (target) => {
  expect(debtmap(project({ 'cart.py': CART }), `explain ${target} --plain`).stdout).toBe(`class Cart  cart.py:2
  3 methods | 1 field | 3 lines of code | 2 responsibilities | cohesion 0.67
  Responsibilities
    Data Access (2): get_total, set_total
    Communication (1): send_mail
`);
});

test('a file is explained with its classes and its findings, in tests too', () => {
  const root = project({ 'cart.py': CART, 'tests/test_cart.py': CART });
  expect(debtmap(root, 'explain cart.py').stdout).toMatch(/^file cart.py\n[^]*Its classes\n {2}class Cart[^]*TODO/);
  expect(JSON.parse(debtmap(root, 'explain test_cart.py -f json').stdout).profiles).toMatchObject([
    { kind: 'file', method_count: 3 },
    { kind: 'class', name: 'Cart', cohesion: 0.67, limits_passed: [] },
  ]);
  expect(debtmap(root, 'explain Cart').stderr).toMatch(/any of these.*\n {2}cart.py:2 {2}class Cart\n {2}tests/);
});

test('a god class is explained with its score, even beside a namesake', () => {
  const root = project({ 'shop.py': SHOP, 'other.py': 'class Shop: pass' });
  expect(debtmap(root, 'explain Shop').stdout).toMatch(/^class Shop {2}shop.py:1 {2}god object[^]*What to do/);
});
