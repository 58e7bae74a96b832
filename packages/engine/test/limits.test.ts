import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderHtml, renderJson, renderTerminal } from '@debtmap/reporting';
import { analyze } from '../src/index.js';
import { project, tangle } from './project.js';

const SOURCE = { 'a.py': tangle.py('a') };
const run = (files, options) => analyze({ cwd: project({ ...SOURCE, ...files }), ...options });
const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n');

test.each([
  ['large', '#'.repeat(2 ** 20 + 1), 'larger than 1 MiB'],
  ['deep', `[rules]\n${'a.'.repeat(10_000)}a = 1`, 'nested over 100 levels'],
  ['explosive', `[ignore]\npatterns = ["${'{a,b}'.repeat(20)}"]`, 'over 1000 patterns'],
  ['pasted', '[rules]\ntodo =\u00a0"off"', 'no-break space'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 35, 0, 0, 0]), 'not a text file in UTF-8'],
])('%s settings are refused with the cause', (_, text, cause) =>
  expect(run({ '.debtmap.toml': text })).rejects.toThrow(cause),
);

test.each([
  ['.debtmap.toml', Buffer.from('[ignore]\npatterns = ["\x8b\x8c/"]', 'latin1'), 'read as Windows-1252'],
  ['b.js', Buffer.from('x = "\x95\x5c";', 'latin1'), 'not UTF-8, which may be the cause'],
  ['Cargo.toml', `${'a.'.repeat(10_000)}a = 1`, 'not valid'],
  ['package.json', ' '.repeat(5 * 2 ** 20), 'up to 4 MiB'],
])('a doubtful %s gives a warning, and the rest is analyzed', async (name, content, warning) => {
  const report = await run({ [name]: content });
  expect([messagesOf(report), report.items.length]).toEqual([expect.stringContaining(warning), 1]);
});

test('an endless line of .gitignore leaves its other lines in force', async () => {
  const { summary } = await run({ '.gitignore': `${'a'.repeat(100_000)}\nb.py`, 'b.py': 'x = 1' });
  expect(summary.files_analyzed).toBe(1);
});

test('a glob finds coverage in a folder with brackets in its name', async () => {
  const cwd = join(
    project({ '[x] (1)/a.py': 'x = 1\n', '[x] (1)/c/a.info': 'SF:a.py\nDA:1,1\nend_of_record\n' }),
    '[x] (1)',
  );
  const { summary } = await analyze({ cwd, coverage: [join(cwd, 'c/*.info')] });
  expect(summary.coverage.covered).toBe(1);
});

test('no format passes on a control character or a mark that reorders text', async () => {
  const name = 'a\u009b\u202e\u007f.py';
  const report = await run({ [name]: tangle.py('b') });
  report.items[0].id = '\u001b]0;x\u0007';
  const json = [...renderJson(report)].join('');
  const texts = [json, renderTerminal(report, { verbose: true }), ...(await renderHtml(report))];
  expect(texts.join('').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(JSON.parse(json)).toEqual(report);
});

test('a fault that the parser gets past in a file of declarations is no warning', async () => {
  const { diagnostics } = await run({ 'a.d.ts': 'declare module "a" { declare const b: 1; }' });
  expect(diagnostics).toEqual([]);
});
