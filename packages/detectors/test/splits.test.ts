import { expect, test } from 'vitest';
import { planSplits } from '../src/design/splits/plan.js';
import { detectIn } from './detect-in.js';
import { times } from './projects.js';

/** The plan for the class `Shop`, or else for the first file. */
async function planOf(files) {
  const { graph } = await detectIn(files, { dead_code: { enabled: false } });
  const groups = graph.allGroupsIn(Object.keys(files)[0]);
  return planSplits(groups.find(({ name }) => name === 'Shop') ?? groups[0], graph, (path) => files[path]);
}
const splitsOf = async (files) => (await planOf(files)).recommended_splits;

const def = (name, body) => `    def ${name}(self, a):\n        ${body}\n${times(15, '        a += #')}\n`;
const shop = ({ last = 'pass', other = 'pass', more = '' } = {}) =>
  `class Shop:\n    def __init__(self):\n        self._coupons = []\n        self.total = 0\n${[
    def('add_coupon', 'self._coupons.append(self._clean(a))'),
    def('_expire_coupon', 'self._coupons.pop()'),
    def('_count_coupons', `self._coupons.sort(); ${last}`),
    def('_clean', 'pass'),
    def('sell', `self._expire_coupon(self._count_coupons(a)); ${other}`),
    ...[...'uvwxyz'].map((name) => def(name, 'self.total += 1')),
    more,
  ].join('')}`;

test('a part takes its fields and helpers, and leaves its public methods in place', async () => {
  expect(await splitsOf({ 'shop.py': shop({ last: 'print(self.total)' }) })).toMatchObject([
    {
      kind: 'class',
      suggested_name: 'ShopCoupons',
      methods_to_move: ['add_coupon', '_expire_coupon', '_count_coupons', '_clean'],
      fields: ['_coupons'],
      shared_fields: ['total'],
      kept_in_place: ['add_coupon'],
      crossing_calls: 2,
    },
  ]);
});

test.each([
  ['changes a field that stays', { 'shop.py': shop({ last: 'self.total = 0' }) }],
  ['changes one through a local', { 'shop.py': shop({ last: 'total = self.total; total.append(a)' }) }],
  ['calls back', { 'shop.py': shop({ last: 'self.sell(1)' }) }],
  ['hands its object on', { 'shop.py': shop({ last: 'print(self)' }) }],
  ['calls an inherited method', { 'shop.py': shop({ last: 'self.save()' }) }],
  ['shares its field with the rest', { 'shop.py': shop({ other: 'print(a._coupons)' }) }],
  ['shares a helper with the rest', { 'shop.py': shop({ other: 'self._clean(a)' }) }],
  ['has a twin that cannot follow', { 'shop.py': shop({ more: def('remove_coupon', 'self.sell(a)') }) }],
  [
    'is overridden',
    { 'shop.py': shop(), 'b.py': 'from shop import Shop\nclass B(Shop):\n    def _expire_coupon(self, a): pass' },
  ],
  ['would take a name that exists', { 'shop.py': shop(), 'b.py': 'class ShopCoupons: pass' }],
])('no part is proposed that %s', async (_, files) => expect(await splitsOf(files)).toEqual([]));

test('the reason names the nearest part, and what holds it back', async () => {
  const { no_split_reason } = await planOf({ 'shop.py': shop({ last: 'self.total = 0' }) });
  expect(no_split_reason).toMatch(/nearest is the code for "coupon" .* it changes the shared `total`$/);
});

test('the life cycle stays, and is named as a user of the fields', async () => {
  const [split] = await splitsOf({ 'shop.py': shop({ more: def('close', 'self._coupons.clear()') }) });
  expect(split.methods_to_move).not.toContain('close');
  expect(split.notes.join()).toContain('only `__init__`, `close` use the fields that move');
});

test('a private method that another file calls is kept', async () => {
  const [split] = await splitsOf({ 'shop.py': shop(), 'b.py': 'def f(shop): shop._count_coupons(1)' });
  expect(split.kept_in_place).toEqual(['add_coupon', '_count_coupons']);
});

const body = (first) => `{\n${first}\n${times(28, 'a += #;')}\n}\n`;
const CLASSES = {
  'shop.ts': (methods) =>
    `class Shop {\n#coupons = 0; total = 0;\n${methods.map(([name, field]) => `${name}(a) ${body(field === 'total' ? 'const { total } = this;' : 'this.#coupons++;')}`).join('')}}`,
  'shop.go': (methods) =>
    `package p\ntype Shop struct{ coupons, total int }\n${methods.map(([name, field]) => `func (s *Shop) ${name}(a int) ${body(`s.${field}++`)}`).join('')}`,
  'shop.rs': (methods) =>
    `struct Shop { coupons: u8, total: u8 }\nimpl Shop {\n${methods.map(([name, field]) => `fn ${name}(&mut self, a: u8) ${body(`self.${field} += 1;`)}`).join('')}}`,
};

test.each(Object.entries(CLASSES))('fields are followed in %s', async (path, write) => {
  const names = ['addCoupon', 'removeCoupon', 'countCoupons'];
  const methods = [...names.map((name) => [name, 'coupons']), ...[...'wxyz'].map((name) => [name, 'total'])];
  expect(await splitsOf({ [path]: write(methods) })).toMatchObject([
    { suggested_name: path === 'shop.go' ? 'shopCoupons' : 'ShopCoupons', methods_to_move: names, shared_fields: [] },
  ]);
  expect(await splitsOf({ [path]: write([...methods, ['sell', 'coupons']]) })).not.toMatchObject([
    { methods_to_move: names },
  ]);
});

const store = (keyword, first = '', names = ['invoiceLine', 'invoiceTax', 'invoiceSum']) =>
  [...names, ...'vwxyz'].map((name, index) => `${keyword} ${name}() ${body(index === 0 ? first : '')}`).join('');

test.each([
  ['store.ts', store('export function'), 'store-invoice.ts', 3],
  ['src/store.rs', store('pub fn'), 'store/invoice.rs', 3],
  ['store_linux.go', `package p\n${store('func', 'invoiceTax(); invoiceSum(); x()')}`, 'store_invoice_linux.go', 0],
])('%s gives up a subject under a name that suits it', async (path, text, name, kept) => {
  expect(await splitsOf({ [path]: text })).toMatchObject([
    { kind: 'file', suggested_name: name, kept_in_place: { length: kept } },
  ]);
});

test.each([
  ['a function', { 'store.ts': `${store('export function', 'x();')}x();` }],
  ['a variable that both assign', { 'store.ts': `let n = 0;\n${store('export function', 'n++;')}n = 2;` }],
  [
    'a file that imports it',
    {
      'store.ts': `import { b } from './b';\n${store('export function', 'b();')}`,
      'b.ts': "import { x } from './store';\nexport const b = () => x();",
    },
  ],
  ['a macro', { 'store.rs': `macro_rules! tax { () => {} }\n${store('pub fn', 'tax!();')}` }],
])('a part of a file stays if it needs %s', async (_, files) => expect(await splitsOf(files)).toEqual([]));
