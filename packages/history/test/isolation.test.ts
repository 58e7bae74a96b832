import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commitBefore, exportTree, fixesSince } from '../src/internal.js';
import { lines, Repo, setEnv, temporaryFolder } from './repo.js';

const settings = (program: string) => `
[core]
fsmonitor = ${program}
pager = ${program}
quotePath = false
abbrev = 5
[diff]
external = ${program}
noprefix = true
renames = false
algorithm = patience
interHunkContext = 9
orderFile = /no/such/file
[diff "marker"]
textconv = ${program}
command = ${program}
[filter "marker"]
clean = ${program}
smudge = ${program}
[gpg]
program = ${program}
[log]
showSignature = true
mailmap = false
decorate = full
[color]
ui = always
[i18n]
logOutputEncoding = UTF-16
`;

const snapshot = (root: string) =>
  readdirSync(root, { recursive: true })
    .sort()
    .map((name) => [name, statSync(join(root, name)).mtimeMs]);

test('config, attributes, replace refs and variables run nothing and change nothing', async () => {
  const repo = Repo.create({ 'a.ts': lines('a b c d e f'), 'b.py': lines('b') });
  const start = repo.git('rev-parse', 'HEAD');
  const fix = repo.commit('fix é', { 'a.ts': lines('A b C d e f'), 'b.py': lines('B') });
  repo.commit('rename', { 'a.ts': null, 'é.ts': lines('A b C d e f') });
  const signed = repo
    .git('cat-file', 'commit', 'HEAD')
    .replace('\n\n', '\ngpgsig -----BEGIN PGP SIGNATURE-----\n x\n -----END PGP SIGNATURE-----\n\n');
  repo.git('update-ref', 'HEAD', repo.gitWithInput(signed, 'hash-object', '-w', '-t', 'commit', '--stdin'));
  repo.write({ 'é.ts': lines('top A b C d e f'), 'b.py': lines('X') });
  const observe = async () => {
    const history = await repo.history();
    const folder = temporaryFolder();
    await exportTree(repo.root, start, folder, () => true);
    return [
      [1, 2, 3, 4].map((line) => history.of('é.ts', line)),
      history.of('b.py', 1),
      await commitBefore(repo.root, 1),
      await fixesSince(repo.root, start, ['ts']),
      readdirSync(folder).map((name) => statSync(join(folder, name)).size),
    ];
  };
  const expected = await observe();
  expect(expected[0][3].changes).toMatchObject([{ commit: fix }]);

  const outside = temporaryFolder();
  const [program, marker] = [join(outside, 'program'), join(outside, 'marker')];
  const script = `#!/bin/sh\necho ran >> '${marker}'\n`;
  writeFileSync(program, script, { mode: 0o755 });
  repo.git('replace', '--graft', 'HEAD');
  writeFileSync(join(repo.root, '.git/hooks/post-index-change'), script, { mode: 0o755 });
  writeFileSync(join(repo.root, '.git/config'), settings(program), { flag: 'a' });
  writeFileSync(join(outside, '.gitconfig'), settings(program));
  const attributes = '*.ts diff=marker filter=marker\n*.py -diff filter=marker\n';
  repo.write({ '.gitattributes': attributes, '.git/info/attributes': attributes });
  setEnv({
    HOME: outside,
    GIT_DIR: outside,
    GIT_INDEX_FILE: join(outside, 'index'),
    GIT_EXTERNAL_DIFF: program,
    GIT_DIFF_OPTS: '-u9',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_CONFIG_PARAMETERS: `'filter.marker.clean'='${program}'`,
    GIT_TRACE: marker,
  });

  const before = snapshot(repo.root);
  expect(await observe()).toEqual(expected);
  expect(existsSync(marker)).toBe(false);
  expect(snapshot(repo.root)).toEqual(before);

  // Plain git does run it, so the check above can fail.
  repo.git('diff-files');
  expect(existsSync(marker)).toBe(true);
});

test.each([
  ['sparse', ['sparse-checkout', 'set', '--sparse-index', 'kept']],
  ['split', ['update-index', '--split-index']],
])('reading a %s index writes nothing', async (_, command) => {
  const repo = Repo.create({ 'a.ts': lines('a'), 'kept/k.ts': lines('k'), 'lib/b.ts': lines('b') });
  repo.git(...command);
  repo.write({ 'a.ts': lines('staged') });
  repo.git('add', 'a.ts');
  // Git refreshes the dates of the trees that a sparse index names.
  const state = () => snapshot(repo.root).map(([name, date]) => (/objects\/\w\w\//.test(name) ? name : [name, date]));
  const before = state();
  expect((await repo.history()).of('a.ts').isUncommitted).toBe(true);
  expect(state()).toEqual(before);
});
