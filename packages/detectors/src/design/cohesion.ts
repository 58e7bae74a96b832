import type { CallGraph, Group, Member } from '@debtmap/call-graph/internal';
import type { FileFacts } from '@debtmap/model';
import { groupBy } from '@debtmap/support';
import { knownNames } from '../languages/index.js';

const CONSTRUCTORS = knownNames('constructors');
/** With fewer members there is nothing to fall apart. */
const MIN_MEMBERS = 3;

/** The share of the members in the largest set that calls and shared state hold together. A constructor ties nothing. */
export function cohesionOf({ members }: Group): number {
  const leaders = new Map<Member | string, Member | string>();
  const leaderOf = (start: Member | string): Member | string => {
    let leader = start;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== start) leaders.set(start, leader);
    return leader;
  };
  const tied = members.filter((member) => !isConstructor(member));
  for (const member of tied) {
    for (const other of [...member.uses, ...member.state]) {
      const [own, theirs] = [leaderOf(member), leaderOf(other)];
      if (own !== theirs) leaders.set(own, theirs);
    }
  }
  const largest = [...groupBy(tied, leaderOf).values()].reduce((most, { length }) => Math.max(most, length), 0);
  return tied.length === 0 ? 1 : Math.round((largest / tied.length) * 100) / 100;
}

/** Only for files of the product with enough functions and types to fall apart. */
export function cohesionByFile(files: FileFacts[], graph: CallGraph): Map<FileFacts, number> {
  const cohesion = new Map<FileFacts, number>();
  for (const facts of files.filter(({ context }) => context === 'production')) {
    const [group] = graph.groupsIn(facts.path, Infinity);
    if (group && group.members.length >= MIN_MEMBERS) cohesion.set(facts, cohesionOf(group));
  }
  return cohesion;
}

export const isConstructor = ({ name }: { name: string }): boolean => CONSTRUCTORS.test(name);
