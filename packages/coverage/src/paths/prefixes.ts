// Which of the prefixes that a report's paths suggest really stand for the project.
import { posix } from 'node:path';

/** With `from` replaced by `to`, a path of the report is `file`. */
export interface Option {
  file: string;
  from: string;
  to: string;
}

export const LIBRARY =
  /(?:^|\/)(?:node_modules|\.cargo|\.rustup|pkg\/mod)\/|^\/rustc\/|\/lib\/python[\d.]+\/(?!(?:site|dist)-packages)/;

/** A project may be tested where it is installed, beside the libraries. */
export const INSTALLED = /\/(?:site|dist)-packages\//;

export const isInLibraryFolder = (prefix: string): boolean => /\/(?:site|dist)-packages\/./.test(prefix);

/** `agent-1` and `agent-2` are two runs of one project. */
const unnumbered = (prefix: string): string => prefix.replace(/\d+/g, '');

export interface Verdicts {
  /** `rivalled`: a folder beside it has as good a claim. */
  verdictOn: (prefix: string) => 'believed' | 'rivalled' | 'rejected';
  /** The path is under a believed prefix, so if no file is there, its file is gone. */
  explains: (path: string) => boolean;
}

const isUnder = (prefix: string, path: string): boolean =>
  prefix === '' ? !path.startsWith('/') : path.startsWith(prefix) && !INSTALLED.test(path.slice(prefix.length - 1));

export function judgePrefixes(chosen: Option[], paths: string[], top: string): Verdicts {
  const claims = new Map<string, { count: number; isNamedAlike: boolean }>();
  const byMoreThanName = new Set(
    chosen.filter(({ file, to }) => file.includes('/', to.length)).map(({ from }) => from),
  );
  for (const { from, to } of chosen) {
    const count = (claims.get(from)?.count ?? 0) + 1;
    if (!LIBRARY.test(from))
      claims.set(from, { count, isNamedAlike: posix.basename(from) === posix.basename(top + to) });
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
  const verdicts = new Map(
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
  const believed = [...verdicts].filter(([, verdict]) => verdict === 'believed').map(([prefix]) => prefix);
  return {
    verdictOn: (prefix) => verdicts.get(prefix) ?? 'rejected',
    explains: (path) => believed.some((prefix) => isUnder(prefix, path)),
  };
}
