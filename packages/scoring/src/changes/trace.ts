// What happened to each entry, with debt that only moved between entries told from debt that is new.
import { groupBy } from '@debtmap/support';
import { indexByTokens, isFile, type Entry } from './entry.js';
import { overlapOf, withoutLayout } from './fingerprint.js';
import { pairEntries } from './pairing.js';

export interface Change<Old extends Entry = Entry, New extends Entry = Entry> {
  before?: Old;
  after?: New;
  /** Its words or its nesting differ, or it has only one side. */
  isEdited: boolean;
  /** The growth of its score that no other entry's loss explains. */
  increase: number;
  /** Those that came from no other entry. */
  newFindings: New['findings'];
  /** The entries that took over some of its code, with the score that went to each. */
  heirs: Map<New, number>;
}

/** The share of the smaller text that two must have in common for code to have moved between them. */
const MOVED = 0.4;

/** A file holds all of its findings, so one that is waived must not excuse those that are added to the file later. */
export const COUNTED_RULE = 'unchecked-code';

/** The findings of `entry` beyond those of the same rule in `other`. Those that `other` has no twin of come first. */
function findingsBeyond<Known extends Entry>(entry: Known | undefined, other: Entry | undefined): Known['findings'] {
  if (!entry) return [];
  const keyOf = ({ text, location }: Entry, { rule, line = 0, message = '' }: Entry['findings'][number]): string =>
    `${rule} ${text ? withoutLayout(text[line - location.line] ?? '') : message}`;
  const twins = groupBy(other?.findings ?? [], (finding) => (other ? keyOf(other, finding) : ''));
  const known = groupBy(other?.findings ?? [], ({ rule }) => rule);
  return [...groupBy(entry.findings, ({ rule }) => rule)].flatMap(([rule, findings]) => {
    const excess =
      other?.suppressed.includes(rule) && rule !== COUNTED_RULE ? 0 : findings.length - (known.get(rule)?.length ?? 0);
    return excess > 0 ? findings.filter((finding) => !twins.get(keyOf(entry, finding))?.pop()).slice(-excess) : [];
  });
}

export function sharesCode(source: Entry, heir: Entry): boolean {
  if (!source.fingerprint || !heir.fingerprint) return false;
  const { shared, left, right } = overlapOf(source.fingerprint, heir.fingerprint);
  // A stored sample of a long function may hold nothing of a short one.
  return Math.min(left, right) === 0
    ? source.location.file === heir.location.file && isFile(source) === isFile(heir)
    : shared >= MOVED * Math.min(left, right);
}

interface Loss<New extends Entry> {
  score: number;
  findings: Entry['findings'];
  heirs: Map<New, number>;
}

function inherit<New extends Entry>(change: Change<Entry, New>, heir: New, source: Entry, loss: Loss<New>): void {
  const isOneKind = isFile(source) === isFile(heir);
  const remaining = change.newFindings.filter(({ rule, message }) => {
    // A file holds the words of all its functions, so only the finding itself can show a move between the two.
    const index = loss.findings.findIndex((lost) => lost.rule === rule && (isOneKind || lost.message === message));
    return index < 0 || loss.findings.splice(index, 1).length === 0;
  });
  // Top-level code that is wrapped in a function takes its score along, but a deleted file pays for nothing else.
  const amount = isOneKind || remaining.length < change.newFindings.length ? Math.min(loss.score, change.increase) : 0;
  change.newFindings = remaining;
  if (amount <= 0) return;
  loss.score -= amount;
  change.increase -= amount;
  loss.heirs.set(heir, amount);
}

function followMovedCode<Old extends Entry, New extends Entry>(changes: Change<Old, New>[]): void {
  const losses = new Map<Old, Loss<New>>();
  for (const { before, after, isEdited, heirs } of changes) {
    if (!before || !isEdited) continue;
    const loss = {
      score: Math.max(before.score - (after?.score ?? 0), 0),
      findings: findingsBeyond(before, after),
      heirs,
    };
    if (loss.score > 0 || loss.findings.length > 0) losses.set(before, loss);
  }
  const sharingWords = indexByTokens(losses.keys());
  const byFile = groupBy(losses.keys(), ({ location }) => location.file);
  // Debt first, so that a harmless helper does not use up what its hard sibling needs.
  const gains = changes
    .filter(({ isEdited, increase, newFindings }) => isEdited && (increase > 0 || newFindings.length > 0))
    .sort((left, right) => right.increase - left.increase);
  for (const change of gains) {
    const { before, after } = change;
    if (!after) continue;
    for (const source of new Set([...(byFile.get(after.location.file) ?? []), ...sharingWords(after)])) {
      const loss = losses.get(source);
      if (loss && source !== before && sharesCode(source, after)) inherit(change, after, source, loss);
    }
  }
}

export function traceChanges<Old extends Entry, New extends Entry>(before: Old[], after: New[]): Change<Old, New>[] {
  const pairs = pairEntries(before, after);
  const continued = new Set(pairs.values());
  const changeOf = (old: Old | undefined, entry: New | undefined): Change<Old, New> => ({
    before: old,
    after: entry,
    isEdited: !old?.fingerprint || old.fingerprint.hash !== entry?.fingerprint?.hash,
    increase: Math.max((entry?.score ?? 0) - (old?.score ?? 0), 0),
    newFindings: findingsBeyond(entry, old),
    heirs: new Map(),
  });
  const changes = [
    ...after.map((entry) => changeOf(pairs.get(entry), entry)),
    ...before.filter((old) => !continued.has(old)).map((old) => changeOf(old, undefined)),
  ];
  followMovedCode(changes);
  return changes;
}

/** Its score now, with what went on to other entries. */
export const remainderOf = ({ after, heirs }: Change): number =>
  [...heirs.values()].reduce((total, amount) => total + amount, after?.findings.length ? after.score : 0);
