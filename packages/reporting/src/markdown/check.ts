import type { AddedDebt, CheckResult } from '@debtmap/model';
import {
  counted,
  describeBase,
  describeGrowth,
  describeLimits,
  describeLines,
  scoreText,
  subjectOf,
} from '../wording.js';
import { findingLine } from './report.js';
import { bullets, code, documentOf, prose, section } from './text.js';

const MAX_FAILURES = 30;

const titleOf = (added: AddedDebt): string =>
  `${code(subjectOf(added.location))} at ${code(`${added.location.file}:${added.location.line}`)}: ${describeGrowth(added)}`;

const briefly = (added: AddedDebt): string => `${titleOf(added)}. ${prose(added.findings[0]?.message ?? '')}`;

export function checkAsMarkdown(result: CheckResult): string {
  const { passed, failures, below_limits, elsewhere, improvements, suppressed, warnings, against } = result;
  const base = prose(describeBase(result));
  return documentOf([
    passed
      ? `## debtmap: no debt over the limits ${base}`
      : `## debtmap: ${counted(failures.length, 'item')} over the limits ${base}`,
    ...failures
      .slice(0, MAX_FAILURES)
      .flatMap((added) => [
        `### ${titleOf(added)}`,
        bullets([`Edited: ${describeLines(added)}`, ...added.findings.slice(0, 10).map(findingLine)]),
        `**What to do:** ${prose(added.action)}`,
      ]),
    ...section('Also over the limits', failures.slice(MAX_FAILURES).map(briefly)),
    ...section('Added, under the limits', below_limits.map(briefly)),
    ...section('In code that was not edited', elsewhere.map(briefly)),
    ...section(
      'Newly suppressed',
      suppressed.map(
        ({ location, rules }) => `${code(`${location.file}:${location.line}`)}: ${rules.map(code).join(', ')}`,
      ),
    ),
    ...section(
      against.kind === 'baseline' ? 'Entries that `debtmap baseline --prune` drops or lowers' : 'Improved',
      improvements.map(
        ({ file, function: name, before_score, after_score }) =>
          `${name === null ? '' : `${code(name)} in `}${code(file)}: ${scoreText(before_score)} to ${after_score === null ? 'none' : scoreText(after_score)}`,
      ),
    ),
    ...section('Warnings', warnings.map(prose)),
    `${describeLimits(result)}.`,
  ]);
}
