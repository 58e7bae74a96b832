export function append<Key, Entry>(lists: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  const list = lists.get(key);
  if (list) list.push(entry);
  else lists.set(key, [entry]);
}

/** The entry for a key, which is made on first use. */
export function remember<Key, Entry>(known: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  let entry = known.get(key);
  if (entry === undefined) known.set(key, (entry = make()));
  return entry;
}

/** A function that works out its answer once for each key. */
export function memoize<Key, Entry>(make: (key: Key) => Entry): (key: Key) => Entry {
  const known = new Map<Key, Entry>();
  return (key) => remember(known, key, () => make(key));
}

/** Everything that `next` leads to from the starts, themselves included, nearest first. */
export function closure<Entry>(starts: Iterable<Entry>, next: (entry: Entry) => Iterable<Entry> | null): Set<Entry> {
  const found = new Set(starts);
  for (const entry of found) for (const other of next(entry) ?? []) found.add(other);
  return found;
}

/** The groups in which each entry leads to every other, each after all that it leads to. Tarjan's method, without recursion. */
export function stronglyConnected<Entry>(entries: Iterable<Entry>, next: (entry: Entry) => Iterable<Entry>): Entry[][] {
  const groups: Entry[][] = [];
  /** An entry's place among the open ones, and Infinity once it is in a group. */
  const places = new Map<Entry, number>();
  const open: Entry[] = [];
  const path: { rest: Iterator<Entry>; place: number; lowest: number }[] = [];
  const enter = (entry: Entry): void => {
    const place = open.push(entry) - 1;
    places.set(entry, place);
    path.push({ rest: next(entry)[Symbol.iterator](), place, lowest: place });
  };
  for (const start of entries) {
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
      for (const entry of group) places.set(entry, Infinity);
      groups.push(group);
    }
  }
  return groups;
}
