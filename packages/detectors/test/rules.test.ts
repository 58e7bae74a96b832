import { BUILT_IN_RULES } from '../src/rules/index.js';
import { describe, expect, test } from 'vitest';
import { analyze } from '@debtmap/core';
import { project } from '../../engine/test/project.js';

describe.each(BUILT_IN_RULES.map((rule) => [rule.id, rule]))('%s', (id, { examples }) => {
  async function count(files) {
    const { items, diagnostics } = await analyze({ cwd: project(files), config: { rules: { [id]: 'on' } } });
    expect(diagnostics).toEqual([]);
    return items.flatMap(({ findings }) => findings).filter(({ rule }) => rule === id).length;
  }

  test('has examples of both kinds', () =>
    expect(Math.min(examples.firing.length, examples.silent.length)).toBeGreaterThan(0));
  test.each(examples.firing)('fires once on example %#', async (files) => expect(await count(files)).toBe(1));
  test.each(examples.silent)('is silent on example %#', async (files) => expect(await count(files)).toBe(0));
});
