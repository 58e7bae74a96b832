import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { replaceFile, shellWords } from '@debtmap/support';
import { workflowHome } from '@debtmap/workflow';

/** Writes a file that is named by its content, below the home of the jobs, and returns its path. */
export async function keepInHome(text: string, nameOf: (hash: string) => string): Promise<string> {
  const file = join(workflowHome({}), nameOf(createHash('sha256').update(text).digest('hex').slice(0, 12)));
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) await replaceFile(file, [text]);
  return file;
}

/** An environment in which `debtmap` is this very program, however it was installed or started. */
export async function environmentWithSelf(): Promise<NodeJS.ProcessEnv> {
  const script = `#!/bin/sh\nexec${shellWords([process.execPath, realpathSync(process.argv[1] ?? '')])} "$@"\n`;
  const file = await keepInHome(script, (hash) => `bin/${hash}/debtmap`);
  chmodSync(file, 0o755);
  // Steps have no business with the queue, whose address may hold a password.
  const { DEBTMAP_QUEUE, PATH = '', ...env } = process.env;
  return { ...env, PATH: `${dirname(file)}${delimiter}${PATH}` };
}
