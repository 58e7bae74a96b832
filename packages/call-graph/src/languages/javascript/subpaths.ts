// Maps with `*` in their keys, as `exports`, `imports` and `paths` are.
import { isTable } from '@debtmap/support';
import { stringsIn, type Data } from '../../evidence/data.js';

/** The entry that fits a name best, and what the `*` stands for. */
export function matchKey(keys: string[], name: string): { key: string; star: string } | null {
  if (keys.includes(name)) return { key: name, star: '' };
  const fitting = keys.flatMap((key) => {
    const [head = '', tail] = key.endsWith('/') ? [key, ''] : key.split('*');
    const fits =
      tail !== undefined && name.length >= head.length + tail.length && name.startsWith(head) && name.endsWith(tail);
    return fits ? { key, star: name.slice(head.length, name.length - tail.length), rank: head.length } : [];
  });
  return fitting.sort((left, right) => right.rank - left.rank || right.key.length - left.key.length)[0] ?? null;
}

export const fillIn = (target: string, star: string): string =>
  target.endsWith('/') ? target + star : target.replaceAll('*', () => star);

/** What `exports` or `imports` gives for a name, under all conditions at once. */
export function targetsIn(map: Data, name: string): string[] {
  const match = matchKey(Object.keys(map), name);
  return match ? stringsIn(map[match.key]).map((target) => fillIn(target, match.star)) : [];
}

/** `exports` by subpath, whichever of its short forms is used. */
export function subpathsOf({ exports }: Data): Data {
  if (exports === undefined || exports === null) return {};
  return isTable(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
}

export const packageNameOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

/** `./a` for `name/a`, and `.` for `name`. */
export const subpathIn = (specifier: string): string => `.${specifier.slice(packageNameOf(specifier).length)}`;
