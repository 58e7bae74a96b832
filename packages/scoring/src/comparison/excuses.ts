// Why an item's debt left the later report, if not because it was fixed.
import { posix } from 'node:path';
import type { Caveat, Report } from '@debtmap/model';
import { describeLocation } from '../changes/entry.js';
import { remainderOf, type Change } from '../changes/trace.js';
import { differingKeys, newDoubtsOf } from './differences.js';
import { isComplete, type ReportEntry } from './sides.js';

/** Debt of which this share is left has not really gone. */
export const MOSTLY = 0.7;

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

const UNREAD = new Set(['parse_error', 'unreadable', 'binary', 'too_large', 'too_deep', 'internal_error']);
const baseNameOf = (file: string): string => file.replace(/^.*\//, '');

/** What looks like a rename is not one if a function of the old name is left to call it. */
const isBehindItsOldName = ({ location: old }: ReportEntry, { location, item }: ReportEntry): boolean =>
  old.qualified_name !== location.qualified_name &&
  !!item?.dependencies?.upstream_callers.includes(old.qualified_name ?? '');

type Excuse = { reason: Caveat; description: string } | undefined;

/** Whether the later report looked where a file of the earlier one lies. */
function isInScope(file: string, { metadata: old }: Report, { metadata: now }: Report): boolean {
  const isInGit = old.path_in_repository !== undefined && now.path_in_repository !== undefined;
  const [from = '', to = ''] = [old, now].map((each) =>
    posix.join('/', (isInGit ? each.path_in_repository : each.project_root)?.replaceAll('\\', '/') ?? ''),
  );
  const holds = (folder: string, path: string): boolean => !/^\.\.(?:\/|$)/.test(posix.relative(folder, path));
  // Two folders of which neither holds the other are two copies of one project.
  const root = holds(from, to) || holds(to, from) ? to : from;
  return now.paths.some((path) => holds(posix.join(root, path), posix.join(from, file)));
}

type Traced = Change<ReportEntry, ReportEntry>;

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

export class Excuses {
  private readonly settings: string[];
  private readonly unread: Set<string>;
  private readonly unranked: Map<string, Report['unranked_files'][number]>;
  private readonly ranked: Set<string>;

  constructor(
    private readonly before: Report,
    private readonly after: Report,
  ) {
    this.settings = differingKeys(before.metadata.settings, after.metadata.settings);
    this.unread = new Set(after.diagnostics.flatMap(({ file, kind }) => (UNREAD.has(kind) ? file : [])));
    this.ranked = new Set(after.items.map(({ location }) => location.file));
    const known = new Set(before.unranked_files.map(({ file }) => file));
    // By name too, for a file that was moved into such a folder.
    this.unranked = new Map(
      after.unranked_files
        .filter(({ file }) => !known.has(file))
        .flatMap((entry) => [entry.file, baseNameOf(entry.file)].map((key) => [key, entry])),
    );
  }

  for(change: Traced): Excuse {
    const { before: old, after: entry } = change;
    if (!old) return undefined;
    const excuse = bySuppression(old, change) ?? byContext(old, change) ?? byDisplacement(old, change);
    if (excuse || (entry?.item && entry.score >= old.score)) return excuse;
    return this.bySettings(old, change) ?? (entry?.item ? undefined : this.byAbsence(old));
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

  private byAbsence({ location: { file } }: ReportEntry): Excuse {
    if (!isInScope(file, this.before, this.after))
      return { reason: 'Ignored', description: `${file} is outside the paths of the later report` };
    const folder = [...file.matchAll(/\//g)]
      .map(({ index }) => this.unranked.get(file.slice(0, index + 1)))
      .find(Boolean);
    const left =
      folder ?? this.unranked.get(file) ?? (this.ranked.has(file) ? undefined : this.unranked.get(baseNameOf(file)));
    if (left) return { reason: 'Ignored', description: `${left.file} is now ${left.reason}` };
    if (this.unread.has(file)) return { reason: 'Unparsed', description: `${file} could not be analyzed in full` };
    return isComplete(this.after) ? undefined : { reason: 'Filtered', description: 'The filters may hide it' };
  }
}
