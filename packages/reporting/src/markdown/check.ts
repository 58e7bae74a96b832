import type { AddedDebt, CheckResult } from '@debtmap/model';
import { andMore } from '@debtmap/support';
import { describeBase, describeGrowth, describeLimits, describeLines, isCycle } from '../check-wording.js';
import { amount, scoreText } from '../figures.js';
import { subjectOf } from '../item-wording.js';
import {
  cannotJudge,
  describeDeparture,
  describeGap,
  describeObstacle,
  describeOverride,
  unparsedIn,
} from '../unseen.js';
import { findingLine } from './report.js';
import { bullets, code, documentOf, prose, section } from './text.js';

const MAX_FAILURES = 30;
const MAX_MEMBERS = 30;

const placeOf = ({ file, line = 1 }: { file: string; line?: number }): string => code(`${file}:${line}`);

const titleOf = (added: AddedDebt): string =>
  `${code(subjectOf(added.location))} at ${placeOf(added.location)}: ${describeGrowth(added)}`;

const briefly = (added: AddedDebt): string => `${titleOf(added)}. ${prose(added.findings[0]?.message ?? '')}`;

function membersOf(added: AddedDebt): string[] {
  if (!isCycle(added)) return [];
  const members = added.findings.flatMap(({ related = [] }) => related.map(placeOf));
  return [`Its other files: ${andMore(members, MAX_MEMBERS)}`];
}

function headlineOf(result: CheckResult): string {
  const { length } = result.failures;
  const over = `${length > 0 ? amount(length, 'item') : 'no debt'} over the limits ${prose(describeBase(result))}`;
  if (!cannotJudge(result)) return over + describeGap(result);
  return `cannot judge, since ${describeObstacle(result)}${length > 0 ? `; ${over}` : ''}`;
}

const failureBlocks = (added: AddedDebt): string[] => [
  `### ${titleOf(added)}`,
  bullets([`Edited: ${describeLines(added)}`, ...added.findings.slice(0, 10).map(findingLine), ...membersOf(added)]),
  `**What to do:** ${prose(added.action)}`,
];

const improvementLine = ({
  file,
  function: name,
  before_score,
  after_score,
}: CheckResult['improvements'][number]): string =>
  `${name === null ? '' : `${code(name)} in `}${code(file)}: ${scoreText(before_score)} to ${after_score === null ? 'none' : scoreText(after_score)}`;

export function checkAsMarkdown(result: CheckResult): string {
  const { failures, below_limits, elsewhere, improvements, suppressed, warnings, against } = result;
  const improved = against.kind === 'baseline' ? 'Entries that `debtmap baseline --prune` drops or lowers' : 'Improved';
  return documentOf([
    `## debtmap: ${headlineOf(result)}`,
    section('Not judged', unparsedIn(result), (each) => `${placeOf(each)}: ${prose(each.message)}`),
    cannotJudge(result) && prose(describeOverride(result)),
    ...failures.slice(0, MAX_FAILURES).flatMap(failureBlocks),
    section('Also over the limits', failures.slice(MAX_FAILURES), briefly),
    section('Added, under the limits', below_limits, briefly),
    section('In code that was not edited', elsewhere, briefly),
    section('No longer analyzed', result.no_longer_analyzed ?? [], (each) => describeDeparture(each, code, code)),
    section('Newly suppressed', suppressed, (each) => `${placeOf(each.location)}: ${each.rules.map(code).join(', ')}`),
    section(improved, improvements, improvementLine),
    section('Warnings', warnings, prose),
    `${describeLimits(result)}.`,
  ]);
}
