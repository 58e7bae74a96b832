import type { AddedDebt, CheckResult } from '@debtmap/model';
import { cannotJudge, describeDeparture, describeGap, describeObstacle, describeWayOn, unparsedIn } from '../unseen.js';
import {
  counted,
  describeBase,
  describeGrowth,
  describeLimits,
  describeLines,
  isCycle,
  scoreText,
  subjectOf,
} from '../wording.js';
import { findingLine } from './report.js';
import { bullets, code, documentOf, prose, section } from './text.js';

const MAX_FAILURES = 30;
const MAX_MEMBERS = 30;

const titleOf = (added: AddedDebt): string =>
  `${code(subjectOf(added.location))} at ${code(`${added.location.file}:${added.location.line}`)}: ${describeGrowth(added)}`;

const briefly = (added: AddedDebt): string => `${titleOf(added)}. ${prose(added.findings[0]?.message ?? '')}`;

function membersOf(added: AddedDebt): string[] {
  if (!isCycle(added)) return [];
  const members = added.findings
    .flatMap(({ related = [] }) => related)
    .map(({ file, line }) => code(`${file}:${line}`));
  const more = members.length > MAX_MEMBERS ? ` and ${members.length - MAX_MEMBERS} more` : '';
  return [`Its other files: ${members.slice(0, MAX_MEMBERS).join(', ')}${more}`];
}

function headlineOf(result: CheckResult): string {
  const { length } = result.failures;
  const over = `${length > 0 ? counted(length, 'item') : 'no debt'} over the limits ${prose(describeBase(result))}`;
  if (!cannotJudge(result)) return over + describeGap(result);
  return `cannot judge, since ${describeObstacle(result)}${length > 0 ? `; ${over}` : ''}`;
}

export function checkAsMarkdown(result: CheckResult): string {
  const { failures, below_limits, elsewhere, improvements, suppressed, warnings, against } = result;
  return documentOf([
    `## debtmap: ${headlineOf(result)}`,
    ...section(
      'Not judged',
      unparsedIn(result).map(({ file, line = 1, message }) => `${code(`${file}:${line}`)}: ${prose(message)}`),
    ),
    cannotJudge(result) ? prose(describeWayOn(result)) : '',
    ...failures
      .slice(0, MAX_FAILURES)
      .flatMap((added) => [
        `### ${titleOf(added)}`,
        bullets([
          `Edited: ${describeLines(added)}`,
          ...added.findings.slice(0, 10).map(findingLine),
          ...membersOf(added),
        ]),
        `**What to do:** ${prose(added.action)}`,
      ]),
    ...section('Also over the limits', failures.slice(MAX_FAILURES).map(briefly)),
    ...section('Added, under the limits', below_limits.map(briefly)),
    ...section('In code that was not edited', elsewhere.map(briefly)),
    ...section(
      'No longer analyzed',
      (result.no_longer_analyzed ?? []).map((each) => describeDeparture(each, code, code)),
    ),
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
