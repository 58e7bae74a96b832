import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const bin = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** Runs the built command, as `debtmap ${command}` would be typed in `cwd`. */
export function debtmap(cwd, command = '', env = {}) {
  const args = command.split(' ').filter(Boolean);
  return spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env: { PATH: process.env.PATH, XDG_CACHE_HOME: process.env.XDG_CACHE_HOME, ...env },
    encoding: 'utf8',
  });
}
