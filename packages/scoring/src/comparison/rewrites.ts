// A function that was renamed and rewritten at once shares too little code with its old self to be paired by that.
import type { Report } from '@debtmap/model';
import { groupBy } from '@debtmap/support';
import { indexByTokens, isFile } from '../changes/entry.js';
import { overlapOf } from '../changes/fingerprint.js';
import { isLike } from './names.js';
import type { ReportEntry, Traced } from './sides.js';

/** Fewer runs of words than this are shared by any two functions of one style. */
const MIN_SHARED = 3;

/** A report lists no clean function, unless it was asked to, but its items name their callers and callees. */
export function survivorsIn({ items, functions = [] }: Report): (old: ReportEntry) => boolean {
  // Those names come with no file, so the name of a listed item may well mean that item.
  const listed = new Set(items.map(({ location }) => location.qualified_name));
  const known = new Set([
    ...functions.map(({ file, qualified_name }) => `${file}\0${qualified_name}`),
    ...items.flatMap(({ location, dependencies }) =>
      [...(dependencies?.upstream_callers ?? []), ...(dependencies?.downstream_callees ?? [])].flatMap((name) =>
        listed.has(name) ? [] : `${location.file}\0${name}`,
      ),
    ),
  ]);
  return ({ location }) => known.has(`${location.file}\0${location.qualified_name ?? ''}`);
}

const hasLikeName = (old: ReportEntry, entry: ReportEntry): boolean =>
  isLike(old.location.function ?? '', entry.location.function ?? '');

const sharesCaller = (old: ReportEntry, entry: ReportEntry): boolean =>
  !!old.callers?.some((caller) => entry.callers?.includes(caller));

const sharesWords = ({ fingerprint: old }: ReportEntry, { fingerprint: now }: ReportEntry): boolean =>
  !!old && !!now && overlapOf(old, now).shared >= MIN_SHARED;

const sharesLines = ({ location: old }: ReportEntry, { location: now }: ReportEntry): boolean =>
  old.line <= now.end_line && now.line <= old.end_line;

function isSurelyRewrite(old: ReportEntry, entry: ReportEntry): boolean {
  const count = (...clues: (typeof hasLikeName)[]): number => clues.filter((clue) => clue(old, entry)).length;
  const strong = count(hasLikeName, sharesCaller);
  return old.location.file === entry.location.file && strong > 0 && strong + count(sharesWords, sharesLines) > 1;
}

/** Finds the entries that a function may have become: in its file, of its name, or of a like name with one more clue. */
function candidatesAmong(entries: ReportEntry[]): (old: ReportEntry) => Set<ReportEntry> {
  const byFile = groupBy(entries, ({ location }) => location.file);
  const byName = groupBy(entries, ({ location }) => location.qualified_name);
  const calls = groupBy(
    entries.flatMap((entry) => (entry.callers ?? []).map((caller) => ({ caller, entry }))),
    ({ caller }) => caller,
  );
  const sharingWords = indexByTokens(entries);
  return (old) => {
    const related = [
      ...(old.callers ?? []).flatMap((caller) => calls.get(caller) ?? []).map(({ entry }) => entry),
      ...[...sharingWords(old)].filter((entry) => sharesWords(old, entry)),
    ];
    return new Set([
      ...(byFile.get(old.location.file) ?? []),
      ...(byName.get(old.location.qualified_name) ?? []),
      ...related.filter((entry) => hasLikeName(old, entry)),
    ]);
  };
}

interface Pair {
  gone: Traced;
  fresh: Traced;
  old: ReportEntry;
  entry: ReportEntry;
}

function possiblePairs(changes: Traced[], survives: (old: ReportEntry) => boolean): Pair[] {
  const arrivals = new Map(
    changes.flatMap((fresh) =>
      !fresh.before && fresh.after?.item && !isFile(fresh.after) ? [[fresh.after, fresh]] : [],
    ),
  );
  const candidatesFor = candidatesAmong([...arrivals.keys()]);
  return changes.flatMap((gone) => {
    const { before: old, after, heirs } = gone;
    if (after || !old?.item || isFile(old) || survives(old)) return [];
    return [...candidatesFor(old)].flatMap((entry) => {
      const fresh = arrivals.get(entry);
      // One that mostly came from other code is accounted for.
      return fresh && (heirs.has(entry) || fresh.increase >= entry.score / 2) ? { gone, old, fresh, entry } : [];
    });
  });
}

function join({ gone, fresh, old, entry }: Pair): Traced {
  return {
    ...fresh,
    before: old,
    increase: Math.min(fresh.increase, Math.max(entry.score - old.score, 0)),
    newFindings: fresh.newFindings.filter(({ rule }) => !old.findings.some((finding) => finding.rule === rule)),
    heirs: new Map([...gone.heirs].filter(([heir]) => heir !== entry)),
  };
}

/** Joins the changes that are surely one function. `suspects` has what each other vanished function may have become. */
export function followRewrites(
  traced: Traced[],
  survives: (old: ReportEntry) => boolean,
): { changes: Traced[]; suspects: Map<Traced, ReportEntry[]> } {
  const possible = possiblePairs(traced, survives);
  const likely = possible.filter(({ old, entry }) => isSurelyRewrite(old, entry));
  const uses = groupBy(
    likely.flatMap(({ gone, fresh }) => [gone, fresh]),
    (change) => change,
  );
  const sure = likely.filter(({ gone, fresh }) => uses.get(gone)?.length === 1 && uses.get(fresh)?.length === 1);
  const joined = new Set(sure.flatMap(({ gone, fresh }) => [gone, fresh]));
  // What is known to have gone to an heir counts as left already.
  const open = possible.filter(({ gone, fresh }) => !joined.has(gone) && !joined.has(fresh) && gone.heirs.size === 0);
  return {
    changes: [...traced.filter((change) => !joined.has(change)), ...sure.map(join)],
    suspects: new Map(
      [...groupBy(open, ({ gone }) => gone)].map(([gone, pairs]) => [gone, pairs.map(({ entry }) => entry)]),
    ),
  };
}
