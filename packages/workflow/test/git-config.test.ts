import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workshop } from './workshop.js';

/** Two items side by side, while the user's branch moves on. */
async function outcomeWith(settings, env = {}) {
  const shop = new Workshop({ 'kept/a.txt': 'old\n' });
  const config = Object.entries(settings).flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  const merge = () => Boolean(shop.repo.commit('meanwhile', { 'user.txt': '' }));
  const { status, reason } = await shop.map(
    ['a', 'b'],
    ['mkdir -p kept; echo new > kept/${item}.txt', { shell: 'touch left-over', commit: false }],
    {},
    { merge, env: { ...Object.fromEntries(config), GIT_CONFIG_COUNT: String(config.length / 2), ...env } },
  );
  const text = shop.repo.git('show', 'main:kept/a.txt');
  const outcome = [status, reason, shop.files(), shop.landed(), text, shop.repo.git('diff', '--cached', '--name-only')];
  return { shop, outcome };
}

const FILES = ['README.md', 'kept/a.txt', 'kept/b.txt', 'user.txt'];
const MERGED = ['Completed', undefined, FILES, ['item-1', 'item-2'], 'new', ''];

test.each([
  [{ 'merge.verifySignatures': 'true', 'merge.ff': 'only', 'pull.twohead': 'ours', 'merge.log': 'true' }],
  [{ 'branch.main.mergeOptions': '--squash' }],
  [{ 'branch.main.mergeOptions': '--no-ff --no-commit -s ours', 'merge.ff': 'false' }],
  [{ 'status.showUntrackedFiles': 'no', 'core.ignoreStat': 'true', 'diff.orderFile': '/no/such/file' }],
  [{ 'core.autocrlf': 'true', 'core.safecrlf': 'true', 'submodule.recurse': 'true', 'color.ui': 'always' }],
  [{ 'commit.cleanup': 'strip', 'core.commentChar': 'D', 'i18n.commitEncoding': 'UTF-16' }],
  [{ 'hook.refuse.event': 'pre-commit', 'hook.refuse.command': 'false' }],
  [{}, { GIT_LITERAL_PATHSPECS: '1', GIT_MERGE_AUTOEDIT: 'yes', GIT_EDITOR: 'false' }],
])('a job ends the same with %j %j', async (settings, env) => {
  expect((await outcomeWith(settings, env)).outcome).toEqual(MERGED);
});

test('commits are signed where that works, and one warning says if it does not', async () => {
  const failing = await outcomeWith({ 'commit.gpgSign': 'true', 'gpg.program': 'false' });
  expect(failing.outcome).toEqual(MERGED);
  expect(failing.shop.eventsOf('warning')).toMatchObject([{ message: expect.stringContaining('could not sign') }]);

  const program = join(failing.shop.out, 'gpg');
  writeFileSync(program, '#!/bin/sh\ncat >/dev/null; printf "\\n[GNUPG:] SIG_CREATED \\n" >&2; echo signed\n', {
    mode: 0o755,
  });
  const { shop } = await outcomeWith({ 'commit.gpgSign': 'true', 'gpg.program': program });
  expect([shop.repo.git('cat-file', 'commit', 'main'), shop.eventsOf('warning')]).toEqual([
    expect.stringContaining('gpgsig signed'),
    [],
  ]);
});

test('a conflict stays a conflict under a merge driver that would hide it', async () => {
  const shop = new Workshop();
  shop.repo.git('config', 'merge.default', 'union');
  shop.repo.git('config', 'merge.verbosity', '0');
  await shop.map(['a', 'b'], ['echo ${item} > README.md']);
  expect(shop.letters.map(({ failure_history }) => failure_history[0].error_type)).toEqual(['MergeConflict']);
});

test('a new file outside a sparse checkout is committed, and nothing else is lost', async () => {
  const shop = new Workshop({ 'kept/a': '', 'far/b': '' });
  shop.repo.git('sparse-checkout', 'set', '--cone', '--sparse-index', 'kept');
  await shop.map(['c'], ['mkdir new; touch new/${item}']);
  expect(shop.files()).toEqual(['README.md', 'far/b', 'kept/a', 'new/c']);
});
