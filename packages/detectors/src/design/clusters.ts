// Which members belong together, by their calls, the state that they share and the terms in their names.
import type { Member } from '@debtmap/call-graph/internal';
import { groupBy } from '@debtmap/support';
import { sumOf } from './limits.js';
import { isVerb, termsOf } from './terms.js';

export type Ties = Map<Member, Map<Member, number>>;

const WEIGHTS = { call: 1.5, state: 1, term: 2, verb: 1.4 };
/** Above 1, this favours smaller clusters. */
const RESOLUTION = 1.2;
const MAX_ROUNDS = 5;
/** A feature that more members have says nothing, and would tie each of them to all the others. */
const MAX_SHARERS = 30;

/** For each feature, the members that have it. */
export function holdersOf<Key>(members: Member[], featuresOf: (member: Member) => Iterable<Key>): Map<Key, Member[]> {
  const holders = new Map<Key, Member[]>();
  for (const member of members)
    for (const feature of featuresOf(member)) if (!holders.get(feature)?.push(member)) holders.set(feature, [member]);
  return holders;
}

/** What many members share counts for less. `ownTerms` are those of the whole, which tell no part from another. */
export function tiesAmong(members: Member[], ownTerms: string[]): Ties {
  const ties: Ties = new Map(members.map((member) => [member, new Map<Member, number>()]));
  const tie = (from: Member, to: Member, weight: number): void => {
    const own = ties.get(from);
    if (from !== to && ties.has(to)) own?.set(to, (own.get(to) ?? 0) + weight);
  };
  const users = holdersOf(members, ({ uses }) => uses);
  for (const member of members) {
    for (const used of member.uses) {
      const weight = WEIGHTS.call / Math.sqrt(users.get(used)?.length ?? 1);
      tie(member, used, weight);
      tie(used, member, weight);
    }
  }
  const termsIn = ({ name }: Member): string[] => termsOf(name).filter((term) => !ownTerms.includes(term));
  const features = [
    [WEIGHTS.state, holdersOf(members, ({ state }) => state)],
    [WEIGHTS.term, holdersOf(members, (member) => termsIn(member).filter((term) => !isVerb(term)))],
    [WEIGHTS.verb, holdersOf(members, (member) => termsIn(member).filter(isVerb))],
  ] as const;
  const most = Math.min(MAX_SHARERS, members.length * 0.6);
  for (const [weight, holders] of features)
    for (const sharers of [...holders.values()].filter(({ length }) => length <= most))
      for (const from of sharers) for (const to of sharers) tie(from, to, weight / (sharers.length - 1));
  return ties;
}

/** For each block, its total ties and those with each other block. */
function tiesBetween(blocks: Member[][], ties: Ties): { degree: number; others: Map<number, number> }[] {
  const homes = new Map(blocks.flatMap((block, index) => block.map((member) => [member, index])));
  return blocks.map((block, index) => {
    const found = { degree: 0, others: new Map<number, number>() };
    for (const member of block) {
      ties.get(member)?.forEach((weight, other) => {
        const home = homes.get(other) ?? index;
        found.degree += weight;
        if (home !== index) found.others.set(home, (found.others.get(home) ?? 0) + weight);
      });
    }
    return found;
  });
}

/** Moves each block to the neighbouring cluster that raises the modularity most, as in the Louvain method. */
function gather(blocks: Member[][], ties: Ties): Member[][] {
  const nodes = tiesBetween(blocks, ties);
  const totals = nodes.map(({ degree }) => degree);
  const whole = sumOf(totals);
  const clusterOf = [...blocks.keys()];
  for (let round = 0, hasMoved = true; hasMoved && round < MAX_ROUNDS; round++) {
    hasMoved = false;
    nodes.forEach(({ degree, others }, index) => {
      const current = clusterOf[index] ?? index;
      const pulls = new Map([[current, 0]]);
      others.forEach((weight, other) =>
        pulls.set(clusterOf[other] ?? other, (pulls.get(clusterOf[other] ?? other) ?? 0) + weight),
      );
      totals[current] = (totals[current] ?? 0) - degree;
      let [best, bestGain] = [current, -Infinity];
      pulls.forEach((pull, cluster) => {
        const gain = pull - (RESOLUTION * degree * (totals[cluster] ?? 0)) / whole;
        if (gain > bestGain + 1e-9) [best, bestGain] = [cluster, gain];
      });
      totals[best] = (totals[best] ?? 0) + degree;
      clusterOf[index] = best;
      hasMoved ||= best !== current;
    });
  }
  const clusters = groupBy(blocks.entries(), ([index]) => clusterOf[index]);
  return [...clusters.values()].map((cluster) => cluster.flatMap(([, block]) => block));
}

export function clustersOf(ties: Ties): Member[][] {
  let blocks = [...ties.keys()].map((member) => [member]);
  for (let count = Infinity; blocks.length < count; blocks = gather(blocks, ties)) count = blocks.length;
  return blocks;
}

/** The share of a cluster's ties that stay inside it. */
export function tightnessOf(cluster: Member[], ties: Ties): number {
  const all = cluster.flatMap((member) => [...(ties.get(member) ?? [])]);
  const inside = new Set(cluster);
  const within = all.filter(([other]) => inside.has(other));
  return sumOf(within.map(([, weight]) => weight)) / sumOf(all.map(([, weight]) => weight));
}
