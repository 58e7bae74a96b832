import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, Repo, temporaryFolder } from './repo.js';

function edited() {
  const repo = Repo.create({ 'a.ts': lines('a b c d e f g h'), 'lib/b.ts': lines('b') });
  repo.commit('edit', { 'a.ts': lines('a b C d e f g h'), 'lib/b.ts': lines('B') });
  return repo;
}

test('staged and unstaged edits and a staged rename are mapped together', async () => {
  const repo = edited();
  repo.git('mv', 'a.ts', 'z.ts');
  repo.write({ 'z.ts': lines('staged a b C d e f g h') });
  repo.git('add', '-A');
  repo.write({ 'z.ts': lines('staged a b C d e F g h') });
  const history = await repo.history();
  expect(history.of('z.ts', 1)).toEqual({ changes: [], ageDays: 0, isOlderThanWindow: false, isUncommitted: true });
  expect(history.of('z.ts', 4)).toMatchObject({ changes: [{ lines: 2 }], ageDays: 1, isUncommitted: false });
  expect(history.of('z.ts', 7)).toMatchObject({ changes: [], ageDays: 1, isUncommitted: true });
  expect(history.of('a.ts')).toBeUndefined();
  const committed = await repo.history({ revision: 'HEAD' });
  expect([committed.subjectsOf('a.ts', 3), committed.of('z.ts')]).toEqual([['edit'], undefined]);
  expect((await repo.history({ revision: 'HEAD~1' })).subjectsOf('a.ts')).toEqual([]);
});

test('a CRLF checkout is not an edit', async () => {
  const clone = edited().clone('-c', 'core.autocrlf=true');
  clone.write({ 'a.ts': lines('top a b C d e f g h').replaceAll('\n', '\r\n'), 'lib/b.ts': 'B\r\n' });
  const history = await clone.history();
  expect(history.subjectsOf('a.ts', 4)).toEqual(['edit']);
  expect([history.of('a.ts', 2, 9).isUncommitted, history.of('lib/b.ts').isUncommitted]).toEqual([false, false]);
});

test('untracked files are new; ignored ones and those of submodules are unknown', async () => {
  const repo = edited();
  repo.git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', edited().root, 'sub');
  repo.git('config', 'core.excludesFile', '.git/mine');
  repo.write({ '.gitignore': 'i1.ts', '.git/info/exclude': 'i2.ts', '.git/mine': 'i3.ts', 'empty.ts': '' });
  repo.git('add', 'empty.ts');
  repo.write({ 'i1.ts': '1', 'i2.ts': '2', 'i3.ts': '3', 'new/n.ts': 'n' });
  const history = await repo.history();
  for (const path of ['new/n.ts', 'empty.ts']) expect(history.of(path, 1)).toMatchObject({ isUncommitted: true });
  for (const path of ['i1.ts', 'i2.ts', 'i3.ts', 'sub/a.ts']) expect(history.of(path), path).toBeUndefined();
});

test('a linked work tree has its own HEAD and edits', async () => {
  const repo = edited();
  const linked = new Repo(join(temporaryFolder(), 'linked'));
  repo.git('worktree', 'add', '-q', linked.root);
  repo.commit('later', { 'lib/b.ts': lines('later') });
  linked.write({ 'lib/b.ts': lines('top B') });
  expect((await repo.history({ root: join(linked.root, 'lib') })).subjectsOf('b.ts', 2)).toEqual(['edit']);
});

test.each([
  ['a sparse checkout', ['sparse-checkout', 'set', '--sparse-index', 'none']],
  ['a split index', ['update-index', '--split-index']],
])('%s', async (_, command) => {
  const repo = edited();
  repo.git(...command);
  repo.write({ 'a.ts': lines('top a b C d e f g h') });
  const history = await repo.history();
  expect(history.subjectsOf('a.ts', 4)).toEqual(['edit']);
  expect(history.of('lib/b.ts')).toMatchObject({ changes: [{ lines: 2 }], isUncommitted: false });
});

test('a merge conflict is an edit like any other', async () => {
  const repo = edited();
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit('theirs', { 'a.ts': lines('x b C d e f g h') });
  repo.git('checkout', '-q', 'main');
  repo.commit('ours', { 'a.ts': lines('y b C d e f g h') });
  expect(() => repo.git('merge', 'topic')).toThrow();
  expect((await repo.history()).subjectsOf('a.ts', 7)).toEqual(['edit']);
});

test('bare and SHA-256 repositories', async () => {
  const repo = Repo.create({ 'a.ts': lines('a') }, '--object-format=sha256');
  repo.commit('edit', { 'a.ts': lines('b') });
  for (const each of [repo, repo.clone('--bare')]) expect((await each.history()).subjectsOf('a.ts')).toEqual(['edit']);
});

test('a repository with an odd path that borrows its objects', async () => {
  const repo = edited();
  const root = join(temporaryFolder(), 'é "a":\\b\nc');
  repo.git('clone', '-q', '--shared', '.', root);
  expect((await repo.history({ root: join(root, 'lib') })).subjectsOf('b.ts')).toEqual(['edit']);
});
