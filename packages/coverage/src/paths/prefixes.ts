// Which of the prefixes that a report's paths suggest really stand for the project.
import { posix } from 'node:path';
import { ALL_CONVENTIONS } from '../languages/index.js';

/** With `from` replaced by `to`, a path of the report is `file`. */
export interface Mapping {
  file: string;
  from: string;
  to: string;
}

export const isLibrary = (path: string): boolean => ALL_CONVENTIONS.some(({ libraryPath }) => libraryPath.test(path));

const INSTALL_FOLDERS = ALL_CONVENTIONS.flatMap(({ installFolders = [] }) => installFolders);

export const isInstalled = (path: string): boolean => INSTALL_FOLDERS.some((folder) => path.includes(folder));

/** Below the folder that packages are installed in, and so inside one of them. */
export const isInLibraryFolder = (prefix: string): boolean => isInstalled(prefix.slice(0, -1));

/** `agent-1` and `agent-2` are two runs of one project. */
const unnumbered = (prefix: string): string => prefix.replace(/\d+/g, '');

export interface PrefixTrust {
  /** `rivalled`: a folder beside it has as good a claim. */
  trustIn: (prefix: string) => 'believed' | 'rivalled' | 'rejected';
  /** The path is under a believed prefix, so if no file is there, its file is gone. */
  explains: (path: string) => boolean;
}

const isUnder = (prefix: string, path: string): boolean =>
  prefix === '' ? !path.startsWith('/') : path.startsWith(prefix) && !isInstalled(path.slice(prefix.length - 1));

export function judgePrefixes(chosen: Mapping[], paths: string[], top: string): PrefixTrust {
  const claims = new Map<string, { count: number; isNamedAlike: boolean }>();
  const byMoreThanName = new Set(
    chosen.filter(({ file, to }) => file.includes('/', to.length)).map(({ from }) => from),
  );
  for (const { from, to } of chosen) {
    const count = (claims.get(from)?.count ?? 0) + 1;
    if (!isLibrary(from)) claims.set(from, { count, isNamedAlike: posix.basename(from) === posix.basename(top + to) });
  }
  // File names alone are common to many projects, so most of what is under such a prefix has to fit.
  for (const [prefix, { count, isNamedAlike }] of claims) {
    if (prefix === '' || prefix === top || byMoreThanName.has(prefix)) continue;
    const isRare = !isNamedAlike && count * 2 < paths.filter((path) => path.startsWith(prefix)).length;
    if (isRare || isInLibraryFolder(prefix)) claims.delete(prefix);
  }
  // What lies inside a better prefix is a subfolder that the project does not have.
  const outer = [...claims].filter(([prefix, { count }]) =>
    [...claims].every(([other, claim]) => other === prefix || claim.count < count || !isUnder(other, prefix)),
  );
  const trusts = new Map(
    outer.map(([prefix, { isNamedAlike }]) => {
      const parent = posix.dirname(prefix);
      const rivals = outer.filter(
        ([other]) =>
          unnumbered(other) !== unnumbered(prefix) && other !== '' && parent !== '/' && posix.dirname(other) === parent,
      );
      if (isNamedAlike || prefix === '' || rivals.length === 0) return [prefix, 'believed'] as const;
      return [prefix, rivals.some(([, rival]) => rival.isNamedAlike) ? 'rejected' : 'rivalled'] as const;
    }),
  );
  const believed = [...trusts].filter(([, trust]) => trust === 'believed').map(([prefix]) => prefix);
  return {
    trustIn: (prefix) => trusts.get(prefix) ?? 'rejected',
    explains: (path) => believed.some((prefix) => isUnder(prefix, path)),
  };
}
