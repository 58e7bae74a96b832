import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { programOnPath } from '../../../scripts/test/programs.js';
import { bin, debtmap } from './cli.js';

const tmuxPath = programOnPath('tmux');

test('it refuses a pipe', () => {
  const root = project({ 'a.py': PRICE });
  for (const command of ['explore', 'analyze --tui'])
    expect(debtmap(root, command)).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a terminal') });
  expect(debtmap(root, 'analyze --no-tui').status).toBe(0);
});

function startBrowser() {
  const root = project({
    '.debtmap.toml': NO_DEAD_CODE,
    'a.py': PRICE,
    '$(b).py': SHIP,
    'bin/edit': '#!/bin/sh\necho "$@" > edited\n',
    'bin/pbcopy': '#!/bin/sh\ncat > copied\n',
    'start.sh': `PATH="$PWD/bin:$PATH" VISUAL= EDITOR=edit sh -c 'echo $$ > pid; exec "$0" "$1" explore' "${process.execPath}" "${bin}"\necho "exit $? $(stty -a | grep -o ' -*icanon')"; read -r line`,
  });
  for (const name of ['edit', 'pbcopy']) chmodSync(join(root, 'bin', name), 0o755);
  const tmux = (...args) =>
    execFileSync(tmuxPath, ['-f', '/dev/null', '-S', join(root, 'tmux'), ...args], { cwd: root, encoding: 'utf8' });
  tmux('new-session', '-d', '-x', '100', '-y', '20', 'sh start.sh');
  onTestFinished(() => void tmux('kill-server'));
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  return {
    tmux,
    screen: () => eventually(() => tmux('capture-pane', '-p')),
    file: (name) => eventually(() => existsSync(join(root, name)) && readFileSync(join(root, name), 'utf8')),
    pid: () => Number(readFileSync(join(root, 'pid'), 'utf8')),
  };
}

test.skipIf(!tmuxPath)('search, detail, editor, prompt, resize and quit in a real terminal', async () => {
  const { tmux, screen, file } = startBrowser();
  await screen().toMatch(/2 of 2 items.*\n> +\d+ high +price/);
  tmux('send-keys', '/', 'ship', 'Enter');
  await screen().toMatch(/1 of 2 items \("ship"/);
  tmux('send-keys', 'Enter');
  await screen().toMatch(/\+7 if +8/);
  tmux('send-keys', 'e');
  await file('edited').toMatch(/^\+1 \/.*\/\$\(b\)\.py\n$/);
  await screen().toMatch(/\+7 if +8/);
  tmux('send-keys', 'c');
  await file('copied').toMatch(/^# Fix the technical debt in `ship`/);
  tmux('send-keys', 'Left');
  tmux('resize-window', '-x', '40', '-y', '9');
  await screen().toMatch(/^1 of 2 items(?:.*\n){4}-{40}\n(?:.*\n){3}enter open.*\n$/);
  tmux('send-keys', 'q');
  await screen().toMatch(/^exit 0 +icanon/);
});

test.skipIf(!tmuxPath)('a signal restores the terminal', async () => {
  const { tmux, screen, pid } = startBrowser();
  await screen().toContain('2 of 2 items');
  process.kill(pid(), 'SIGTERM');
  await screen().toMatch(/^exit 143 +icanon/);
  expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1\n');
});
