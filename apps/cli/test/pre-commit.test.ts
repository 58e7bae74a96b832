import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { Repo } from '../../../packages/history/test/repo.js';
import { bin, debtmap } from './cli.js';

const manifest = readFileSync(join(bin, '../../.pre-commit-hooks.yaml'), 'utf8');
const valueOf = (key) => new RegExp(`^  ${key}: (.*)`, 'm').exec(manifest)[1];
const hook = ({ root }, env) => debtmap(root, valueOf('entry').replace('debtmap', ''), { PRE_COMMIT: '1', ...env });
const START = { '.debtmap.toml': NO_DEAD_CODE, 'shop.py': PRICE };

test('a range is judged as its last commit has it, whatever is checked out', () => {
  const repo = Repo.create(START);
  const from = repo.git('rev-parse', 'HEAD');
  const to = repo.commit('debt', { 'post.py': SHIP });
  repo.commit('later', { 'post.py': null, '.debtmap.toml': '[check]\nmin_score = 999\n' });
  const { status, stdout } = hook(repo, { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/1 item.*\n\nship/)]);
});

test('all files are held to the baseline, or to none', () => {
  const repo = Repo.create(START);
  expect(hook(repo)).toMatchObject({ status: 1, stdout: expect.stringContaining('debtmap baseline') });
  expect(hook(repo, { GIT_INDEX_FILE: '.git/index' }).status).toBe(0);
  debtmap(repo.root, 'baseline');
  expect(hook(repo).status).toBe(0);
});

test('a first push is judged with the baseline that it holds', () => {
  const repo = Repo.create(START);
  repo.git('branch', 'bare');
  debtmap(repo.root, 'baseline');
  repo.commit('accept');
  repo.write({ 'post.py': SHIP });
  const push = (branch) => hook(repo, { PRE_COMMIT_LOCAL_BRANCH: `refs/heads/${branch}` }).status;
  expect([push('bare'), push('main')]).toEqual([1, 0]);
});

test('the hook always runs, also in a repository with no source yet', () => {
  const repo = Repo.create({ 'README.md': 'Soon' });
  expect(valueOf('always_run')).toBe('true');
  for (const env of [{}, { GIT_INDEX_FILE: '.git/index' }, { PRE_COMMIT_LOCAL_BRANCH: 'main' }])
    expect(hook(repo, env).status).toBe(0);
});
