import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from './usage-error.js';

/** With a default command, commander takes an unknown one for a path, and so suggests nothing. */
export async function refuseMistypedCommand({ args: [first = ''], commands }: Command): Promise<void> {
  const names = commands.flatMap((command) => [command.name(), ...command.aliases()]);
  if (!/^[a-z][a-z-]{3,}$/.test(first) || names.includes(first) || existsSync(first)) return;
  const { nearSpelling } = await import('@debtmap/support');
  const meant = nearSpelling(first, names);
  if (meant) throw new UsageError(`${first} is no command, and does not exist as a path. Did you mean ${meant}?`);
}
