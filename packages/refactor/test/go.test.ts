import { expect, test } from 'vitest';
import { cutAt } from './cut.js';
import { planOf } from './plan.js';

const DECLARATIONS = `type N struct { next *N; rows []Row; byName map[string]*Row }
type Row struct { cells []string }
func load(path string) (*Row, error) { return nil, nil }
func (n *N) size() int64 { return 0 }`;

const inGo = (setup, inner) =>
  cutAt(
    'go',
    `package p\n${DECLARATIONS}\nfunc (n *N) f(a []int) (S, error) {\n${setup}\nfor _, c := range a {\n«if c > 0 {\n${inner}\n}»\nlog()\n}\nreturn use(s)\n}\n`,
  );

test.each([
  ['var s S', 's.n += c', 'func g(s *S, c int)'],
  ['var s strings.Builder', 's.WriteByte(c)', 'func g(s *strings.Builder, c int)'],
  ['s := &S{}', 's.n += c', 'func g(s *S, c int)'],
  ['s := 0', 's += n.size()', 'func (n *N) g(s int, c int) int'],
  ['var s S', 'if err := send(c); err != nil {\nreturn s, err\n}', 'func g(s S, c int) error'],
  ['s, _ := load("a")', 'use(s)', 'func g(s *Row, c int)'],
  ['s := n.size()', 'use(s)', 'func g(s int64, c int)'],
  ['s := n.next.rows[0].cells', 'use(s)', 'func g(s []string, c int)'],
  ['s, ok := n.byName["a"]', 'use(s, ok)', 'func g(s *Row, ok bool, c int)'],
  ['s := x.(*Row)', 'use(s)', 'func g(s *Row, c int)'],
  ['s := uint8(x)', 'use(s)', 'func g(s uint8, c int)'],
  ['s := other.Load()', 'use(s)', 'func g(s _, c int)'],
])('after `%s`, `%s` becomes `%s`', async (setup, inner, signature) =>
  expect(await inGo(setup, inner)).toMatchObject({ signature }),
);

test.each([
  ['defer done(c)', 'its `defer` would run earlier'],
  ['recover()', 'it calls `recover`'],
  ['n = n.next', 'it assigns to `n`'],
])('`%s` cannot move', async (inner, refusal) => expect(await inGo('var s S', inner)).toEqual({ refusal }));

test.each([
  ['return s, errors.New("no")', 'checked'],
  ['return s, io.EOF', 'checked'],
  ['if err := h(c); err != nil {\nreturn S{}, wrap(err)\n}', 'checked'],
  ['err := h(c)\nreturn s, err', 'optional'],
  ['return s, ctx.Err()', 'optional'],
  ['part := h(c)\nreturn part, io.EOF', 'optional'],
])('only a sure error with nothing else is passed on: `%s` is %s', async (inner, call) =>
  expect(await inGo('var s S', inner)).toMatchObject({ call }),
);

test('a chain that only picks constants becomes a table', async () => {
  const chain = ['a', 'b', 'c', 'd', 'e'].map((key, index) => `if k == "${key}" {\nreturn ${index}\n}`).join(' else ');
  const plan = await planOf('a.go', `package p\nfunc f(k string) int {\n${chain} else {\nreturn 9\n}\n}\n`);
  expect(plan).toMatchObject({ extractions: [], simplifications: [{ change: 'table', line: 3 }], hardest_after: 0 });
});

test.each([
  ['m.view.GotoTop()', 'func (m *M) g(k int)'],
  ['m.state = 1', 'func (m *M) g(k int)'],
  ['show(m.state)', 'func (m M) g(k int)'],
  ['r.view.GotoTop()', 'func g(r *Row, k int)'],
])('a struct that `%s` may change is not copied', async (inner, signature) => {
  const body = `«if k > 0 {\n${inner}\n}»\nreturn draw(m, r)`;
  const source = `package p\n${DECLARATIONS}\nfunc (m M) f(r Row, k int) M {\n${body}\n}\n`;
  expect(await cutAt('go', source)).toMatchObject({ signature });
});

test("in a type switch, a variable has its case's type", async () => {
  const cases = 'case *Row:\n«if m.ok {\nuse(m)\n}»';
  const source = `package p\nfunc f(m any) {\nswitch m := m.(type) {\n${cases}\n}\nend()\n}\n`;
  expect(await cutAt('go', source)).toMatchObject({ signature: 'func g(m *Row)' });
});
