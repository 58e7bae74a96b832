import { expect, test } from 'vitest';
import { penaltyOf } from '../src/naturalness/penalty.js';
import { markedCut } from './cut.js';

const REST = 'rest()\n'.repeat(20);
const LOOP = 'for _, x := range xs {\nif x > n {\ntick(x)\n}\n}';

/** The cut between « and » is the more natural one, and that between ‹ and › the less. */
test.each([
  ['keeps a call with its error check', `«n, err := load()\n‹if err != nil {\nreturn err\n}\n${LOOP}›»\n`],
  ['takes a declaration along to its only uses', `«n := 1\n‹${LOOP}›»\n`],
  ['leaves a declaration that is for later code', `n := 1\ntick(n)\n\n‹later := start()\n«${LOOP}»›\n\ntick(later)`],
  [
    'ends with its paragraph',
    `n := 1\n\n‹«${LOOP}»\n\n// Then the others.\nif a {\ntick(1)\n}\n\n// And these.\nif b {\ntick(2)\n}›\n`,
  ],
  ['has few parameters', `n := 1\ntick(n)\n\n«${LOOP}»\n\n‹${LOOP.replace('tick(x)', 'tick(a, b, c, d)')}›\n`],
  ['is not tiny', `n := 1\ntick(n)\n\n«${LOOP}»\n\n‹if n > len(xs) { tick(n) }›\n`],
  ['is not nearly all of its function', `n := 1\ntick(n)\n\n‹«${LOOP}»\n\n${REST.repeat(9)}tick(xs)›\n`],
])('a natural cut %s', async (_, body) => {
  const source = `package a\nfunc f(xs []int, a, b, c, d bool) error {\nstart()\n\n${body}\n${REST}return nil\n}\n`;
  const penalty = async (marked) => {
    const { subject, cut } = await markedCut('go', marked);
    return penaltyOf(subject, cut);
  };
  const other = source.replace(/[«»]/g, '').replace('‹', '«').replace('›', '»');
  expect(await penalty(source.replace(/[‹›]/g, ''))).toBeLessThan(await penalty(other));
});
