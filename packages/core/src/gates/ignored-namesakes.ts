import { join, posix } from 'node:path';
import { walkFolder } from '../discovery/walk.js';
import { relativePath } from '../paths.js';
import type { Project } from '../project.js';

/** A copy in one of these is an old build, and not where the source went. */
const BUILD_OUTPUT = /(?:^|\/)(?:dist|out|target|\w*venv|site-packages|build\/lib[^/]*)\//;

/** Files on disk that git ignores and that are named like one of `missing`, with their absolute paths. No diff shows them. */
export function findIgnoredNamesakes({ root, home, isConfined }: Project, missing: string[]): Map<string, string> {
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
