// Whether a change added debt past the limits.
import {
  PRIORITIES,
  type AddedDebt,
  type CheckResult,
  type Config,
  type DebtType,
  type Finding,
  type Priority,
} from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import { round } from '../factors.js';
import { findAddedCycles, type AddedCycle, type CycleClues } from './cycles.js';
import { CYCLE_RULE, isFile, type CurrentEntry, type Entry } from './entry.js';
import { overlapOf, withoutLayout } from './fingerprint.js';
import { COUNTED_RULE, remainderOf, traceChanges, type Change } from './trace.js';

/** Without the advice, which is worked out only for what is shown. */
type Added = Omit<AddedDebt, 'action'> & Partial<Pick<AddedDebt, 'action'>>;

export interface Verdict extends Pick<CheckResult, 'improvements' | 'suppressed'> {
  failures: Added[];
  below_limits: Added[];
  elsewhere: Added[];
  changes: Change<Entry, CurrentEntry>[];
}

/** The score measures these, so their severity adds nothing to it. */
const MEASURED = new Set<DebtType>(['ComplexityHotspot', 'GodObject', 'DeadCode']);
/** Less than this is the rounding of a few lines. */
const NOTICEABLE = 1;

/** The lines that the earlier text does not have, with those between them that hold only layout. */
function editedLinesOf(before: Entry | undefined, { location, text }: Entry): [number, number][] {
  const known = groupBy(before?.text ?? [], withoutLayout);
  const ranges: [number, number][] = [];
  let isOpen = false;
  (before?.text && text ? text : []).forEach((source, index) => {
    const [words, line, last] = [withoutLayout(source), location.line + index, ranges.at(-1)];
    if (words === '') return;
    const isNew = known.get(words)?.pop() === undefined;
    if (isNew && isOpen && last) last[1] = line;
    else if (isNew) ranges.push([line, line]);
    isOpen = isNew;
  });
  return ranges.length > 0 ? ranges : [[location.line, location.end_line]];
}

/** A class that one more method tips over the limit owes most of its score to the code that it had. */
function ownIncreaseOf({ before, increase, newFindings }: Change, after: Entry): number {
  if (!before?.fingerprint || !after.fingerprint || !newFindings.some(({ debt_type }) => debt_type === 'GodObject'))
    return increase;
  const { shared, right } = overlapOf(before.fingerprint, after.fingerprint);
  return increase * Math.min(2 * (1 - shared / Math.max(right, 1)), 1);
}

const reaches = (severity: Priority, { min_severity }: Config['check']): boolean =>
  min_severity !== 'none' && PRIORITIES.indexOf(severity) <= PRIORITIES.indexOf(min_severity);

function isOverLimits(
  { increase, after_score }: Added,
  fresh: Finding[],
  entry: Entry,
  limits: Config['check'],
): boolean {
  // A file's findings have nothing to do with each other, so those that it had must not count against a new one.
  const weight = isFile(entry) ? increase : after_score;
  if (increase > 0 && increase >= limits.min_increase && weight >= limits.min_score) return true;
  return (
    entry.context === 'production' &&
    fresh.some(({ debt_type, severity }) => !MEASURED.has(debt_type) && reaches(severity, limits))
  );
}

function describeAdded(change: Change<Entry, CurrentEntry>, after: CurrentEntry): Added | undefined {
  const { before, newFindings } = change;
  const increase = round(ownIncreaseOf(change, after));
  const grown = increase >= NOTICEABLE ? after.findings.filter(({ debt_type }) => MEASURED.has(debt_type)) : [];
  const findings = after.findings.filter((finding) => grown.includes(finding) || newFindings.includes(finding));
  // A suppression that is taken away shows debt that was there.
  if (findings.every(({ rule }) => rule !== COUNTED_RULE && before?.suppressed.includes(rule))) return undefined;
  return {
    id: after.id,
    status: before ? 'worsened' : 'new',
    location: after.location,
    before_score: before?.score ?? null,
    after_score: after.score,
    increase,
    findings,
    lines: editedLinesOf(before, after),
  };
}

function improvementOf(change: Change): Verdict['improvements'] {
  const { before, after } = change;
  const countIn = (entry: Entry | undefined, rule: string): number =>
    entry?.findings.filter((finding) => finding.rule === rule).length ?? 0;
  const mayBeHidden = (rule: string): boolean =>
    !before?.suppressed.includes(rule) || countIn(after, rule) < countIn(before, rule);
  if (!before?.findings.length || after?.suppressed.some(mayBeHidden)) return [];
  const left = round(remainderOf(change));
  const isGone = left === 0 && !after?.findings.length;
  if (!isGone && before.score - left < NOTICEABLE) return [];
  const { file, qualified_name } = before.location;
  return [{ file, function: qualified_name, before_score: before.score, after_score: isGone ? null : left }];
}

/** What a change can be blamed for. */
export interface Authorship {
  files: Set<string>;
  /** Lines that it did not write, though the old side does not show them: from a merge, or from a file that did not parse. */
  foreignLines: string[];
}

/** This share of edited lines being someone else's makes the edit theirs. */
const FOREIGN = 0.8;

function authorshipTest(authorship: Authorship | undefined): (entry: Entry, lines: Added['lines']) => boolean {
  const unclaimed = groupBy(authorship?.foreignLines ?? [], withoutLayout);
  const claimed = new Set<string>();
  // Each foreign line excuses one place, so that a copy of it is the change's own.
  const isForeign = (place: string, words: string): boolean => {
    if (!claimed.has(place) && unclaimed.get(words)?.pop() !== undefined) claimed.add(place);
    return claimed.has(place);
  };
  return (entry, lines) => {
    const [{ file, line }, text = []] = [entry.location, entry.text];
    if (authorship && !authorship.files.has(file)) return false;
    const edited = lines
      .flatMap(([first, last]) =>
        text
          .slice(first - line, last - line + 1)
          .map((source, index) => ({ place: `${file}:${first + index}`, words: withoutLayout(source) })),
      )
      .filter(({ words }) => words !== '');
    // A file's lines are also its functions', which need the claim.
    const foreign = edited.filter(({ place, words }) =>
      isFile(entry) ? unclaimed.has(words) : isForeign(place, words),
    );
    return foreign.length <= FOREIGN * edited.length;
  };
}

type VerdictList = 'failures' | 'below_limits' | 'elsewhere';

function cluesFrom(before: Entry[], authorship: Authorship | undefined): CycleClues {
  const known = new Set(before.map(({ location }) => location.file));
  const foreign = new Set(authorship?.foreignLines.map(withoutLayout));
  const isTouched = (file: string): boolean => authorship?.files.has(file) ?? true;
  return {
    existed: (file) => known.has(file) || !isTouched(file),
    suspicionOf: ({ location, text }, line) => {
      const source = text?.[line - location.line];
      return Number(isTouched(location.file) && !(source && foreign.has(withoutLayout(source))));
    },
  };
}

function listForCycle({ entry, finding, isOwn, isDrawnIn }: AddedCycle, limits: Config['check']): VerdictList {
  if (!isOwn) return 'elsewhere';
  // A short cycle weighs little in a ranking, but the moment that it closes is the one cheap time to undo it.
  const severity = finding.severity === 'medium' ? 'high' : finding.severity;
  return entry.context === 'production' && !isDrawnIn && reaches(severity, limits) ? 'failures' : 'below_limits';
}

/** A cycle that is cut is one improvement, however many files it had. */
function improvementsIn(changes: Change[]): Verdict['improvements'] {
  const cut = new Set<string>();
  const isRepeat = ({ cycle, findings }: Entry): boolean =>
    cycle !== undefined && findings.length === 1 && cut.size === cut.add(cycle).size;
  return changes
    .flatMap((change) => improvementOf(change).filter(() => !change.before || !isRepeat(change.before)))
    .sort((left, right) => right.before_score - left.before_score);
}

export function judgeChange(
  before: Entry[],
  after: CurrentEntry[],
  limits: Config['check'],
  authorship?: Authorship,
  clues = cluesFrom(before, authorship),
): Verdict {
  const isOwn = authorshipTest(authorship);
  const changes = traceChanges(before, after);
  const improvements = improvementsIn(changes);
  const verdict: Verdict = { failures: [], below_limits: [], elsewhere: [], improvements, suppressed: [], changes };
  for (const cycle of findAddedCycles(changes, clues)) verdict[listForCycle(cycle, limits)].push(cycle.added);
  for (const change of changes.sort((left, right) => right.increase - left.increase)) {
    const { before: old, after: entry, isEdited } = change;
    if (!entry) continue;
    const rules = entry.suppressed.filter((rule) => !old?.suppressed.includes(rule));
    if (authorship?.files.has(entry.location.file) && rules.length > 0)
      verdict.suppressed.push({ location: entry.location, rules });
    change.newFindings = change.newFindings.filter(({ rule }) => rule !== CYCLE_RULE);
    const added = describeAdded(change, entry);
    if (!added) continue;
    if (!isEdited || !isOwn(entry, added.lines)) verdict.elsewhere.push(added);
    else verdict[isOverLimits(added, change.newFindings, entry, limits) ? 'failures' : 'below_limits'].push(added);
  }
  return verdict;
}
