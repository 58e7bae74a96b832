import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, Repo, temporaryFolder } from './repo.js';

function setUp() {
  const repo = Repo.create({ 'a.ts': lines('a b') });
  for (const name of ['one', 'two', 'three']) repo.commit(name, { 'a.ts': lines(`a ${name}`) });
  return { repo, cacheFolder: temporaryFolder() };
}

const contentsOf = (folder: string) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
const ALL = ['three', 'two', 'one'];

test('a warm run reads no old commit, gives the same answer and sees new edits', async () => {
  const { repo, cacheFolder } = setUp();
  const cold = await repo.history({ cacheFolder });
  const other = temporaryFolder();
  await repo.history({ cacheFolder: other });
  expect(contentsOf(other)).toEqual(contentsOf(cacheFolder));

  repo.removeObject('HEAD~1:a.ts');
  repo.write({ 'a.ts': lines('top a three') });
  const warm = await repo.history({ cacheFolder });
  expect(warm.state).not.toBe(cold.state);
  expect(JSON.stringify([{ ...warm, state: cold.state }, warm.of('a.ts', 3)])).toBe(
    JSON.stringify([cold, cold.of('a.ts', 2)]),
  );
});

test('a damaged entry or an unusable folder is ignored', async () => {
  const { repo, cacheFolder } = setUp();
  await repo.history({ cacheFolder });
  const entry = join(cacheFolder, readdirSync(cacheFolder)[0]);
  for (const damaged of [readFileSync(entry, 'utf8').replace('a.ts', 'b.ts'), '']) {
    writeFileSync(entry, damaged);
    expect((await repo.history({ cacheFolder })).subjectsOf('a.ts')).toEqual(ALL);
  }
  expect((await repo.history({ cacheFolder: join(entry, 'below') })).subjectsOf('a.ts')).toEqual(ALL);
});

test('deepening a clone, restoring an object or listing a commit to ignore makes an entry stale', async () => {
  const { repo, cacheFolder } = setUp();
  const subjects = async (from: Repo) => (await from.history({ cacheFolder })).subjectsOf('a.ts');
  const clone = repo.clone('--depth=2');
  expect(await subjects(clone)).toEqual(['three']);
  clone.git('fetch', '-q', '--deepen=1');
  expect(await subjects(clone)).toEqual(['three', 'two']);

  const restore = repo.removeObject('HEAD~2:a.ts');
  expect(await subjects(repo)).toEqual(['three']);
  restore();
  expect(await subjects(repo)).toEqual(ALL);
  repo.write({ '.git-blame-ignore-revs': repo.git('rev-parse', 'HEAD') });
  expect(await subjects(repo)).toEqual(['two', 'one']);
});

test("it keeps a bounded number of entries, and leaves others' files alone", async () => {
  const { repo, cacheFolder } = setUp();
  writeFileSync(join(cacheFolder, 'other'), '');
  for (let days = 1; days <= 18; days++) await repo.history({ cacheFolder, days });
  expect(readdirSync(cacheFolder)).toHaveLength(17);
  expect(readdirSync(cacheFolder)).toContain('other');
});
