import type { CheckResult, Report } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { annotationsOf, titledMessageOf, type Annotation } from './annotations.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

const escape = (text: string, marks: RegExp): string => printable(text.replace(marks, encodeURIComponent));
const property = (text: string): string => escape(text, /[%\r\n:,]/g);

const LEVELS = Object.keys(COMMANDS);

/** GitHub shows only the first ten of each level, so no item gets a second one before every item has its first. */
function worstFirst(annotations: Annotation[]): Annotation[] {
  const counts = new Map<string, number>();
  return annotations
    .toSorted((left, right) => right.weight - left.weight)
    .map((annotation) => {
      const key = [annotation.level, annotation.file, annotation.function].join('\0');
      const turn = counts.get(key) ?? 0;
      counts.set(key, turn + 1);
      return { annotation, turn, level: LEVELS.indexOf(annotation.level) };
    })
    .sort((left, right) => left.level - right.level || left.turn - right.turn)
    .map(({ annotation }) => annotation);
}

/** Workflow commands, which GitHub Actions turns into annotations. */
export function* renderGitHub(result: Report | CheckResult): Generator<string> {
  for (const annotation of worstFirst(annotationsOf(result))) {
    const { level, file, line, endLine, rule } = annotation;
    const place = `file=${property(file)},line=${line},endLine=${endLine},title=${property(`debtmap ${rule}`)}`;
    yield `::${COMMANDS[level]} ${place}::${escape(titledMessageOf(annotation), /[%\r\n]/g)}\n`;
  }
}
