// Whole plans. Which cuts are chosen is a matter of weights, so these tests hold for any good choice.
import { describe, expect, test } from 'vitest';
import { wordsFor } from '../src/internal.js';
import { planOf } from './plan.js';

const paragraphs = (text) => ['users', 'teams', 'roles'].map((name) => text.replaceAll('ITEMS', name)).join('\n\n');

const BRACES = (loop) => `  // Check the ITEMS.
  ${loop} {
    if (item.active) {
      if (item.stale) {
        refresh(item);
      } else {
        keep(item);
      }
      count(item);
    }
    log(item);
  }`;

const SOURCES = {
  'a.js': `function sync(users, teams, roles) {\n${paragraphs(BRACES('for (const item of ITEMS)'))}\n}`,
  'a.go': `package p\nfunc sync(users, teams, roles []Item) {\n${paragraphs(BRACES('for _, item := range ITEMS'))}\n}\n`,
  'a.rs': `fn sync(users: &[Item], teams: &[Item], roles: &[Item]) {\n${paragraphs(BRACES('for item in ITEMS'))}\n}`,
  'a.py': `def sync(users, teams, roles):\n${paragraphs(`    # Check the ITEMS.
    for item in ITEMS:
        if item.active:
            if item.stale:
                refresh(item)
            else:
                keep(item)
            count(item)
        log(item)`)}`,
};

describe.each(Object.entries(SOURCES))('a function of complexity 21 in %s', (path, source) => {
  test('is brought to the limit, by functions with new and different names', async () => {
    const { extractions, hardest_after, obstacle } = await planOf(path, source, 8);
    const names = extractions.map(({ name }) => name);
    expect(obstacle).toBeUndefined();
    expect(hardest_after).toBeLessThanOrEqual(8);
    expect(new Set(names).size).toBe(names.length);
    for (const { name, signature } of extractions) {
      expect(source).not.toMatch(new RegExp(`\\b${name}\\b`));
      expect(signature).toContain(`${name}(`);
    }
  });

  test('is cut at its paragraphs, and never across them', async () => {
    const headings = source.split('\n').flatMap((line, index) => (line.includes('Check the') ? [index + 1] : []));
    const { extractions } = await planOf(path, source, 15);
    expect(extractions.length).toBeGreaterThan(0);
    for (const { line, end_line, name } of extractions) {
      expect(headings.filter((heading) => line < heading && heading <= end_line)).toEqual([]);
      expect(name).toMatch(/users?|teams?|roles?/i);
    }
  });

  test('gets no steps when it is within the limit', async () =>
    expect(await planOf(path, source, 21)).toMatchObject({ extractions: [], guard_clauses: [], hardest_after: 21 }));
});

test('paragraphs that each do one job move one by one, and not as a tail', async () => {
  const counts = paragraphs(`    # Count the ITEMS
    ITEMS_count = 0
    for item in book["ITEMS"]:
        if item["open"]:
            for line in item["lines"]:
                if line > limit:
                    ITEMS_count += line
            ITEMS_count += 1`);
  const source = `def tally(book, limit):\n${counts}\n\n    return users_count + teams_count + roles_count\n`;
  const { extractions, hardest_after } = await planOf('a.py', source, 15);
  expect(hardest_after).toBe(10);
  for (const { line, end_line } of extractions) expect(end_line - line).toBeLessThan(8);
});

test('a plan goes on inside the parts that it moves', async () => {
  const levels = Array.from(
    { length: 9 },
    (_, level) => `for (const v${level + 1} of v${level}) {\nseen(v${level + 1});`,
  );
  const plan = await planOf('a.js', `function walk(v0) {\n${levels.join('\n')}\n${'}\n'.repeat(9)}}`, 6);
  expect(plan.hardest_after).toBeLessThanOrEqual(6);
  const inner = plan.extractions.find(({ inside }) => inside);
  const outer = plan.extractions.find(({ name }) => name === inner.inside);
  expect(outer.line).toBeLessThanOrEqual(inner.line);
  expect(inner.end_line).toBeLessThanOrEqual(outer.end_line);
});

test('a plan that falls short says what stands in the way', async () => {
  const source = SOURCES['a.py'].replace('roles):\n', 'roles):\n    show(locals())\n');
  const { hardest_after, obstacle } = await planOf('a.py', source, 8);
  expect(hardest_after).toBeGreaterThan(8);
  expect(obstacle).toMatch(/^The code at lines \d+-\d+ cannot move, because .*`locals/);
});

const move = (name, line) => ({
  name,
  line,
  end_line: line + 26,
  description: 'the dependency check',
  inputs: ['chart', '&options'],
  signature: `func ${name}(chart Chart, options *Options)`,
});
const GUARD = { line: 3, condition: 'ok', change: 'invert', exit: 'return' };

test.each([
  [[move('check', 384)], [], 'Move the dependency check (lines 384-410) into `check(chart, options)`. That takes'],
  [[move('check', 384), move('b', 1), move('c', 40)], [], 'into `check(chart, options)`. Three such steps take'],
  [[move('check', 384)], [{ ...GUARD, cognitive_after: 45 }], 'options)`. This and one more step take'],
  [
    [move('check', 384)],
    [{ ...GUARD, cognitive_after: 20 }],
    'return early when it does not hold. This and one more step take',
  ],
])('the summary leads with the step that does most (%#)', (extractions, guard_clauses, start) =>
  expect(wordsFor({ extractions, guard_clauses, hardest_after: 12 }, 49).summary).toContain(
    `${start} complexity from 49 to 12`,
  ),
);
