import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { bin } from './cli.js';

const PATIENCE = { timeout: 30_000 };

const reported = (cwd) => expect.poll(() => readFileSync(join(cwd, 'out.json'), 'utf8'), PATIENCE);

/** Watches `up/p` from inside it. */
async function watching() {
  const top = project({ 'up/p/src/a.py': PRICE, 'next/p/src/a.py': PRICE });
  const cwd = join(top, 'up/p');
  const child = spawn(process.execPath, [bin, 'analyze', '--watch', '-o', 'out.json'], { cwd });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const prints = (pattern) => expect.poll(() => output, PATIENCE).toMatch(pattern);
  await prints('Watching');
  return { top, cwd, prints };
}

test('a folder that is deleted is seen when it comes back, piece by piece', async () => {
  const { cwd, prints } = await watching();
  rmSync(cwd, { recursive: true });
  await prints('does not exist');
  mkdirSync(join(cwd, 'new/deep'), { recursive: true });
  await prints(/does not exist[^]*holds no supported file/);
  writeFileSync(join(cwd, 'new/deep/b.py'), SHIP);
  await prints('Watching again');
  await reported(cwd).toContain('new/deep/b.py');
});

test('a folder is followed when the one above it is swapped', async () => {
  const { top, cwd, prints } = await watching();
  renameSync(join(top, 'up'), join(top, 'old'));
  renameSync(join(top, 'next'), join(top, 'up'));
  writeFileSync(join(cwd, 'src/b.py'), SHIP);
  await reported(cwd).toContain('src/b.py');
  writeFileSync(join(cwd, 'src/b.py'), 'x = 1');
  await prints(/Better\n {2}ship/);
});
