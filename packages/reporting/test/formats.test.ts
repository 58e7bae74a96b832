import { constants } from 'node:buffer';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { analyze, check, compare, listRules } from '@debtmap/core';
import { renderCsv, renderGitHub, renderGitLab, renderJson, renderMarkdown, renderSarif } from '../src/index.js';
import { define, nest, NO_DEAD_CODE, PRICE, SWALLOW } from '../../gates/test/changes.js';

const ODD_NAME = '=a,b%: <img src=x> `[c](d)|\n::e.py';
const NOTES = '# TODO: ask @team about <b>#1</b> `[x](http://e.test)` {0}; =1+1 ![i](j)\n# TODO: *more*\n';
const textOf = (chunks) => [...chunks].join('');

async function results(prefix = '') {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'src/ok.py': 'x = 1\n' });
  const options = { cwd: repo.root, paths: ['src'] };
  const before = await analyze(options);
  repo.write({ [`src/${ODD_NAME}`]: prefix + NOTES + PRICE });
  const report = await analyze(options);
  return { report, gate: await check({ ...options, since: 'HEAD' }), comparison: compare(before, report) };
}

test('JSON in pieces is JSON', async () => {
  for (const result of Object.values(await results()))
    expect(textOf(renderJson(result))).toBe(`${JSON.stringify(result, null, 2)}\n`);
});

test("Markdown keeps the project's text as text", async () => {
  const all = await results();
  for (const result of Object.values(all)) {
    const html = marked.parse(textOf(renderMarkdown(result)));
    expect(html).toContain('&lt;img src=x&gt;');
    expect(html).not.toMatch(/<(?:img|a|b|em)\b/);
    expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@team|#1/);
  }
  expect(textOf(renderMarkdown(all.report))).toMatch(/## By category[^]*\| Architecture \| 1 [^]*What to read/);
});

test('SARIF has paths from the top of the repository, and fingerprints that outlast a shift', async () => {
  const runOf = (result) =>
    JSON.parse(textOf(renderSarif(result, { rules: listRules({ configFile: false }) }))).runs[0];
  const [{ report, gate }, shifted] = [await results(), await results('\n\n')];
  const { results: found, tool } = runOf(report);
  const prints = (all) => all.map(({ partialFingerprints }) => Object.values(partialFingerprints)[0]);
  expect(prints(runOf(shifted.report).results)).toEqual(prints(found));
  expect(new Set(prints(found)).size).toBe(found.length);
  for (const { ruleId, ruleIndex, locations } of found) {
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: ruleId, help: { text: expect.any(String) } });
    expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(`src/${ODD_NAME}`);
  }
  expect(found.map(({ message }) => message.text).join()).toContain('\\[x\\](http://e.test)` {{0}}');
  expect(runOf(gate).results.map(({ ruleId, level }) => `${level} ${ruleId}`)).toEqual(
    expect.arrayContaining(['error complexity', 'note todo']),
  );
});

test('GitLab gets the fields that it requires', async () => {
  expect(JSON.parse(textOf(renderGitLab((await results()).gate)))[0]).toEqual({
    description: expect.stringContaining('price'),
    check_name: 'complexity',
    fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
    severity: 'major',
    location: { path: `src/${ODD_NAME}`, lines: { begin: 3, end: 3 } },
  });
});

test('each GitHub annotation is one command', async () => {
  const lines = textOf(renderGitHub((await results()).report))
    .trimEnd()
    .split('\n');
  expect(lines).toHaveLength(4);
  for (const line of lines) {
    const [, file] = /^::(?:error|warning|notice) file=([^,:]+),line=\d+,endLine=\d+,title=[^,:]+::.+$/.exec(line);
    expect(decodeURIComponent(file)).toBe(`src/${ODD_NAME}`);
  }
});

test('GitHub gets the worst of each item first', async () => {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE });
  repo.write({
    'a.py': define('many', SWALLOW.repeat(12)),
    'b.py': define('hard', nest('fee', 20)),
    'c.py': define('one', SWALLOW),
  });
  for (const result of [await analyze({ cwd: repo.root }), await check({ cwd: repo.root, since: 'HEAD' })]) {
    const files = textOf(renderGitHub(result)).match(/(?<=^::error file=)\w/gm);
    expect(files.slice(0, 3)).toEqual(['b', 'a', 'c']);
  }
});

test('no CSV cell is a formula', async () => {
  const { report, gate } = await results();
  for (const result of [report, gate]) {
    const text = textOf(renderCsv(result));
    expect(text.split('\r\n')).toHaveLength(4);
    expect(text).toContain(`,"'=a,b%`);
    expect(text).not.toMatch(/(?:^|,"?|; *)[=+@]/m);
  }
});

test('a report that no string could hold is still written', async () => {
  const { report } = await results();
  const item = { ...report.items[0], fingerprint: 'x'.repeat(100_000) };
  let length = 0;
  for (const chunk of renderJson({ ...report, items: Array(5500).fill(item) })) length += chunk.length;
  expect(length).toBeGreaterThan(constants.MAX_STRING_LENGTH);
});
