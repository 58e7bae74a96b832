import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commitBefore, exportTree, fixesSince, HistoryError } from '../src/internal.js';
import { lines, manyFiles, Repo, temporaryFolder } from './repo.js';

test('commitBefore finds the cut, or says why there is none', async () => {
  const repo = Repo.create({ 'a.ts': 'a' });
  const commit = repo.commit('cut');
  repo.commit('later');
  const head = repo.commit('head', {}, { after: 9 });
  expect(await commitBefore(repo.root, 10)).toEqual({
    commit,
    date: '2020-01-03T00:00:00.000Z',
    head,
    headDate: '2020-01-13T00:00:00.000Z',
  });
  await expect(commitBefore(repo.root, 30)).rejects.toThrow('the history goes back only 11 of the 30 days');
  await expect(commitBefore(repo.clone('--depth=1').root, 5)).rejects.toThrow('git fetch --unshallow');
  await expect(commitBefore(temporaryFolder(), 5)).rejects.toThrow(HistoryError);
});

test("exportTree writes the root's wanted regular files as they were", async () => {
  const repo = Repo.create({
    'out.ts': 'o',
    'src/a.ts': 'é\n',
    'src/d/b\n.ts': '',
    'src/gone.ts': 'g',
    'src/z.ts': 'z',
  });
  symlinkSync('../out.ts', join(repo.root, 'src/link.ts'));
  const commit = repo.commit('more', { 'src/n.md': 'n', 'src/.gitattributes': '* export-ignore eol=crlf' });
  repo.commit('later', { 'src/z.ts': 'later' });
  repo.removeObject(`${commit}:src/gone.ts`);
  const folder = temporaryFolder();
  await exportTree(join(repo.root, 'src'), commit, folder, (path) => path.endsWith('.ts'));
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['a.ts', 'd', 'd/b\n.ts', 'z.ts']);
  expect(['a.ts', 'z.ts'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['é\n', 'z']);
  await expect(exportTree(repo.root, commit, folder, () => true)).rejects.toThrow('is not empty');
});

test('exportTree lets no path escape or make a repository', async () => {
  const repo = Repo.create({ 'a.ts': 'a' });
  const inner = repo.git('rev-parse', 'HEAD^{tree}');
  const entries = ['..', '.git', 'ok'].map((name) => `040000 tree ${inner}\t${name}\n`).join('');
  const commit = repo.git('commit-tree', '-m', 'odd', repo.gitWithInput(entries, 'mktree'));
  const parent = temporaryFolder();
  await exportTree(repo.root, commit, join(parent, 'out'), () => true);
  expect(readdirSync(parent, { recursive: true }).sort()).toEqual(['out', 'out/ok', 'out/ok/a.ts']);
});

test('fixesSince numbers lines as at the cut', async () => {
  const repo = Repo.create({ 'src/a.ts': lines('a b c d e f g h'), ...manyFiles(11, 'a\n') });
  const cut = repo.git('rev-parse', 'HEAD');
  repo.commit('move', { 'src/a.ts': null, 'src/b.ts': lines('x y a b C d e f g h') });
  const commit = repo.commit('fix two', { 'src/b.ts': lines('x y a b CC d e g h'), 'src/new.ts': lines('n') });
  repo.commit('fix new code', { 'src/b.ts': lines('X y a b CC d e g h'), 'src/new.ts': lines('N') });
  repo.commit('fix widely', manyFiles(11, 'b\n'));
  const merge = repo.merge('Merge pull request #1', () =>
    repo.commit('Fix the end', { 'src/b.ts': lines('X y a b CC d e g H') }),
  );
  const at = (file: string, ...numbers: number[]) => numbers.map((line) => ({ file, line }));
  expect(await fixesSince(repo.root, cut, ['ts'])).toEqual([
    { commit, subject: 'fix two', positions: at('src/a.ts', 3, 6) },
    { commit: merge, subject: 'Fix the end', positions: at('src/a.ts', 8) },
  ]);
  expect((await fixesSince(join(repo.root, 'src'), cut, ['ts']))[0].positions).toEqual(at('a.ts', 3, 6));
  expect(await fixesSince(repo.root, 'HEAD', ['ts'])).toEqual([]);
  await expect(fixesSince(repo.root, 'topic', ['ts'])).rejects.toThrow('not among the first parents');
  await expect(fixesSince(repo.clone('--depth=1').root, cut, ['ts'])).rejects.toThrow('git fetch --unshallow');
  await expect(fixesSince(repo.clone('--filter=blob:none').root, cut, ['ts'])).rejects.toThrow('partial clone');
});

test('statements added to a body belong to it, and a new method to nothing', async () => {
  const code = (statement = '', method = '') => ({
    'a.ts': `class C {\n  f() {\n    a();\n${statement}  }\n${method}}\n`,
  });
  const repo = Repo.create(code());
  const cut = repo.git('rev-parse', 'HEAD');
  repo.commit('fix by a statement', code('    b();\n'));
  repo.commit('fix by a method', code('    b();\n', '\n  g(): void {\n    c();\n  }\n'));
  repo.commit('fix the method', code('    b();\n', '\n  g(): void {\n    c();\n    d();\n  }\n'));
  repo.commit('fix the statement', code('    e();\n', '\n  g(): void {\n    c();\n    d();\n  }\n'));
  expect(await fixesSince(repo.root, cut, ['ts'])).toMatchObject([
    { subject: 'fix by a statement', positions: [{ line: 3 }] },
    { subject: 'fix the statement', positions: [{ line: 3 }] },
  ]);
});
