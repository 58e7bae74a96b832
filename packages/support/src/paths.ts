import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** A relative path with `/`, on every platform. */
export const relativePath = (from: string, to: string): string =>
  // Nearly every path is plainly below the other, and then normalizing both would be most of the work.
  (to.startsWith(from + sep) && !/[\\/](?:\.{0,2}[\\/]|\.{0,2}$)/.test(to)
    ? to.slice(from.length + 1)
    : relative(from, to)
  ).replaceAll(sep, '/');

/** An absolute path as the call graph takes it: with `/`, and with one in front of a Windows drive. */
export const portablePath = (path: string): string => path.replaceAll(sep, '/').replace(/^(?!\/)/, '/');

/** True for the folder itself, too. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Once links are followed. */
export const isReallyWithin = (folder: string, path: string): boolean =>
  existsSync(path) && isWithin(realpathSync(folder), realpathSync(path));

/** The folder and each one above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The nearest folder, from this one upwards, that holds an entry of this name. */
export const findUpwards = (folder: string, name: string): string | undefined =>
  ancestors(folder).find((candidate) => existsSync(join(candidate, name)));
