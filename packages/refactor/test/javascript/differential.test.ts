// For a longer run: SEEDS=5000 npx vitest run javascript/differential
import { expect, test } from 'vitest';
import { rewriteFile } from '../../src/index.js';
import { programOf } from './generate.js';
import { observe } from './observe.js';

const SEEDS = Number(process.env.SEEDS ?? 60);
const LIMITS = [2, 5, 10, 15];

const commentsIn = (text) => text.match(/note\d+/g)?.sort();

test('generated programs do the same after they are rewritten', { timeout: SEEDS * 2000 }, async () => {
  let rewritten = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const program = programOf(seed);
    const { text } = await rewriteFile(program, { path: 'a.js', limit: LIMITS[seed % LIMITS.length] });
    if (text === program) continue;
    rewritten++;
    const context = `Seed ${seed}:\n${program}\n\nbecame:\n${text}\n`;
    expect(await observe(text), context).toEqual(await observe(program));
    expect(commentsIn(text), context).toEqual(commentsIn(program));
  }
  expect(rewritten).toBeGreaterThan(SEEDS / 2);
});
