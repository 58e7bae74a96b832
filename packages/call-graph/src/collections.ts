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

/** A function that works out its answer once for each key. */
export function memoize<Key, Item>(make: (key: Key) => Item): (key: Key) => Item {
  const known = new Map<Key, Item>();
  return (key) => remember(known, key, () => make(key));
}

/** Everything that `next` leads to from the starts, themselves included, nearest first. */
export function closure<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item> | null): Set<Item> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item) ?? []) found.add(other);
  return found;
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
