import { realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Diagnostic } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { isWithin, reasonOf } from '@debtmap/support';

/**
 * Links below a named folder are not followed: what they point to is either analyzed under its own name or not
 * part of the project. Says what the user should know about one, if anything. `analyzed` holds real paths.
 */
export function diagnoseSymlink(link: string, analyzed: string[]): Omit<Diagnostic, 'file'> | null {
  const isSourceName = languagesOf(basename(link)).length > 0;
  try {
    const target = realpathSync(link);
    if (isWithin(target, realpathSync(dirname(link)))) {
      return { kind: 'symlink_loop', message: 'The link points to a folder that contains it' };
    }
    if (analyzed.some((path) => isWithin(path, target)) || !(isSourceName || statSync(target).isDirectory()))
      return null;
    return { kind: 'symlink_skipped', message: 'The link leaves the analyzed paths; name it as a path to include it' };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ELOOP')
      return { kind: 'symlink_loop', message: 'The link leads back to itself' };
    return isSourceName ? { kind: 'unreadable', message: `The link cannot be followed: ${reasonOf(error)}` } : null;
  }
}
