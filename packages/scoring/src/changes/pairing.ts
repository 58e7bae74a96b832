// Which entry became which, from the surest evidence to the least.
import { groupBy } from '@debtmap/support';
import { indexByTokens, isFile, type Entry } from './entry.js';
import { overlapOf } from './fingerprint.js';

/** With the same name, or in the same file. */
const ALIKE_WITH_A_CLUE = 0.35;
const ALIKE = 0.55;
/** Unrelated code this short is often the same. */
const MIN_WORDS = 6;
/** More namesakes than this in one file are paired in order. */
const MAX_RIVALS = 50;

function likenessOf(left: Entry, right: Entry): number {
  if (!left.fingerprint || !right.fingerprint) return 0;
  const overlap = overlapOf(left.fingerprint, right.fingerprint);
  return overlap.shared / Math.max(overlap.left + overlap.right - overlap.shared, 1);
}

const placeOf = ({ location }: Entry): string => `${location.file}\0${location.qualified_name ?? ''}`;
const nameOf = ({ location }: Entry): string => location.function ?? `/${location.file.replace(/^.*\//, '')}`;

class Pairing<Old extends Entry, New extends Entry> {
  readonly pairs = new Map<New, Old>();
  private readonly old: Set<Old>;
  private readonly fresh: Set<New>;

  constructor(before: Old[], after: New[]) {
    this.old = new Set(before);
    this.fresh = new Set(after);
  }

  private join(before: Old | undefined, after: New): void {
    if (!before || !this.old.has(before) || !this.fresh.has(after)) return;
    this.pairs.set(after, before);
    this.old.delete(before);
    this.fresh.delete(after);
  }

  /** Pairs the entries that have one key, in order. */
  byKey(keyOf: (entry: Entry) => string | undefined, oldKeyOf = keyOf): void {
    const groups = groupBy([...this.old].reverse(), oldKeyOf);
    groups.delete(undefined);
    for (const entry of this.fresh) this.join(groups.get(keyOf(entry))?.pop(), entry);
  }

  /** Pairs the most alike first. */
  byLikeness(
    candidatesAmong: (old: Set<Old>) => (entry: New) => Iterable<Old>,
    least: (old: Old, entry: New) => number,
  ): void {
    const candidatesFor = candidatesAmong(this.old);
    const offers = [...this.fresh].flatMap((entry) =>
      [...candidatesFor(entry)]
        .map((old) => ({ old, entry, likeness: likenessOf(old, entry) }))
        .filter(({ old, likeness }) => isFile(old) === isFile(entry) && likeness >= least(old, entry)),
    );
    for (const { old, entry } of offers.sort((left, right) => right.likeness - left.likeness)) this.join(old, entry);
  }
}

function leastLikenessOf(old: Entry, entry: Entry): number {
  if (nameOf(old) === nameOf(entry)) return ALIKE_WITH_A_CLUE;
  // What the old function still calls was extracted from it.
  if (entry.callers?.includes(old.location.qualified_name ?? '')) return Infinity;
  return old.location.file === entry.location.file ? ALIKE_WITH_A_CLUE : ALIKE;
}

/** For each later entry that continues an earlier one, that one. */
export function pairEntries<Old extends Entry, New extends Entry>(before: Old[], after: New[]): Map<New, Old> {
  const pairing = new Pairing(before, after);
  const sameCodeAnd =
    (keyOf: (entry: Entry) => string) =>
    (entry: Entry): string | undefined =>
      entry.fingerprint && `${keyOf(entry)}\0${entry.fingerprint.hash}`;
  pairing.byKey(sameCodeAnd(placeOf));
  pairing.byKey(sameCodeAnd(nameOf));
  // Before names, since a function may hand its name to a new wrapper, or two may swap theirs.
  pairing.byKey((entry) =>
    entry.fingerprint && entry.fingerprint.sample.length >= MIN_WORDS
      ? `${String(isFile(entry))}${entry.fingerprint.hash}`
      : undefined,
  );
  pairing.byLikeness(
    (old) => {
      const namesakes = groupBy(old, placeOf);
      return (entry) => namesakes.get(placeOf(entry))?.slice(0, MAX_RIVALS) ?? [];
    },
    () => ALIKE_WITH_A_CLUE,
  );
  pairing.byKey(placeOf);
  pairing.byKey(sameCodeAnd(({ location }) => location.file));
  pairing.byKey(({ fingerprint }) =>
    fingerprint && fingerprint.sample.length >= 2 * MIN_WORDS ? fingerprint.shape : undefined,
  );
  pairing.byLikeness(indexByTokens, leastLikenessOf);

  const renamed = new Map(
    [...pairing.pairs].flatMap(([entry, old]) => (isFile(old) ? [[old.location.file, entry.location.file]] : [])),
  );
  pairing.byKey(placeOf, (old) =>
    placeOf({ ...old, location: { ...old.location, file: renamed.get(old.location.file) ?? old.location.file } }),
  );
  return pairing.pairs;
}
