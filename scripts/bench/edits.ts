// What one edit to django costs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { run } from '../support/commands.js';
import { corpus } from '../support/corpora.js';
import { median } from './median.js';
import { debtmap, folderOf, medians, rowOf, type Row } from './timing.js';

async function secondsUnderWatch(runs: number, cwd: string, edit: () => void): Promise<number> {
  const [program = '', ...args] = debtmap(folderOf(), 'analyze', '--watch');
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const lines: AsyncIterator<string> = createInterface(child.stdout)[Symbol.asyncIterator]();
  const until = async (wanted: string): Promise<void> => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) if (line.value.includes(wanted)) return;
    throw new Error('The watch ended');
  };
  await until('Debt density');
  const times: number[] = [];
  while (times.length <= runs) {
    await setTimeout(1000);
    const start = performance.now();
    edit();
    await until(' changed');
    times.push((performance.now() - start) / 1000);
  }
  child.kill();
  await once(child, 'exit');
  return median(times.slice(1));
}

export async function oneEdit(runs: number): Promise<Row[]> {
  const [cwd, cache] = [folderOf(), folderOf()];
  cpSync(corpus('django'), cwd, { recursive: true });
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    [...identity, 'commit', '--no-gpg-sign', '-qm', 'import'],
  ])
    run('git', args, { cwd });
  let count = 0;
  const edit = (): void =>
    appendFileSync(
      join(cwd, 'django/utils/text.py'),
      `\n\ndef added_${++count}(a):\n    return slugify(a) if a else None\n`,
    );
  const afterEdit =
    (...args: string[]) =>
    (): string[] => (edit(), debtmap(cache, ...args));
  const [cold = NaN, warm = NaN, check = NaN] = medians(runs, cwd, [
    debtmap,
    afterEdit(),
    afterEdit('check', '--since', 'HEAD'),
  ]);
  return [
    rowOf('django, warm after one edit', warm, 'cold', cold),
    rowOf('django, `check` of that edit', check, 'warm after one edit', warm),
    rowOf('django, one edit under `--watch`', await secondsUnderWatch(runs, cwd, edit), 'cold', cold),
  ];
}
