import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { replaceFile, shellWords } from '@debtmap/support';
import { workflowHome } from '@debtmap/workflow';

/** An environment in which `debtmap` is this very program, however it was installed or started. */
export async function environmentWithSelf(): Promise<NodeJS.ProcessEnv> {
  const script = `#!/bin/sh\nexec${shellWords([process.execPath, realpathSync(process.argv[1] ?? '')])} "$@"\n`;
  const folder = join(workflowHome({}), 'bin', createHash('sha256').update(script).digest('hex').slice(0, 12));
  const file = join(folder, 'debtmap');
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await replaceFile(file, [script]);
  }
  chmodSync(file, 0o755);
  // Steps have no business with the queue, whose address may hold a password.
  const { DEBTMAP_QUEUE, PATH = '', ...env } = process.env;
  return { ...env, PATH: `${folder}${delimiter}${PATH}` };
}
