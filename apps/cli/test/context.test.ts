import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tangle } from '../../../packages/engine/test/project.js';
import { Repo, temporaryFolder } from '../../../packages/history/test/repo.js';
import { debtmap } from './cli.js';

function repository() {
  const repo = Repo.create({ 'main.py': tangle.py('main') });
  repo.commit('fix: a crash', { 'main.py': tangle.py('main', 7) }, { after: 400 });
  return repo.root;
}

test.each([
  ['', ['git_history']],
  ['--context', ['git_history', 'critical_path', 'dependency']],
  ['--enable-context --disable-context git_history', ['critical_path', 'dependency']],
  ['--context-providers dependency_risk', ['dependency']],
  ['--no-context', undefined],
])('analyze %s', (flags, providers) => {
  const { items } = JSON.parse(debtmap(repository(), `analyze --format json --no-cache ${flags}`).stdout);
  expect(items[0].contextual_risk?.contexts.map(({ provider }) => provider)).toEqual(providers);
});

test.each([
  ['analyze --context-providers git', /git_history/],
  ['analyze --no-context --context-providers business', /cannot be used with/],
  ['backtest --days 900', /Cannot run the back-test/],
])('%s is refused', (command, message) => {
  const { status, stderr } = debtmap(repository(), `${command} --no-cache`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('the cache goes where XDG_CACHE_HOME says, unless it is turned off', () => {
  const [root, XDG_CACHE_HOME] = [repository(), temporaryFolder()];
  debtmap(root, 'analyze --no-cache', { XDG_CACHE_HOME });
  expect(readdirSync(XDG_CACHE_HOME)).toEqual([]);
  debtmap(root, 'analyze', { XDG_CACHE_HOME });
  expect(existsSync(join(XDG_CACHE_HOME, 'debtmap'))).toBe(true);
});

test('backtest says when there are too few fixes', () => {
  const { status, stdout } = debtmap(repository(), 'backtest --no-cache');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/1 bug fix landed[^]*too few fixes to tell/)]);
});
