// Why an item's debt left the later report, if not because it was fixed.
import type { Report } from '@debtmap/model';
import { describeLocation, isFile } from '../changes/entry.js';
import { remainderOf, sharesCode } from '../changes/trace.js';
import { differingKeys, newDoubtsOf } from './differences.js';
import { byNarrowedRules } from './newer-rules.js';
import { isComplete, type ReportEntry, type Traced } from './sides.js';
import type { Excuse, Unseen } from './unseen.js';

/** Debt of which this share is left has not really gone. */
export const MOSTLY = 0.7;

const MAX_SUSPECTS = 3;

/** The settings that can silence a rule without turning it off. */
const GOVERNED_BY: Partial<Record<string, RegExp>> = {
  'dead-code': /^(?:dead_code|external_api|languages)\./,
  'god-object': /^god_object_detection\./,
  'long-function': /^thresholds\.max_function_length/,
  'long-file': /^thresholds\.max_file_length/,
  'deep-nesting': /^thresholds\.max_nesting/,
  'long-parameter-list': /^thresholds\.max_parameters/,
  duplication: /^thresholds\.duplication/,
};

/** What looks like a rename is not one if a function of the old name is left to call it. */
const isBehindItsOldName = ({ location: old }: ReportEntry, { location, item }: ReportEntry): boolean =>
  old.qualified_name !== location.qualified_name &&
  !!item?.dependencies?.upstream_callers.includes(old.qualified_name ?? '');

const lostRulesOf = (old: ReportEntry, entry: ReportEntry | undefined): string[] =>
  [...new Set(old.findings.map(({ rule }) => rule))].filter(
    (rule) => !entry?.findings.some((kept) => kept.rule === rule),
  );

function bySuppression(old: ReportEntry, { after }: Traced): Excuse {
  const hidden = (after?.suppressed ?? []).filter((rule) =>
    old.suppressed.includes(rule)
      ? lostRulesOf(old, after).includes(rule)
      : old.findings.some((finding) => finding.rule === rule),
  );
  return hidden.length > 0 ? { reason: 'Suppressed', description: `${hidden.join(', ')} is suppressed` } : undefined;
}

const lengthOf = (entry: ReportEntry | undefined): number =>
  entry ? entry.location.end_line - entry.location.line + 1 : 0;

/** `shelters` are the entries that grew while a suppression covers them. */
function byMoveIntoSuppression(old: ReportEntry, { after, isEdited }: Traced, shelters: ReportEntry[]): Excuse {
  const lost = isEdited ? lostRulesOf(old, after) : [];
  for (const shelter of lost.length > 0 ? shelters : []) {
    const hidden = lost.filter((rule) => shelter.suppressed.includes(rule));
    if (hidden.length > 0 && shelter !== after && sharesCode(old, shelter))
      return {
        reason: 'Suppressed',
        description: `Its code moved into ${describeLocation(shelter)}, where ${hidden.join(', ')} is suppressed`,
      };
  }
  return undefined;
}

const byContext = (old: ReportEntry, { after }: Traced): Excuse =>
  after?.item && after.context !== 'production' && old.context === 'production'
    ? { reason: 'Ignored', description: `It now counts as ${after.context} code` }
    : undefined;

function byDisplacement(old: ReportEntry, change: Traced): Excuse {
  const { after, heirs } = change;
  // Among near copies, one may grow by a line as another shrinks.
  const hasMoved = [...heirs.values()].reduce((total, amount) => total + amount, 0) >= old.score / 10;
  const into = [...(after && isBehindItsOldName(old, after) ? [after] : []), ...(hasMoved ? heirs.keys() : [])];
  return into.length > 0 && remainderOf(change) >= MOSTLY * old.score
    ? { reason: 'Displaced', description: `Its debt moved into ${into.map(describeLocation).join(', ')}` }
    : undefined;
}

function byRewrite(suspects: ReportEntry[] = []): Excuse {
  const names = [
    ...suspects.slice(0, MAX_SUSPECTS).map(describeLocation),
    ...(suspects[MAX_SUSPECTS] ? ['another'] : []),
  ];
  return (
    suspects[0] && {
      reason: 'Unsure',
      description: `It may have been rewritten as ${names.join(' or ')}`,
      isInTotal: true,
    }
  );
}

/** What is known beside the two reports. */
interface Clues {
  unseen: Unseen;
  /** Whether the later report shows that a function is still where it was. */
  survives: (old: ReportEntry) => boolean;
  suspects: Map<Traced, ReportEntry[]>;
  changes: Traced[];
}

export class Excuses {
  private readonly settings: string[];
  private readonly shelters: ReportEntry[];
  /** The files of which a function now counts as a test or the like. */
  private readonly demoted = new Map<string, Excuse>();

  constructor(
    private readonly before: Report,
    private readonly after: Report,
    private readonly clues: Clues,
  ) {
    this.settings = differingKeys(before.metadata.settings, after.metadata.settings);
    this.shelters = clues.changes.flatMap(({ before: old, after: entry }) =>
      entry?.suppressed.length && lengthOf(entry) > lengthOf(old) ? entry : [],
    );
    for (const change of clues.changes) {
      const excuse = change.before && byContext(change.before, change);
      if (change.before && excuse) this.demoted.set(change.before.location.file, excuse);
    }
  }

  for(change: Traced): Excuse {
    const { before: old, after: entry } = change;
    if (!old) return undefined;
    const excuse =
      bySuppression(old, change) ??
      byMoveIntoSuppression(old, change, this.shelters) ??
      byContext(old, change) ??
      byDisplacement(old, change);
    if (excuse || (entry?.item && entry.score >= old.score)) return excuse;
    // A file's own item leaves the report when the file becomes a test.
    const withItsFunctions = isFile(old) && !entry ? this.demoted.get(old.location.file) : undefined;
    return (
      withItsFunctions ??
      this.bySettings(old, change) ??
      this.byUnseenCode(old, change) ??
      this.byAbsence(old, change) ??
      byNarrowedRules([this.before, this.after], change, lostRulesOf(old, entry))
    );
  }

  /** Whether the totals may have fallen for a reason that no listed item shows. */
  mayHideDebt(): boolean {
    const { before, after, settings } = this;
    const { newlyUnread, newlyUnranked } = this.clues.unseen;
    const scopeOf = ({ metadata: { paths, path_in_repository, rules } }: Report): string =>
      JSON.stringify([paths, path_in_repository, rules]);
    const isNarrower =
      newlyUnranked.length + settings.length + newDoubtsOf(before, after).length > 0 ||
      after.suppressed.length > before.suppressed.length ||
      scopeOf(before) !== scopeOf(after);
    return newlyUnread.length > 0 || (isNarrower && !(isComplete(before) && isComplete(after)));
  }

  private isSilenced({ item }: ReportEntry, rule: string): boolean {
    const { rules, thresholds } = this.after.metadata;
    if (!rules.includes(rule) || (rule === 'dead-code' && newDoubtsOf(this.before, this.after).length > 0)) return true;
    return rule === 'complexity' && item
      ? item.metrics.cyclomatic_complexity <= thresholds.cyclomatic &&
          item.metrics.cognitive_complexity <= thresholds.cognitive
      : this.settings.some((key) => GOVERNED_BY[rule]?.test(key));
  }

  private bySettings(old: ReportEntry, { after, isEdited }: Traced): Excuse {
    const lost = lostRulesOf(old, after);
    const silenced = lost.filter((rule) => this.isSilenced(old, rule));
    if (silenced.length > 0 && (silenced.length === lost.length || !isEdited))
      return { reason: 'Settings', description: `The settings no longer report ${silenced.join(', ')} here` };
    return !isEdited && this.settings.length > 0 && old.item?.metrics.coverage === after?.item?.metrics.coverage
      ? { reason: 'Settings', description: 'Its code is the same, and the settings are not' }
      : undefined;
  }

  /** A function that is still listed was read whole. A file, or a finding that spans several, may not have been. */
  private byUnseenCode(old: ReportEntry, { after }: Traced): Excuse {
    const lost = lostRulesOf(old, after);
    const related = old.findings.flatMap(({ rule, related: places = [] }) => (lost.includes(rule) ? places : []));
    const own = after?.item && !isFile(old) ? [] : [after?.item ? after.location : old.location];
    // Losing a twin explains the loss of that finding alone.
    const isAllShared = old.findings.every(({ rule, related: places }) => !lost.includes(rule) || places?.length);
    return [...own, ...(isAllShared ? related : [])].map(({ file }) => this.clues.unseen.of(file)).find(Boolean);
  }

  private byAbsence(old: ReportEntry, change: Traced): Excuse {
    const { unseen, survives, suspects } = this.clues;
    if (change.after?.item) return undefined;
    if (!isComplete(this.after)) return { reason: 'Filtered', description: 'The filters may hide it', isInTotal: true };
    if (change.after || survives(old)) return undefined;
    return unseen.hidingPlaceFor(old.location.file) ?? byRewrite(suspects.get(change));
  }
}
