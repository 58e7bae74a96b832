import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PRICE } from '../../../packages/gates/test/changes.js';
import { Repo, temporaryFolder } from '../../../packages/history/test/repo.js';
import { bin } from './cli.js';

/** Sends the signal from inside, as soon as the run has something to leave behind. */
const tripwire = (signal, when) => `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  for (const name of ['mkdtempSync', 'openSync']) {
    const real = fs[name];
    fs[name] = (path, ...rest) => {
      const result = real(path, ...rest);
      if (${when}.test(path)) process.kill(process.pid, '${signal}');
      return result;
    };
  }
  syncBuiltinESMExports();`;

test.each([
  ['SIGINT', 'check --since HEAD', /debtmap-revision-/],
  ['SIGHUP', 'check --staged', /debtmap-revision-/],
  ['SIGTERM', 'backtest --days 1', /debtmap-revision-/],
  ['SIGTERM', 'analyze', /debtmap-git-/],
  ['SIGINT', 'validate', /\.draft$/],
  ['SIGINT', 'analyze -o report.json', /\.tmp$/],
])('%s during %s leaves nothing behind', async (signal, command, when) => {
  const repo = Repo.create({ 'shop.py': PRICE });
  repo.commit('later', {}, { after: 9 });
  const [TMPDIR, cache] = [temporaryFolder(), temporaryFolder()];
  const preload = `data:text/javascript,${encodeURIComponent(tripwire(signal, when))}`;
  const child = spawn(process.execPath, ['--import', preload, bin, ...command.split(' ')], {
    cwd: repo.root,
    env: { PATH: process.env.PATH, TMPDIR, XDG_CACHE_HOME: cache },
    stdio: 'ignore',
  });
  expect(await once(child, 'exit')).toEqual([null, signal]);
  const drafts = readdirSync(cache, { recursive: true }).filter((name) => name.endsWith('.draft'));
  expect([readdirSync(TMPDIR), drafts, readdirSync(repo.root).sort()]).toEqual([[], [], ['.git', 'shop.py']]);
});
