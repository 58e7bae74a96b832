import { join } from 'node:path';
import { analyze } from '@debtmap/engine';
import { expect, test } from 'vitest';
import { project, tangle } from '../../engine/test/project.js';
import { compare, readReport } from '../src/index.js';

const run = () => analyze({ cwd: project({ 'a.py': tangle.py('a') }) });
const saved = (text) => join(project({ file: text }), 'file');

test('a saved report is refused for its depth, or at its first bad entry', async () => {
  const report = await run();
  const items = [...Array(1500).fill(report.items[0]), {}];
  expect(() => readReport(saved(JSON.stringify({ ...report, items })))).toThrow('items[1500].id');
  const deep = `{ "format_version": "1.0", "x": ${'['.repeat(100_000)}${']'.repeat(100_000)} }`;
  expect(() => readReport(saved(deep))).toThrow('nested over 100 levels');
});

test('a plan may start with any number of blank lines', async () => {
  const report = await run();
  const plan = saved(`${'\n'.repeat(500_000)}**Location**: a.py:a:1 \r\n`);
  expect((await compare(report, report, { plan })).target_item.location).toContain('a.py');
});
