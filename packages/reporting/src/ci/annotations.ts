// The findings of a report or of a check, in the one shape that the formats for CI services need.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import {
  PRIORITY_FLOORS,
  type AddedDebt,
  type CheckResult,
  type DebtItem,
  type Finding,
  type Report,
} from '@debtmap/model';
import { ungrouped } from '@debtmap/model/internal';
import { describeGrowth, describeLines, isCycle } from '../check-wording.js';
import { describeDeparture, describeOverride, unparsedIn } from '../unseen.js';

export interface Annotation
  extends Pick<Finding, 'rule' | 'severity' | 'message' | 'line'>, Partial<Pick<Finding, 'debt_type' | 'category'>> {
  level: 'error' | 'warning' | 'note';
  /** From the top of the repository, if there is one. */
  file: string;
  endLine: number;
  function: string | null;
  related: NonNullable<Finding['related']>;
  /** Unique, and the same when lines shift. */
  fingerprint: string;
  /** How bad it is, on the scale of scores. */
  weight: number;
  /** It is the weightiest finding of its item. */
  isLead: boolean;
}

const LEVELS = { critical: 'error', high: 'error', medium: 'warning', low: 'note' } as const;

export const isCheck = (result: Report | CheckResult): result is CheckResult => 'failures' in result;

const hashOf = (...parts: (string | number)[]): string =>
  createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 32);

function annotate(item: DebtItem | AddedDebt, folder = ''): Annotation[] {
  const { id, location, findings } = item;
  const score = 'score' in item ? item.score : item.after_score;
  const seen = new Map<string, number>();
  return findings
    .toSorted((left, right) => left.line - right.line)
    .map((each) => {
      const { related = [], ...finding } = each;
      const isLead = each === findings[0];
      // The message tells findings of one rule apart. Its numbers are left out, since they change with any edit.
      const kind =
        finding.rule === 'complexity' ? finding.rule : `${finding.rule} ${finding.message.replace(/\d+/g, '')}`;
      const ordinal = seen.get(kind) ?? 0;
      seen.set(kind, ordinal + 1);
      return {
        ...finding,
        level: LEVELS[finding.severity],
        file: posix.join(folder, location.file),
        endLine: finding.line,
        function: location.qualified_name,
        related: related.map((place) => ({ ...place, file: posix.join(folder, place.file) })),
        fingerprint: hashOf(folder, id, kind, ordinal),
        weight: Math.max(PRIORITY_FLOORS[finding.severity], isLead ? score : 0),
        isLead,
      };
    });
}

function annotateAdded(added: AddedDebt, level: Annotation['level'], folder?: string): Annotation[] {
  const [edited] = added.lines;
  return annotate(added, folder).map((annotation) => {
    if (isCycle(added)) return { ...annotation, level, message: `${annotation.message}. ${added.action}` };
    if (annotation.rule !== 'complexity') return { ...annotation, level };
    // A reviewer sees it beside the diff only if it is on a line of the diff.
    const [line, endLine] = added.status === 'worsened' && edited ? edited : [annotation.line, annotation.line];
    const message = `${annotation.message}: ${describeGrowth(added)}, at ${describeLines(added)}. ${added.action}`;
    return { ...annotation, level, line, endLine, message };
  });
}

/** What a check did not see has no finding, and must show all the same. */
function annotateUnseen(result: CheckResult, folder = ''): Annotation[] {
  const unparsed = unparsedIn(result).map(({ file, line = 1, message, allowed }) => ({
    rule: 'unparsed',
    file,
    from: file,
    line,
    isError: !allowed,
    message: `${posix.join(folder, file)} is not judged: ${message}${allowed ? '' : `. ${describeOverride(result)}`}`,
  }));
  const departed = (result.no_longer_analyzed ?? []).map((each) => ({
    rule: 'no-longer-analyzed',
    file: each.new_file,
    from: each.file,
    line: 1,
    isError: false,
    message: `No longer analyzed: ${describeDeparture(each, (path) => posix.join(folder, path))}`,
  }));
  return [...unparsed, ...departed].map(({ isError, file, from, ...note }) => ({
    ...note,
    level: isError ? 'error' : 'warning',
    severity: isError ? 'critical' : 'medium',
    file: posix.join(folder, file),
    endLine: note.line,
    function: null,
    related: [],
    fingerprint: hashOf(folder, from, file, note.rule),
    weight: isError ? Number.MAX_VALUE : 0,
    isLead: true,
  }));
}

/** A check gives its failures as errors, and the rest of what the change added as notes. */
export function annotationsOf(result: Report | CheckResult): Annotation[] {
  const folder = result.metadata.path_in_repository;
  if (isCheck(result))
    return [
      ...annotateUnseen(result, folder),
      ...result.failures.flatMap((added) => annotateAdded(added, 'error', folder)),
      ...result.below_limits.flatMap((added) => annotateAdded(added, 'note', folder)),
    ];
  const least = PRIORITY_FLOORS[result.metadata.filters.min_severity ?? 'low'];
  // A service follows each alert from run to run, so a group that forms or moves must not change them.
  return ungrouped(result).items.flatMap((item) =>
    annotate(item, folder)
      .filter(({ severity }) => PRIORITY_FLOORS[severity] >= least)
      .map((annotation) =>
        annotation.isLead
          ? { ...annotation, message: `${annotation.message}. ${item.recommendation.action}` }
          : annotation,
      ),
  );
}

export const titledMessageOf = ({ function: name, message }: Annotation): string =>
  name === null ? message : `${name}: ${message}`;
