import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { renderCheck } from '@debtmap/reporting';
import { check } from '../src/index.js';
import { NO_DEAD_CODE } from './changes.js';
import { judgeIn } from './gate-modes.js';

const source = (name, targets) =>
  [...targets].map((target) => `import { ${target} } from './${target}.js';\n`).join('') +
  `export function ${name}() {\n  return [${[...targets].join(', ')}];\n}\n`;

/** In `a:bc`, a.js imports b.js and c.js. */
const graph = (text) =>
  Object.fromEntries(
    text.split(' ').map((part) => {
      const [name, targets] = part.split(':');
      return [`${name}.js`, targets === '-' ? null : source(name, targets)];
    }),
  );

const judge = (mode, before, after, options) =>
  judgeIn(
    mode,
    { '.debtmap.toml': NO_DEAD_CODE, ...graph(before) },
    typeof after === 'string' ? graph(after) : after,
    options,
  );
const rows = (list) => list.map(({ status, location, findings }) => `${status} ${location.file}:${findings[0].line}`);
const LARGE = 'a:b b:c c:d d:e e:f f:g g:h h:i i:j j:a';

describe.each(['since', 'baseline'])('%s', (mode) => {
  test.each([
    ['four files', 'a:b b:c c:d d: x:', 'c:dx d:xa', ['new d.js:2']],
    ['a bystander in it', 'a:b b:c c:d d:', 'b:cd d:a', ['new d.js:1']],
    ['files that are all new', 'x:', 'a:b b:c c:a', ['new a.js:1']],
    ['two at once', 'a:b b: c:d d:', 'b:a d:c', ['new b.js:1', 'new d.js:1']],
    ['a new one beside an old one', 'a:b b:a c:d d:', 'd:c', ['new d.js:1']],
    ['one that draws in an old file', 'a:b b:ac c:', 'c:a', ['worsened c.js:1']],
    ['a small one that gains a new file', 'a:b b:a', 'b:ac c:a', ['worsened c.js:1']],
    ['a large one that draws in an old file', `${LARGE} x:a`, 'e:fx', ['worsened e.js:2']],
    ['two that merge', 'a:b b:ac c:d d:c', 'd:ca', ['worsened d.js:2']],
  ])('%s: one failure for each cycle', async (_, before, after, expected) => {
    const { result } = await judge(mode, before, after);
    expect([rows(result.failures), result.below_limits, result.elsewhere]).toEqual([expected, [], []]);
  });

  test.each([
    ['another import inside it', 'a:b b:c c:a', 'a:bc'],
    ['a cycle that shrinks', 'a:b b:c c:a', 'b:a'],
    [
      'a renamed member',
      'a:b b:c c:a',
      { ...graph('b:-'), 'a.js': source('a', 'b').replace('./b', './z'), 'z.js': source('b', 'c') },
    ],
    [
      'members that all move',
      'a:b b:a',
      {
        ...graph('a:- b:-'),
        'lib/y.js': source('a', 'b').replace('./b', './z'),
        'lib/z.js': source('b', 'a').replace('./a', './y'),
      },
    ],
  ])('%s is nothing new', async (_, before, after) => {
    const { result } = await judge(mode, before, after);
    expect([result.failures, result.below_limits, result.elsewhere]).toEqual([[], [], []]);
  });

  test('a new file in a large cycle is listed, and does not fail', async () => {
    const { result } = await judge(mode, LARGE, 'e:fx x:a');
    expect([result.passed, rows(result.below_limits)]).toEqual([true, ['worsened x.js:1']]);
  });

  test('a cycle that is cut is one improvement', async () => {
    expect((await judge(mode, LARGE, 'j:')).result.improvements).toHaveLength(1);
  });

  test('a cycle through a file that no longer parses is not cut', async () => {
    expect((await judge(mode, 'a:b b:c c:a', { 'b.js': 'function (' })).result.improvements).toEqual([]);
  });
});

test('the members are listed under the import', async () => {
  const { result } = await judge('since', 'a:b b:c c:', 'c:a');
  expect(renderCheck(result)).toContain(
    'closes a cycle of 3 files: c.js -> a.js -> b.js -> c.js\n  Its other files:\n    a.js:1\n    b.js:1\n',
  );
});

test.each([[{ check: { min_severity: 'none' } }], [{ rules: { 'import-cycle': 'low' } }]])(
  'the settings can let a new cycle pass',
  async (config) => {
    const { result } = await judge('since', 'a:b b:', 'b:a', { config });
    expect([result.passed, rows(result.below_limits)]).toEqual([true, ['new b.js:1']]);
  },
);

test('a baseline of the first release keeps excusing its cycles, and no others', async () => {
  const { repo } = await judge('baseline', 'a:b b:a c:d d:c e:f f:', {});
  const { entries } = JSON.parse(readFileSync(join(repo.root, '.debtmap-baseline.json'), 'utf8'));
  const old = { format_version: 1, entries: entries.map(({ cycle, ...entry }) => entry) };
  repo.commit('older', { '.debtmap-baseline.json': JSON.stringify(old) });
  repo.write(graph('f:e'));
  expect(rows((await check({ cwd: repo.root, baseline: true })).failures)).toEqual(['new f.js:1']);
});
