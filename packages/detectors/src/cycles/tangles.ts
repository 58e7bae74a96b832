import { stronglyConnected } from '@debtmap/call-graph/internal';

/** For each node, those that it points to, with how many names it takes from each. */
export type Edges = Map<string, Map<string, number>>;

/** The groups of two or more in which each node leads to every other. */
export const tanglesIn = (edges: Edges): string[][] =>
  stronglyConnected(edges.keys(), (node) => edges.get(node)?.keys() ?? [])
    .filter(({ length }) => length > 1)
    .map((group) => group.sort());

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
