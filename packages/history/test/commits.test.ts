import { expect, test } from 'vitest';
import { isFixSubject } from '../src/commits/fixes.js';
import { lines, manyFiles, Repo } from './repo.js';

test.each([
  ['fix(parser): keep the comma', true],
  ['Fixed a crash', true],
  ['bugfix for empty input', true],
  ['hotfix', true],
  ['refactor: remove a bug', true],
  ['refactor: shorten the prefix', false],
  ['Add a fixture for debugging', false],
  ['chore(deps): fix the lock file', false],
  ['docs: fix a link', false],
  ['Fix typos', false],
])('%s is a fix: %s', (subject, isFix) => expect(isFixSubject(subject)).toBe(isFix));

test('a merge takes its author and kind from the work that it brings in', async () => {
  const repo = Repo.create({ 'a.ts': lines('0') });
  let version = 0;
  const commits =
    (author: string, ...subjects: string[]) =>
    () => {
      for (const subject of subjects) repo.commit(subject, { 'a.ts': lines(`${++version}`) }, { author });
    };
  repo.merge('Merge pull request #1 from b/topic', commits('B', 'Fix a crash'));
  repo.merge('Merge pull request #2 from b/fix-it', commits('B', 'Add a flag', 'Extend it', 'Fix it'));
  repo.merge('Merge pull request #3 from a/topic\n\nFix a leak', commits('A', 'Close the file'));
  expect((await repo.history()).of('a.ts').changes).toMatchObject([
    { author: 'A', isFix: true },
    { author: 'B', isFix: false },
    { author: 'B', isFix: true },
  ]);
});

test('authors go through the .mailmap of the work tree, or of the revision', async () => {
  const repo = Repo.create({ 'a.ts': lines('a'), '.mailmap': 'A <a@example.com> <b@example.com>\n' });
  repo.commit('edit', { 'a.ts': lines('b') }, { author: 'B' });
  const author = async (revision?: string) => (await repo.history({ revision })).of('a.ts').changes[0].author;
  expect(await author()).toBe('A');
  repo.write({ '.mailmap': '' });
  expect([await author(), await author('HEAD')]).toEqual(['B', 'A']);
});

test('noise is not counted, but lines are followed through it', async () => {
  const repo = Repo.create(manyFiles(51, 'a\nf(x)\n'));
  repo.commit('edit', { 'f0.ts': '0\na\nf(y)\n' });
  repo.commit('sweep', { ...manyFiles(51, 'b\nf(x)\n'), 'f0.ts': '0\nb\nf(yy)\n' });
  repo.commit('Run prettier', { ...manyFiles(10, 'b;\nf(x);\n'), 'f0.ts': '0\nb;\nf(yy);\n' });
  repo.commit('mostly spaces', { ...manyFiles(10, ' b;\nf(x);\n'), 'f0.ts': '0\nb;\nf(yy,);\n' });
  repo.commit('wrap', { 'f0.ts': '0\n\n  b;\nf(\n  yy,\n);\n' });
  const listed = [repo.commit('listed', { 'f0.ts': '0\n\n  b;\nf(\n  z,\n);\n' })];
  repo.merge('Merge branch', () => listed.push(repo.commit('merged', { 'f0.ts': '0\n\n  b;\nf(\n  zz,\n);\n' })));
  repo.commit('list', { '.git-blame-ignore-revs': `# layout\n${listed.join(' # why\r\n')}\n` });
  const { subjectsOf } = await repo.history();
  expect([subjectsOf('f0.ts', 5), subjectsOf('f0.ts'), subjectsOf('f1.ts')]).toEqual([['edit'], ['edit'], []]);
});

test('partners leave out large commits and files that change all the time', async () => {
  const repo = Repo.create({ 'a.ts': '' });
  for (const round of [1, 2, 3]) {
    const text = `${round}\n`;
    repo.commit('pair', { 'a.ts': text, 'b.ts': text, 'busy.ts': text });
    repo.commit('other', { 'c.ts': text, 'busy.ts': `${text}more\n` });
    repo.commit('large', { ...manyFiles(16, text), 'a.ts': `${text}more\n` });
  }
  repo.commit('alone', { 'a.ts': 'last\n' });
  const history = await repo.history();
  expect(history.partnersOf('a.ts')).toEqual([{ file: 'b.ts', commits: 3, share: 0.75 }]);
  expect([history.partnersOf('f1.ts'), history.partnersOf('unknown.ts')]).toEqual([[], []]);
});
