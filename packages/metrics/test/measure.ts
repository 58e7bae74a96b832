import { expect } from 'vitest';
import { configSchema } from '@debtmap/model';
import { languagesOf, parse } from '@debtmap/parser';
import { measureFile } from '../src/index.js';
import { describeFunctions } from '../src/internal.js';

export async function measure(path, source) {
  return measureFile(await parse(source, { language: languagesOf(path)[0], path }), { path }).facts;
}

/** The facts of each function, with its patterns and data flow. */
export async function describeSource(path, source, settings = {}) {
  const tree = await parse(source, { path });
  expect(tree.problems).toEqual([]);
  const measured = measureFile(tree, { path });
  const details = describeFunctions(tree, measured, configSchema.parse(settings), 'all');
  return measured.facts.functions.map((facts) => ({ ...facts, ...details.get(facts.key) }));
}
