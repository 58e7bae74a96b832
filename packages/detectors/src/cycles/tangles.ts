/** For each node, those that it points to, with how many names it takes from each. */
export type Edges = Map<string, Map<string, number>>;

/** The groups of two or more in which each node leads to every other. Kosaraju's method, without recursion. */
export function tanglesIn(edges: Edges): string[][] {
  const finished: string[] = [];
  const sources = new Map<string, string[]>([...edges.keys()].map((node) => [node, []]));
  const seen = new Set<string>();
  for (const [start, targets] of edges) {
    for (const target of targets.keys()) sources.get(target)?.push(start);
    const stack = seen.has(start) ? [] : [{ node: start, rest: targets.keys() }];
    seen.add(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { value: next } = top.rest.next();
      const onward = next !== undefined && !seen.has(next) ? edges.get(next) : undefined;
      if (next === undefined) finished.push(stack.pop()?.node ?? '');
      else if (onward) stack.push({ node: next, rest: onward.keys() });
      if (next !== undefined) seen.add(next);
    }
  }
  const placed = new Set<string>();
  const groups = finished.reverse().map((start) => {
    const group = placed.has(start) ? [] : [start];
    placed.add(start);
    for (const node of group) {
      for (const source of sources.get(node) ?? []) {
        if (!placed.has(source)) group.push(source);
        placed.add(source);
      }
    }
    return group.sort();
  });
  return groups.filter(({ length }) => length > 1);
}

/** The shortest way from one member to another, both included. */
function pathBetween(edges: Edges, members: Set<string>, from: string, to: string): string[] {
  const before = new Map<string, string>();
  const queue = [from];
  for (const node of queue) {
    for (const next of edges.get(node)?.keys() ?? []) {
      if (!members.has(next) || before.has(next)) continue;
      before.set(next, node);
      queue.push(next);
    }
    if (before.has(to)) break;
  }
  const path = [to];
  do path.unshift(before.get(path[0] ?? '') ?? from);
  while (path[0] !== from);
  return path;
}

const SAMPLED = 200;

/** A cycle that starts with the edge to cut: the one on the most short cycles, and then the one that carries fewest names. */
export function cycleToCut(edges: Edges, tangle: string[]): string[] {
  const members = new Set(tangle);
  const counts = new Map<string, { from: string; to: string; cycles: number; names: number }>();
  for (const start of tangle.filter((_, index) => index % Math.ceil(tangle.length / SAMPLED) === 0)) {
    const cycle = pathBetween(edges, members, start, start);
    cycle.slice(1).forEach((to, index) => {
      const from = cycle[index] ?? '';
      const key = `${from}\0${to}`;
      counts.set(key, { from, to, cycles: (counts.get(key)?.cycles ?? 0) + 1, names: edges.get(from)?.get(to) ?? 0 });
    });
  }
  const [best] = [...counts.values()].sort((left, right) => right.cycles - left.cycles || left.names - right.names);
  return best ? [best.from, ...pathBetween(edges, members, best.to, best.from)] : [];
}
