import { posix } from 'node:path';

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The entry for a key, which is made on first use. */
export function remember<Key, Item>(known: Map<Key, Item>, key: Key, make: () => Item): Item {
  let item = known.get(key);
  if (item === undefined) known.set(key, (item = make()));
  return item;
}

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

/** The groups in which each item leads to every other, each after all that it leads to. Tarjan's method, without recursion. */
export function stronglyConnected<Item>(items: Iterable<Item>, next: (item: Item) => Iterable<Item>): Item[][] {
  const groups: Item[][] = [];
  /** An item's place among the open ones, and Infinity once it is in a group. */
  const places = new Map<Item, number>();
  const open: Item[] = [];
  const path: { rest: Iterator<Item>; place: number; lowest: number }[] = [];
  const enter = (item: Item): void => {
    const place = open.push(item) - 1;
    places.set(item, place);
    path.push({ rest: next(item)[Symbol.iterator](), place, lowest: place });
  };
  for (const start of items) {
    if (!places.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.rest.next();
      if (!step.done) {
        const place = places.get(step.value);
        if (place === undefined) enter(step.value);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      const below = path.at(-1);
      if (below) below.lowest = Math.min(below.lowest, top.lowest);
      if (top.lowest < top.place) continue;
      const group = open.splice(top.place);
      for (const item of group) places.set(item, Infinity);
      groups.push(group);
    }
  }
  return groups;
}
