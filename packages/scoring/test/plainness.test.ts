import { expect, test } from 'vitest';
import { reportOn } from './report.js';

const repeat = (count, textOf) => Array.from({ length: count }, (_, n) => textOf(n)).join('');
const steps = (count, indent) => repeat(count, (n) => `${indent}step${n}(a)\n`);
const flat = (checks) => `def f(a):\n${repeat(checks, (n) => ` if a.option${n}:\n${steps(2, '  ')}`)}`;
const nested = (depth, length) =>
  `def f(a):\n${repeat(depth, (n) => `${' '.repeat(n + 1)}if a.flag${n}:\n`)}${steps(length, ' '.repeat(depth + 1))}`;
const inGoLoops = (check) =>
  `package a\n\nfunc F(a [][]int) error {\nfor _, b := range a {\nfor _, c := range b {\n${repeat(40, check)}}\n}\nreturn nil\n}\n`;

async function itemOf(sources, config) {
  const { items } = await reportOn(sources, { config: { entropy: { enabled: false }, ...config } });
  const item = items.find(({ type }) => type === 'Function');
  return { ...item, plainness: item.score_factors.find(({ name }) => name === 'plainness') };
}

test('a tangle outranks a longer run of flat checks with a higher base score', async () => {
  const [tangle, checks] = [await itemOf({ 'a.py': nested(11, 100) }), await itemOf({ 'a.py': flat(130) })];
  expect(checks.base_score).toBeGreaterThan(tangle.base_score);
  expect([tangle.priority, tangle.plainness, checks.priority]).toEqual(['high', undefined, 'medium']);
  expect(checks.recommendation.why).toMatch(/; long but plain$/);
});

test('a short tangle keeps a part of its score above 40, unless it is very deep', async () => {
  const short = await itemOf({ 'a.py': nested(11, 13) });
  // Its nesting costs 55, in 25 lines.
  expect(short.score).toBeCloseTo(40 + (short.base_score - 40) * (55 / 40) * Math.sqrt(25 / 100), 0);
  expect(short.plainness.reason).toBe('fairly short');
  expect((await itemOf({ 'a.py': nested(16, 1) })).plainness).toBeUndefined();
});

test('plain code keeps its order, and is not lowered under 40', async () => {
  const items = await Promise.all([40, 100, 200].map((checks) => itemOf({ 'a.py': flat(checks) })));
  expect(items[0].score).toBe(items[0].base_score);
  expect(items[1].score).toBeGreaterThan(40);
  expect(items[2].score).toBeGreaterThan(items[1].score);
});

test('nested checks that only pass an error on make no tangle', async () => {
  const checks = await itemOf({ 'a.go': inGoLoops((n) => `if c == ${n} {\nrun${n}()\n}\n`) });
  const passing = await itemOf(
    { 'a.go': inGoLoops((n) => `if err := run${n}(c); err != nil {\nreturn err\n}\n`) },
    { thresholds: { cognitive: 1 } },
  );
  expect([checks.plainness, passing.plainness.reason]).toEqual([undefined, 'long but plain']);
});

test('a business priority counts in full, however plain the code is', async () => {
  const context = { business: { priorities: [{ paths: ['a.py'], priority: 'critical' }] } };
  const [plain, critical] = [await itemOf({ 'a.py': flat(130) }), await itemOf({ 'a.py': flat(130) }, { context })];
  expect(critical.score).toBeCloseTo(2 * plain.score, 1);
});
