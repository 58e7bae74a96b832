// DEBTMAP_SEEDS=0-5000 runs more programs.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { programOnPath } from '../../../../scripts/test/programs.js';
import { rewriteFile } from '../../src/index.js';
import { programFor } from './programs.js';

const BATCH = 40;
const [first, last] = (process.env.DEBTMAP_SEEDS ?? `0-${BATCH}`).split('-').map(Number);
const batches = Array.from({ length: Math.ceil((last - first) / BATCH) }, (_, index) => first + index * BATCH);

const python = programOnPath('python3');
const driver = fileURLToPath(new URL('driver.py', import.meta.url));

const behaviourOf = (programs) =>
  JSON.parse(execFileSync(python, [driver], { input: JSON.stringify(programs), encoding: 'utf8', maxBuffer: 2 ** 29 }));

const commentsIn = (text) => text.match(/# c\d+/g)?.sort();

describe.skipIf(!python)('generated programs', () => {
  it.each(batches)('do the same after rewriting, from seed %i', { timeout: 120_000 }, async (start) => {
    const given = Array.from({ length: BATCH }, (_, index) => programFor(start + index));
    const rewritten = [];
    for (const [index, text] of given.entries())
      rewritten.push((await rewriteFile(text, { path: 'program.py', limit: [2, 5, 9][index % 3] })).text);
    const [before, after] = [behaviourOf(given), behaviourOf(rewritten)];
    for (const [index, text] of rewritten.entries()) {
      const story = `seed ${start + index}\n${given[index]}\nbecame\n\n${text}`;
      expect(before[index][0], story).not.toMatch(/^SyntaxError/);
      expect(after[index], story).toEqual(before[index]);
      expect(commentsIn(text), story).toEqual(commentsIn(given[index]));
    }
    expect(rewritten.filter((text, index) => text !== given[index]).length).toBeGreaterThan(BATCH / 2);
  });
});
