import type { CheckResult, Report } from '@debtmap/model';
import { printable } from '../printable.js';
import { annotationsOf, titledMessageOf } from './annotations.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

const escape = (text: string, marks: RegExp): string => printable(text.replace(marks, encodeURIComponent));
const property = (text: string): string => escape(text, /[%\r\n:,]/g);

/** Workflow commands, which GitHub Actions turns into annotations. */
export function* renderGitHub(result: Report | CheckResult): Generator<string> {
  for (const annotation of annotationsOf(result)) {
    const { level, file, line, endLine, rule } = annotation;
    const place = `file=${property(file)},line=${line},endLine=${endLine},title=${property(`debtmap ${rule}`)}`;
    yield `::${COMMANDS[level]} ${place}::${escape(titledMessageOf(annotation), /[%\r\n]/g)}\n`;
  }
}
