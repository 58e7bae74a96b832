import { describe, expect, test } from 'vitest';
import { analyze } from '@debtmap/core';
import { project } from '../../engine/test/project.js';
import { BUILT_IN_RULES } from '../src/internal.js';
import { detectIn } from './detect-in.js';

/** Only the engine adds coverage to the facts, so an example with a report goes through it. */
async function run(files, config) {
  if (!('lcov.info' in files)) return detectIn(files, config);
  const { items, diagnostics } = await analyze({ cwd: project(files), config });
  return { findings: items.flatMap(({ findings }) => findings), diagnostics };
}

describe.each(BUILT_IN_RULES.map((rule) => [rule.id, rule]))('%s', (id, { examples }) => {
  async function count(files) {
    const { findings, diagnostics } = await run(files, { rules: { [id]: 'on' } });
    expect(diagnostics).toEqual([]);
    return findings.filter(({ rule }) => rule === id).length;
  }

  test('has examples of both kinds', () =>
    expect(Math.min(examples.firing.length, examples.silent.length)).toBeGreaterThan(0));
  test.each(examples.firing)('fires once on example %#', async (files) => expect(await count(files)).toBe(1));
  test.each(examples.silent)('is silent on example %#', async (files) => expect(await count(files)).toBe(0));
});
