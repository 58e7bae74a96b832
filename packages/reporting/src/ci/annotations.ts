// The findings of a report or of a check, in the one shape that the formats for CI services need.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { AddedDebt, CheckResult, DebtItem, Finding, Report } from '@debtmap/model';
import { describeWayOn, unparsedIn } from '../unseen.js';
import { describeGrowth, describeLines } from '../wording.js';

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
}

const LEVELS = { critical: 'error', high: 'error', medium: 'warning', low: 'note' } as const;

export const isCheck = (result: Report | CheckResult): result is CheckResult => 'failures' in result;

const hashOf = (...parts: (string | number)[]): string =>
  createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 32);

function annotate({ id, location, findings }: DebtItem | AddedDebt, folder = ''): Annotation[] {
  const seen = new Map<string, number>();
  return findings
    .toSorted((left, right) => left.line - right.line)
    .map(({ related = [], ...finding }) => {
      // Its words tell it from its like. Figures and lines in them change with any edit.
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
      };
    });
}

function annotateAdded(added: AddedDebt, level: Annotation['level'], folder?: string): Annotation[] {
  const [edited] = added.lines;
  return annotate(added, folder).map((annotation) => {
    if (annotation.rule !== 'complexity') return { ...annotation, level };
    // A reviewer sees it beside the diff only if it is on a line of the diff.
    const [line, endLine] = added.status === 'worsened' && edited ? edited : [annotation.line, annotation.line];
    const message = `${annotation.message}: ${describeGrowth(added)}, at ${describeLines(added)}. ${added.action}`;
    return { ...annotation, level, line, endLine, message };
  });
}

/** What a check did not see has no finding, and must show all the same. */
function annotateUnseen(result: CheckResult, folder = ''): Annotation[] {
  const notes = unparsedIn(result).map(({ file, line = 1, message, allowed }) => ({
    rule: 'unparsed',
    file,
    line,
    isError: !allowed,
    message: `${posix.join(folder, file)} is not judged: ${message}${allowed ? '' : `. ${describeWayOn(result)}`}`,
  }));
  return notes.map(({ isError, file, ...note }) => ({
    ...note,
    level: isError ? 'error' : 'warning',
    severity: isError ? 'critical' : 'medium',
    file: posix.join(folder, file),
    endLine: note.line,
    function: null,
    related: [],
    fingerprint: hashOf(folder, file, note.rule),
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
  return result.items.flatMap((item) =>
    annotate(item, folder).map((annotation) =>
      annotation.rule === item.findings[0]?.rule && annotation.line === item.findings[0].line
        ? { ...annotation, message: `${annotation.message}. ${item.recommendation.action}` }
        : annotation,
    ),
  );
}

export const titledMessageOf = ({ function: name, message }: Annotation): string =>
  name === null ? message : `${name}: ${message}`;
