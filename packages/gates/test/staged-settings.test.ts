import { expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { check } from '../src/index.js';
import { NO_DEAD_CODE, SHIP } from './changes.js';

const CONFIG = '.debtmap.toml';
const STRICT = { [CONFIG]: NO_DEAD_CODE };
const LAX = { [CONFIG]: `${NO_DEAD_CODE}[check]\nmin_score = 999\n` };

test.each([
  ['an unstaged edit', STRICT, {}, LAX, false],
  ['an unstaged syntax error', STRICT, {}, { [CONFIG]: '[' }, false],
  ['an unstaged deletion', LAX, {}, { [CONFIG]: null }, true],
  ['an untracked config', {}, {}, LAX, false],
  ['an untracked config that is nearer', STRICT, {}, { [`src/${CONFIG}`]: LAX[CONFIG] }, false],
  ['a staged edit', STRICT, LAX, STRICT, true],
  ['a staged new config', {}, LAX, { [CONFIG]: null }, true],
  ['a staged deletion', LAX, { [CONFIG]: null }, LAX, false],
  ['staged patterns, which start at the config', {}, { [CONFIG]: '[ignore]\npatterns = ["/src/new.py"]' }, {}, true],
  ['an unstaged .gitignore', STRICT, {}, { '.gitignore': 'new.py' }, false],
  ['a staged .gitignore', STRICT, { '.gitignore': 'new.py' }, { '.gitignore': '' }, true],
])('%s', async (_, committed, staged, unstaged, passed) => {
  const repo = Repo.create({ 'src/main.py': 'print(1)\n', ...committed });
  repo.write({ 'src/new.py': SHIP, ...staged });
  repo.git('add', '-Af');
  repo.write(unstaged);
  expect((await check({ cwd: repo.root, paths: ['src'], staged: true })).passed).toBe(passed);
});

test('a named config is the staged one too, and a difference is told', async () => {
  const repo = Repo.create({ 'ci.toml': STRICT[CONFIG] });
  repo.write({ 'new.py': SHIP });
  repo.git('add', '-A');
  repo.write({ 'ci.toml': LAX[CONFIG], 'mine.toml': LAX[CONFIG] });
  const judge = (configFile) => check({ cwd: repo.root, staged: true, configFile });
  expect(await judge('ci.toml')).toMatchObject({ passed: false, warnings: [expect.stringContaining('ci.toml')] });
  expect(await judge('mine.toml')).toMatchObject({ passed: true, warnings: [] });
});

test('staged settings that are broken are named by their own path', async () => {
  const repo = Repo.create({ 'a.py': SHIP, [CONFIG]: '[' });
  repo.write(STRICT);
  await expect(check({ cwd: repo.root, staged: true })).rejects.toThrow(`git's copy of ${repo.root}/${CONFIG}`);
});
