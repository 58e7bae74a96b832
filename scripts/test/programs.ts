import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** For tests that need a program. They skip without it and say so, unless DEBTMAP_NO_SKIP is set, as it is in CI. */
export function programOnPath(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  const problem = `${names[0] ?? ''} is not on the PATH`;
  if (!found && process.env.DEBTMAP_NO_SKIP) throw new Error(problem);
  if (!found) process.stderr.write(`${problem}, so the tests that need it are skipped.\n`);
  return found;
}
