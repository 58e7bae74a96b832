import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { bin, debtmap } from './cli.js';

test('--watch follows a new folder, keeps its output current, and ends on a signal', async () => {
  const cwd = project({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': PRICE });
  const child = spawn(process.execPath, [bin, 'analyze', '--watch', '-o', 'out.json'], { cwd });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const printed = () => expect.poll(() => output, { timeout: 30_000 });
  await printed().toContain('Watching');
  mkdirSync(join(cwd, 'new'));
  writeFileSync(join(cwd, 'new/b.py'), SHIP);
  await printed().toMatch(/new\/b.py changed.*\n\nWorse\n {2}ship/);
  expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8')).items).toHaveLength(2);
  writeFileSync(join(cwd, 'new/b.py'), 'x = 1');
  await printed().toMatch(/Better\n {2}ship {2}new\/b.py {2}gone/);
  writeFileSync(join(cwd, '.debtmap.toml'), `${NO_DEAD_CODE}[thresholds]\ncognitiv = 1`);
  await printed().toMatch(/The settings changed[^]*Unknown key thresholds.cognitiv/);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('--profile, and the cache command', () => {
  const cwd = project({ 'a.py': PRICE });
  expect(debtmap(cwd, 'analyze --profile --cache-dir .cache').stderr).toMatch(
    /analyze files +\d+ ms\nlink[^]*total[^]*peak memory/,
  );
  expect(JSON.parse(debtmap(cwd, 'cache stats --cache-dir .cache -f json').stdout).files).toBe(2);
  expect(debtmap(cwd, 'cache clear --cache-dir .cache').stdout).toMatch(/removed .* in 2 files/);
});
