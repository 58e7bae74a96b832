import { execFileSync, type ExecFileSyncOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

export const builtCli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Without what `npm run` adds, so that an npm started from here behaves as it would for a user. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_(?:loglevel|local_prefix|user_agent)$|package_|lifecycle_)|^INIT_CWD$/.test(name),
  ),
);

/** Returns stdout. A failure throws, with stderr in its message. */
export function run(command: string, args: string[], options: Pick<ExecFileSyncOptions, 'cwd' | 'input'> = {}): string {
  return execFileSync(command, args, {
    ...options,
    env: userEnvironment,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 29,
  });
}

export function printTable(header: string[], rows: string[][]): void {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  console.log([line(header), line(header.map(() => '---')), ...rows.map(line), ''].join('\n'));
}
