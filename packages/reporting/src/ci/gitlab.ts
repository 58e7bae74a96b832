import type { CheckResult, Report } from '@debtmap/model';
import { jsonChunks } from '../json.js';
import { annotationsOf, titledMessageOf, type Annotation } from './annotations.js';

function severityOf({ level, severity }: Annotation): string {
  if (level === 'error') return severity === 'critical' ? 'critical' : 'major';
  return level === 'warning' ? 'minor' : 'info';
}

/** A GitLab Code Quality report. */
export const renderGitLab = (result: Report | CheckResult): Iterable<string> =>
  jsonChunks(
    annotationsOf(result).map((annotation) => ({
      description: titledMessageOf(annotation),
      check_name: annotation.rule,
      fingerprint: annotation.fingerprint,
      severity: severityOf(annotation),
      location: { path: annotation.file, lines: { begin: annotation.line, end: annotation.endLine } },
    })),
  );
