// Finds files that are named like a deleted one. No analysis lists them, but its code may have moved into them.
import { join, posix } from 'node:path';
import { compareText, relativePath } from '@debtmap/support';
import { walkFolder } from '../discovery/walk.js';
import { ALL_CONVENTIONS } from '../languages/index.js';
import type { ProjectScope } from '../project.js';

/** A copy in there is an old build, and not where the source went. */
const isBuildOutput = (path: string): boolean => ALL_CONVENTIONS.some(({ buildOutput }) => buildOutput?.test(path));

/** A file's name up to the first dot, which `a.py` keeps when it becomes `a.txt` or `old/a.py.bak`. */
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
  const { files } = walkFolder(top, { isWanted });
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
  const options = { isWanted: (name: string) => names.has(name) };
  const paths = walkFolder(top, options)
    .gitignored.filter((path) => !isBuildOutput(path))
    .flatMap((path) =>
      path.endsWith('/') ? walkFolder(join(top, path), options).files.map((file) => path + file) : path,
    )
    .filter((path) => names.has(posix.basename(path)) && !isBuildOutput(path));
  return new Map(paths.map((path) => [relativePath(root, join(top, path)), join(top, path)]));
}
