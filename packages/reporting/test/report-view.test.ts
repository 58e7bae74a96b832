// What the reader of a report sees beside its items, in each format for people.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../engine/src/index.js';
import { project } from '../../engine/test/project.js';
import { NO_DEAD_CODE, SHIP } from '../../gates/test/changes.js';
import { Repo } from '../../history/test/repo.js';
import { renderHtml, renderMarkdown, renderTerminal } from '../src/index.js';

const reportOf = (files, options) => analyze({ cwd: project({ '.debtmap.toml': NO_DEAD_CODE, ...files }), ...options });
const bug = (rule, file, line) => ({ item: '', file, line, function: null, rule, severity: 'high', message: 'Lost' });
const BUGS = [...[1, 2, 3, 4, 5].map((line) => bug('one', 'a.py', line)), bug('one', 'b.py', 1), bug('two', 'c.py', 1)];
const placesIn = (text) => text.match(/\b[abc]\.py:\d/g);

describe.each([
  ['terminal', (report) => renderTerminal(report)],
  ['Markdown', (report) => [...renderMarkdown(report)].join('')],
])('%s', (_, render) => {
  test('leads with the density of production code, and says which one validate checks', async () => {
    const report = await reportOf({ 'ship.py': SHIP, 'tests/data.py': 'x = 1\n'.repeat(900) });
    const [production, whole] = [report.summary.production, report.summary].map((each) => each.debt_density.toFixed(1));
    expect(render(report)).toMatch(
      new RegExp(`${production}.*\\(critical\\) in production code[^]*validate.* ${whole} \\(clean\\)`),
    );
    expect(render(await reportOf({ 'ship.py': SHIP }))).not.toMatch(/production|validate/);
  });

  test('shows a few likely bugs, spread over rules and files, though no item is listed', async () => {
    const report = await reportOf({ 'ship.py': SHIP }, { filters: { top: 0 } });
    const text = render({ ...report, likely_bugs: BUGS });
    expect(placesIn(text)).toEqual(['a.py:1', 'a.py:2', 'a.py:3', 'b.py:1', 'c.py:1']);
    expect(text).toMatch(/and 2 more; .*-v`? lists them all/);
    expect(render(report)).not.toContain('Likely bugs');
  });

  test("names a file's item by its file", async () => {
    expect(render(await reportOf({ 'post/notes.py': '# FIXME: soon\nx = 1\n' }))).toMatch(/1\. .*[ `]notes\.py/);
  });

  test('gives history and coverage once', async () => {
    const repo = Repo.create({
      '.debtmap.toml': NO_DEAD_CODE,
      'ship.py': SHIP,
      'lcov.info': 'SF:ship.py\nDA:2,1\nDA:3,1\nend_of_record\n',
    });
    repo.write({ 'ship.py': SHIP.replace('route_0', 'road_0') });
    repo.commit('change');
    const text = render(await analyze({ cwd: repo.root }));
    expect(text.match(/100% (?:tested|covered)/g)).toHaveLength(1);
    expect(text.match(/changed|\d changes?\b/g)).toHaveLength(1);
  });

  test('shows a report of the first release', () => {
    const report = JSON.parse(
      readFileSync(new URL('../../../scripts/test/stored/v1/report.json', import.meta.url), 'utf8'),
    );
    expect(render(report)).toContain(report.summary.debt_density.toFixed(1));
  });
});

test('-v lists every likely bug', async () => {
  const report = { ...(await reportOf({ 'ship.py': SHIP })), likely_bugs: BUGS };
  expect(placesIn(renderTerminal(report, { verbose: true }))).toHaveLength(BUGS.length);
});

test('a page without source has no code in its likely bugs, and no comment in a reason', async () => {
  const report = await reportOf(
    { 'notes.py': '# FIXME: secret plan\nx = 1\n' },
    { config: { context: { business: { priorities: [{ paths: ['*.py'], priority: 'critical' }] } } } },
  );
  expect(report.items[0].recommendation.why).toMatch(/secret plan; /);
  const likely_bugs = [{ ...BUGS[0], message: '`secret()` is not awaited' }];
  expect([...(await renderHtml({ ...report, likely_bugs }, { source: false }))].join('')).not.toContain('secret');
});
