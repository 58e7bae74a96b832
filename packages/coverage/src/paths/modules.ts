import { posix } from 'node:path';
import { MODULE_NAMES } from '../languages/index.js';

/** By the name of each module that a manifest among the paths declares, its folder: empty, or ending in `/`. */
export const modulesIn = (paths: string[], textOf: (path: string) => string | null | undefined): Map<string, string> =>
  new Map(
    paths.flatMap((path) => {
      const name = MODULE_NAMES.get(posix.basename(path))?.exec(textOf(path) ?? '')?.[1];
      return name ? [[name, path.replace(/[^/]*$/, '')]] : [];
    }),
  );
