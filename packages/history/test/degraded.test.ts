import { chownSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, manyFiles, Repo, setEnv, temporaryFolder } from './repo.js';

function threeEdits() {
  const repo = Repo.create({ 'a.ts': lines('a') });
  for (const name of ['one', 'two', 'three']) repo.commit(name, { 'a.ts': lines(name) }, { after: 10 });
  return repo;
}

const absent = (pattern: RegExp) => ({ history: null, notice: expect.stringMatching(pattern) });

test('no repository needs no notice', async () => {
  expect(await new Repo(temporaryFolder()).read()).toEqual({ history: null, notice: null });
});

test('no commits, a bad revision, bad options and no git each give one line', async () => {
  expect(await Repo.create().read()).toEqual(absent(/no commits yet/));
  const repo = threeEdits();
  expect(await repo.read({ revision: '--all' })).toEqual(absent(/"--all" is not a commit/));
  expect(await repo.read({ revision: 'a\n\x1b[0m' })).toEqual(absent(/^[ -~]+$/));
  expect(await repo.read({ days: NaN })).toEqual(absent(/above 0 days/));
  setEnv({ PATH: temporaryFolder() });
  expect(await repo.read()).toEqual(absent(/git is not on the PATH/));
});

test.runIf(process.getuid?.() === 0)("another user's repository is not read", async () => {
  const repo = threeEdits();
  chownSync(repo.root, 12_345, 12_345);
  expect(await repo.read()).toEqual(absent(/another user owns.*safe\.directory/));
});

test('cancelling gives a notice, and no run leaves a temporary file', async () => {
  const repo = threeEdits();
  const folder = temporaryFolder();
  setEnv({ TMPDIR: folder });
  const controller = new AbortController();
  const reading = repo.read({ signal: controller.signal });
  expect(readdirSync(folder)).toHaveLength(1);
  controller.abort();
  expect(await reading).toEqual(absent(/cancelled/));
  await repo.history();
  expect(readdirSync(folder)).toEqual([]);
});

test('a shallow clone does not count its boundary', async () => {
  const repo = threeEdits();
  const clone = repo.clone('--depth=2');
  const history = await clone.history();
  expect(history).toMatchObject({ isComplete: false, days: 10, notice: expect.stringMatching(/10 of 365.*unshallow/) });
  expect(history.of('a.ts')).toMatchObject({ changes: [{ daysAgo: 0 }], ageDays: 10, isOlderThanWindow: true });
  expect(await clone.history({ days: 5 })).toMatchObject({ isComplete: true, notice: null });
  expect(await repo.clone('--depth=1').read()).toEqual(absent(/shallow.*unshallow/));
});

test('the limit on commits cuts the window short', async () => {
  const history = await threeEdits().history({ maxCommits: 2 });
  expect(history).toMatchObject({ commits: 2, days: 10, isComplete: false, notice: expect.stringMatching(/limit/) });
  expect(history.subjectsOf('a.ts')).toEqual(['three', 'two']);
});

test('one wrongly dated commit does not close the window', async () => {
  const repo = threeEdits();
  repo.commit('past', { 'a.ts': lines('past') }, { after: -1000 });
  repo.commit('now', { 'a.ts': lines('now') }, { after: 1001 });
  expect((await repo.history()).subjectsOf('a.ts')).toEqual(['now', 'past', 'three', 'two', 'one']);
});

test.each(['blob:none', 'tree:0'])('a partial clone (%s) downloads nothing', async (filter) => {
  const clone = threeEdits().clone(`--filter=${filter}`, '-c', 'protocol.file.allow=always');
  const packs = () => readdirSync(join(clone.root, '.git/objects/pack'));
  const before = packs();
  expect(await clone.read()).toEqual(absent(/partial clone/));
  expect(await clone.read({ revision: '1'.repeat(40) })).toEqual(absent(/not a commit/));
  expect(packs()).toEqual(before);
});

test('history stops at a missing object', async () => {
  const repo = threeEdits();
  repo.removeObject('HEAD~2:a.ts');
  const history = await repo.history();
  expect(history).toMatchObject({ commits: 1, isComplete: false, notice: expect.stringMatching(/are missing/) });
  expect(history.subjectsOf('a.ts')).toEqual(['three']);
});

test('one file with a missing object costs only its own history', async () => {
  const repo = Repo.create(manyFiles(6, 'a\n'));
  for (const name of ['one', 'two', 'three']) repo.commit(name, manyFiles(6, `${name}\n`));
  repo.removeObject('HEAD~2:f3.ts');
  const history = await repo.history();
  expect(history).toMatchObject({ isComplete: false, notice: expect.stringMatching(/leaves out 1 file /) });
  expect([history.subjectsOf('f0.ts'), history.of('f3.ts')]).toEqual([['three', 'two', 'one'], undefined]);
});
