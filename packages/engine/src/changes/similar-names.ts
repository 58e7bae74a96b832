// Files that no analysis lists, and that a deleted file may have become.
import { join, posix } from 'node:path';
import { compareText, relativePath } from '@debtmap/support';
import { walkFolder } from '../discovery/walk.js';
import type { ProjectScope } from '../project.js';

/** A copy in one of these is an old build, and not where the source went. */
const BUILD_OUTPUT = /(?:^|\/)(?:dist|out|target|\w*venv|site-packages|build\/lib[^/]*)\//;

/** `a.py` keeps it when it becomes `a.txt` or `old/a.py.bak`. */
export const stemOf = (file: string): string => posix.basename(file).replace(/(?<!^)\..*/, '');

/** Files of any type that are named like one of `lost`. `isAlsoWanted` takes a file's name. */
export function findFilesNamedLike(
  { root, home, isConfined }: ProjectScope,
  lost: string[],
  isAlsoWanted: (name: string) => boolean = () => false,
): string[] {
  if (lost.length === 0) return [];
  const top = isConfined ? root : home;
  const stems = new Set(lost.map(stemOf));
  const isWanted = (name: string): boolean => isAlsoWanted(name) || stems.has(stemOf(name));
  const { files } = walkFolder(top, { listings: new Map(), isWanted });
  return files.sort(compareText).map((path) => relativePath(root, join(top, path)));
}

/** Files on disk that git ignores and that are named like one of `missing`, with their absolute paths. No diff shows them. */
export function findIgnoredFilesNamedLike(
  { root, home, isConfined }: ProjectScope,
  missing: string[],
): Map<string, string> {
  if (missing.length === 0) return new Map();
  const top = isConfined ? root : home;
  const names = new Set(missing.map((file) => posix.basename(file)));
  const options = { listings: new Map(), isWanted: (name: string) => names.has(name) };
  const paths = walkFolder(top, options)
    .gitignored.filter((path) => !BUILD_OUTPUT.test(path))
    .flatMap((path) =>
      path.endsWith('/') ? walkFolder(join(top, path), options).files.map((file) => path + file) : path,
    )
    .filter((path) => names.has(posix.basename(path)) && !BUILD_OUTPUT.test(path));
  return new Map(paths.map((path) => [relativePath(root, join(top, path)), join(top, path)]));
}
