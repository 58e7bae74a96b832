import { createHash } from 'node:crypto';
import { chownSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceExtensions } from '@debtmap/parser/internal';
import { expect, test } from 'vitest';
import { exportStaged, exportTree, findChanges } from '../src/internal.js';
import { SOURCE_FILE } from '../src/revisions/filtered.js';
import { Repo, setEnv, temporaryFolder } from './repo.js';

const OLD = 'def total(rows):\n    return sum(rows)\n';
const NEW = `${OLD}# edited\n`;

async function exported(repo, name, commit = 'HEAD') {
  const folder = temporaryFolder();
  await exportTree(repo.root, commit, folder, () => true);
  return readFileSync(join(folder, name), 'latin1');
}

/** `ran` says whether the smudge command has run. */
function filtered({ clean = 'base64', smudge = 'base64 -d', attributes = '.gitattributes' } = {}) {
  const repo = Repo.create();
  const marker = join(temporaryFolder(), 'ran');
  repo.git('config', 'filter.enc.clean', clean);
  repo.git('config', 'filter.enc.smudge', `touch ${marker}; ${smudge}`);
  repo.commit('import', { [attributes]: 'é*.* filter=enc\n', 'é.py': OLD, 'é.yml': 'key: old\n' });
  return { repo, ran: () => existsSync(marker) };
}

const trust = (name) =>
  setEnv({ GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'debtmap.trustedFilter', GIT_CONFIG_VALUE_0: name });

test('a filtered file that is unchanged, staged, or no source comes from the work tree', async () => {
  const { repo, ran } = filtered();
  repo.write({ 'é.yml': 'key: new\n' });
  expect([await exported(repo, 'é.py'), await exported(repo, 'é.yml')]).toEqual([OLD, 'key: new\n']);
  repo.write({ 'é.py': NEW });
  repo.git('add', 'é.py');
  const folder = temporaryFolder();
  await exportStaged(repo.root, undefined, folder, () => true);
  expect([readFileSync(join(folder, 'é.py'), 'utf8'), ran()]).toEqual([NEW, false]);
});

test.each([
  [{}, {}],
  [{}, { '.gitattributes': null }],
  [{ attributes: '.git/info/attributes' }, {}],
  [{ clean: 'tr a-z n-za-m', smudge: 'tr a-z n-za-m' }, {}],
  [{ clean: 'gzip -n', smudge: 'gunzip' }, {}],
])('an old version needs a filter that the user trusts: %j %j', async (filter, edits) => {
  const { repo, ran } = filtered(filter);
  repo.write({ 'é.py': NEW, ...edits });
  repo.git('config', 'debtmap.trustedFilter', 'enc');
  await expect(exported(repo, 'é.py')).rejects.toThrow(/é\.py.*"git config --global --add debtmap.trustedFilter enc"/);
  expect(ran()).toBe(false);
  trust('enc');
  expect(await exported(repo, 'é.py')).toBe(OLD);
});

test('a trusted filter that fails is an error', async () => {
  const { repo } = filtered({ smudge: 'false' });
  repo.write({ 'é.py': NEW });
  trust('enc');
  await expect(exported(repo, 'é.py')).rejects.toThrow('the git filter "enc" failed on é.py');
});

test('a filter that stores readable source is not needed', async () => {
  const { repo, ran } = filtered({ clean: 'sed s/sum/add/', smudge: 'sed s/add/sum/' });
  repo.write({ 'é.py': NEW });
  expect([await exported(repo, 'é.py'), ran()]).toEqual([OLD.replace('sum', 'add'), false]);
});

test('history leaves out a file whose blobs are not its text', async () => {
  const { repo } = filtered();
  repo.commit('edit', { 'é.py': NEW, 'b.py': OLD });
  const history = await repo.history();
  expect([history.of('é.py'), history.subjectsOf('b.py')]).toEqual([undefined, ['edit']]);
  expect(history.notice).toContain('leaves out é.py');
});

test('a file in Git LFS is read from its store, and never downloaded', async () => {
  const oid = createHash('sha256').update(OLD).digest('hex');
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${OLD.length}\n`;
  const repo = Repo.create({ '.gitattributes': '*.py filter=lfs\n', 'a.py': pointer });
  repo.git('config', 'filter.lfs.process', 'false');
  repo.write({ 'a.py': NEW });
  trust('lfs');
  await expect(exported(repo, 'a.py')).rejects.toThrow('git lfs fetch');
  repo.write({ [`.git/lfs/objects/${oid.slice(0, 2)}/${oid.slice(2, 4)}/${oid}`]: OLD });
  expect(await exported(repo, 'a.py')).toBe(OLD);
});

test.each(['.gitattributes', '.git/info/attributes'])('ident and working-tree-encoding in %s apply', async (file) => {
  const repo = Repo.create();
  const latin = '# coding: latin-1\nname = "café"\n';
  repo.write({ [file]: 'a.py ident\nb.py working-tree-encoding=ISO-8859-1\n' });
  writeFileSync(join(repo.root, 'b.py'), latin, 'latin1');
  repo.commit('import', { 'a.py': 'ID = "$Id$"\n' });
  expect(await exported(repo, 'a.py')).toBe(`ID = "$Id: ${repo.git('rev-parse', 'HEAD:a.py')} $"\n`);
  expect(await exported(repo, 'b.py')).toBe(latin);
  writeFileSync(join(repo.root, 'b.py'), `${latin}more = 1\n`, 'latin1');
  const history = await repo.history();
  expect([2, 3].map((line) => history.of('b.py', line).isUncommitted)).toEqual([false, true]);
});

test('core.ignoreStat hides no edit', async () => {
  const repo = Repo.create();
  repo.git('config', 'core.ignoreStat', 'true');
  repo.commit('import', { 'a.py': OLD, 'b.py': OLD });
  repo.write({ 'a.py': NEW });
  expect((await findChanges(repo.root, { since: 'HEAD', staged: false })).files).toEqual(['a.py']);
});

test('skip-worktree hides no edit, and a file that a sparse checkout lacks is no change', async () => {
  const repo = Repo.create({ 'a.py': OLD, 'b.py': OLD, 'c.py': OLD });
  repo.git('update-index', '--skip-worktree', 'a.py', 'b.py', 'c.py');
  repo.write({ 'a.py': NEW, 'b.py': null });
  expect((await findChanges(repo.root, { since: 'HEAD', staged: false })).files).toEqual(['a.py']);
});

test.each(['a.py', 'deep/er/a.py'])('a treeless clone names the command that completes it: %s', async (path) => {
  const repo = Repo.create({ [path]: OLD, 'same/b.py': 'b' });
  const base = repo.git('rev-parse', 'HEAD');
  repo.commit('edit', { [path]: NEW });
  const clone = repo.clone('--filter=tree:0');
  const cure = new RegExp(`partial clone.*"git diff --stat ${base}"`);
  await expect(findChanges(clone.root, { since: 'HEAD~1', staged: false })).rejects.toThrow(cure);
  await expect(exported(clone, path, base)).rejects.toThrow(cure);
  expect((await clone.read()).notice).toMatch(/partial clone.*without --filter/);
  clone.git('diff', '--stat', base);
  expect(await exported(clone, path, base)).toBe(OLD);
});

test.skipIf(process.getuid?.() !== 0).each(['file', 'count', 'parameters'])('safe.directory by %s', async (way) => {
  const repo = Repo.create({ 'a.py': OLD });
  chownSync(repo.root, 12345, 12345);
  expect((await repo.read()).notice).toContain('safe.directory');
  const file = join(temporaryFolder(), 'config');
  writeFileSync(file, `[safe]\ndirectory = ${repo.root}\n`);
  setEnv(
    {
      file: { GIT_CONFIG_GLOBAL: file },
      count: { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'safe.directory', GIT_CONFIG_VALUE_0: repo.root },
      parameters: { GIT_CONFIG_PARAMETERS: `'safe.directory'='*'` },
    }[way],
  );
  expect([(await repo.read()).notice, await exported(repo, 'a.py')]).toEqual([null, OLD]);
});

test('every kind of source counts as source', () => {
  expect(sourceExtensions().filter((extension) => !SOURCE_FILE.test(`a.${extension}`))).toEqual([]);
});
