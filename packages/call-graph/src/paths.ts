// Paths here are absolute or relative with `/`, on every platform.
import { posix } from 'node:path';

/** The folder and each one above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export const isBelow = (folder: string, path: string): boolean => path.startsWith(folder === '/' ? '/' : `${folder}/`);

/** Joins and normalizes, and leaves no `/` at the end. */
export function joinPath(...parts: string[]): string {
  const joined = parts.join('/');
  return /(?:^\.{1,2}|\/\.{0,2})(?:\/|$)|^$/.test(joined) || parts[0] === ''
    ? posix.join(...parts).replace(/(?<=.)\/$/, '')
    : joined;
}

export const stemOf = (path: string): string => posix.basename(path).replace(/\.[^.]*$/, '');

/** Whether a text is the pattern with anything in place of each `*`. Unlike a regular expression, it never backtracks. */
export function wildcard(pattern: string): (text: string) => boolean {
  const [head = '', ...middle] = pattern.split('*');
  const tail = middle.pop();
  return (text) => {
    if (tail === undefined) return text === head;
    if (!text.startsWith(head) || !text.endsWith(tail)) return false;
    let offset = head.length;
    for (const part of middle) {
      const found = text.indexOf(part, offset);
      if (found < 0) return false;
      offset = found + part.length;
    }
    return offset <= text.length - tail.length;
  };
}

// A file of one of these names stands for its folder. The names count in every language.

/** A file's path as a module: `a/b` for `a/b.py`, `a/b/__init__.py` and `a/b/lib.rs`. */
export const modulePathOf = (path: string): string => path.replace(/(?:\/(?:__init__|index|mod|lib))?\.\w+$/, '');

/** The same for the path that an import spells, which never leaves out `lib`. */
export const importPathOf = (path: string): string => path.replace(/(?:\/(?:__init__|index|mod))?\.\w+$/, '');

export const isFolderStem = (stem: string): boolean => /^(?:__init__|index|mod)$/.test(stem);

/** Whether it is the file that is loaded when its folder is. */
export const isFolderEntry = (path: string): boolean => /\/(?:__init__|index)\.\w+$/.test(path);
