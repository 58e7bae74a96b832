import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

const SMALL =
  'def small(a, b):\n    for x in a:\n        if x and b:\n            pass\n        else:\n            # why\n            pass\n';
const sample = (more) =>
  project({ '.debtmap.toml': NO_DEAD_CODE, 'src/a.py': PRICE + SMALL, 'src/b.py': SHIP + SMALL, ...more });

test('each increment stands beside its line', () => {
  expect(debtmap(sample(), 'explain src/b.py:15 --plain').stdout).toMatch(
    /small {2}src\/b.py:13 {2}no finding[^]*\+1 loop +14 .*\n\+3 if and +15 .*\n.*\n\+1 else +17 [^]*0.4 x 5 cognitive/,
  );
});

test('a name, a place and an id give one answer, whose increments add up', () => {
  const root = sample();
  const explain = (target) => JSON.parse(debtmap(root, `explain ${target} -f json`).stdout);
  const { id, metrics, source, item } = explain('price');
  expect([explain(id).id, explain('a.py:3').id, explain(`${root}/src/a.py:3`).id]).toEqual([id, id, id]);
  const total = (key) => source.increments.reduce((sum, increment) => sum + increment[key], 0);
  expect([total('cognitive'), total('cyclomatic') + 1]).toEqual([
    metrics.cognitive_complexity,
    metrics.cyclomatic_complexity,
  ]);
  expect(debtmap(root, 'explain price').stdout).toContain(item.recommendation.action);
});

test.each([
  ['small', /any of these.*\n {2}src\/a.py:23 {2}small\n {2}src\/b.py:13/],
  ['src/a.py:99', /has no line 99/],
  ['nothing', /No function/],
])('explain %s is refused', (target, message) => {
  expect(debtmap(sample(), `explain ${target}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a saved report is shown as a fresh one is', () => {
  const root = sample();
  debtmap(root, 'analyze --source -o saved.json');
  for (const format of ['html', 'csv', 'sarif', 'dot', 'markdown'])
    expect(debtmap(root, `report saved.json -f ${format}`).stdout).toBe(debtmap(root, `analyze -f ${format}`).stdout);
});

test('--open hands the page to the browser', async () => {
  const root = sample({ browser: '#!/bin/sh\necho "$1" > opened\n' });
  chmodSync(join(root, 'browser'), 0o755);
  debtmap(root, 'analyze --open -o page.html', { BROWSER: join(root, 'browser') });
  const opened = join(root, 'opened');
  await expect
    .poll(() => existsSync(opened) && readFileSync(opened, 'utf8'), { timeout: 10_000 })
    .toBe(`file://${root}/page.html\n`);
});
