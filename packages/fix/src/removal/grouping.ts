import { groupBy } from '@debtmap/support';

/** A member with several keys is in several groups. */
export function groupByEach<Member, Key>(members: Member[], keysOf: (member: Member) => Key[]): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    for (const key of keysOf(member)) {
      if (!groups.get(key)?.push(member)) groups.set(key, [member]);
    }
  }
  return groups;
}

/** The sets that links join. The sets and their members keep the given order. */
export function connectedSets<Member>(members: Member[], linksOf: (member: Member) => Member[]): Member[][] {
  const setOf = new Map(members.map((member) => [member, [member]]));
  for (const member of members) {
    for (const other of linksOf(member)) {
      const [own = [], theirs = []] = [setOf.get(member), setOf.get(other)];
      if (own === theirs) continue;
      const [larger, smaller] = own.length < theirs.length ? [theirs, own] : [own, theirs];
      for (const each of smaller) {
        larger.push(each);
        setOf.set(each, larger);
      }
    }
  }
  return [...groupBy(members, (member) => setOf.get(member)).values()];
}
