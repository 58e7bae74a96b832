import { expect } from 'vitest';
import { measureFile } from '@debtmap/metrics';
import { parse } from '@debtmap/parser';
import { planFunction } from '../src/index.js';

/** The plan for the hardest function of a source. A low limit lets a small function stand for a large one. */
export async function planOf(path, source, limit = 3) {
  const tree = await parse(source, { path });
  expect(tree.problems).toEqual([]);
  const measured = measureFile(tree, { path });
  const [hardest] = measured.facts.functions.toSorted((left, right) => right.cognitive - left.cognitive);
  return planFunction(tree, measured, hardest.key, limit);
}
