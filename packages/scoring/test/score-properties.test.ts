import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tangle } from '../../engine/test/project.js';
import { reportOn } from './report.js';

const SETTINGS = { seed: 7, numRuns: 150 };
const EVERYTHING = { thresholds: { complexity: 1, cognitive: 1 }, dead_code: { enabled: false } };

const statement = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a += 1;', 'use(a);', 'if (a > 3) return a;', 'b = a && b ? 1 : 2;'),
    fc
      .tuple(
        fc.constantFrom('if (a)', 'if (a && b)', 'while (b)', 'for (const x of a)'),
        fc.array(tie('any'), { maxLength: 3 }),
      )
      .map(([head, body]) => `${head} {\n${body.join('\n')}\n}`),
  ),
})).any;
const body = fc.array(statement, { minLength: 1, maxLength: 12 }).map((all) => ['if (b) { if (a) a++; }', ...all]);
const sourceOf = (lines, name = 'subject') => `export function ${name}(a, b) {\n${lines.join('\n')}\n}\n`;
const baseOf = ({ items }) => items.find(({ location }) => location.function === 'subject').base_score;
const scoreOf = async (text) => baseOf(await reportOn({ 'a.js': text }, { config: EVERYTHING }));

test('more complexity never lowers a base score', () =>
  fc.assert(
    fc.asyncProperty(body, statement, async (lines, more) => {
      const before = await scoreOf(sourceOf(lines));
      expect(await scoreOf(sourceOf([...lines, `if (a) {\n${more}\n}`]))).toBeGreaterThanOrEqual(before);
      expect(await scoreOf(sourceOf(['if (a) {', ...lines, '}']))).toBeGreaterThanOrEqual(before);
    }),
    SETTINGS,
  ));

test('one more case never lowers a base score, however repetitive the code gets', async () => {
  const scores = [];
  for (let count = 2; count <= 60; count++)
    scores.push(await scoreOf(sourceOf(Array.from({ length: count }, (_, n) => `if (a === ${n}) return ${n};`))));
  expect(scores).toEqual(scores.toSorted((left, right) => left - right));
});

test('unrelated code and new callers never change a base score', () =>
  fc.assert(
    fc.asyncProperty(body, fc.array(fc.nat(9), { maxLength: 4 }), async (lines, depths) => {
      const others = depths.map((depth, n) => `${tangle.ts(`other${n}`, depth)}subject(other${n}());\n`).join('');
      expect(await scoreOf(others + sourceOf(lines))).toBe(await scoreOf(sourceOf(lines)));
    }),
    SETTINGS,
  ));

test('less coverage never lowers a base score', () =>
  fc.assert(
    fc.asyncProperty(body, fc.infiniteStream(fc.nat(2)), async (lines, stream) => {
      const source = sourceOf(lines);
      const hits = [...stream.take(source.split('\n').length - 1)];
      const scoreWith = async (least) => {
        const records = hits.map((count, index) => `DA:${index + 1},${Number(count >= least)}\n`).join('');
        const lcov = `SF:a.js\n${records}end_of_record\n`;
        return baseOf(await reportOn({ 'a.js': source }, { lcov, config: EVERYTHING }));
      };
      const scores = [await scoreWith(0), await scoreWith(1), await scoreWith(2), await scoreWith(3)];
      expect(scores).toEqual(scores.toSorted((left, right) => left - right));
    }),
    { ...SETTINGS, numRuns: 40 },
  ));
