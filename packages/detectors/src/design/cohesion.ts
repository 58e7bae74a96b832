import type { Group, Member } from '@debtmap/call-graph/internal';

/** With fewer members there is nothing to fall apart. */
export const MIN_MEMBERS = 3;

/** The share of the members in the largest set that calls and shared state hold together. A constructor ties nothing. */
export function cohesionOf({ members }: Group): number {
  const leaders = new Map<Member | string, Member | string>();
  const leaderOf = (start: Member | string): Member | string => {
    let leader = start;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== start) leaders.set(start, leader);
    return leader;
  };
  const counted = members.filter((member) => !isConstructor(member));
  for (const member of counted) {
    for (const other of [...member.uses, ...member.state]) {
      const [own, theirs] = [leaderOf(member), leaderOf(other)];
      if (own !== theirs) leaders.set(own, theirs);
    }
  }
  const sizes = new Map<Member | string, number>();
  let largest = 0;
  for (const leader of counted.map(leaderOf)) {
    sizes.set(leader, (sizes.get(leader) ?? 0) + 1);
    largest = Math.max(largest, sizes.get(leader) ?? 0);
  }
  return counted.length === 0 ? 1 : Math.round((largest / counted.length) * 100) / 100;
}

export const isConstructor = ({ name }: Member): boolean => /^(?:__init__|constructor|new)$/.test(name);
