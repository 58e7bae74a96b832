import type { DebtItem, Finding, LikelyBug, Planning, Range, Report, Summary } from '@debtmap/model';
import { isFiltered } from '@debtmap/model/internal';
import { amount, effort, number, scoreText } from '../figures.js';
import { describeCoverage, matchingFindingsOf, nameOf, stepsOf } from '../item-wording.js';
import { BUGS_SHOWN, spreadBugs } from '../likely-bugs.js';
import { densitiesOf, describeFilters, explainEmpty, orderOf, projectNameOf } from '../report-wording.js';
import { bullets, code, documentOf, firstBullets, prose, section, table } from './text.js';

const MAX_FINDINGS = 15;

const rangeOf = ({ file, start_line, end_line }: Range): string => code(`${file}:${start_line}-${end_line}`);

export const findingLine = ({ line, severity, rule, message }: Finding): string =>
  `Line ${line}, ${severity} ${code(rule)}: ${prose(message)}`;

/** Why it ranks, what to do, and what to read. It stands alone as a prompt. */
export function itemBlocks(item: DebtItem, findings = item.findings): string[] {
  const { location, recommendation, context, estimated_effort_hours: hours } = item;
  const facts = [code(`${location.file}:${location.line}`), item.category, describeCoverage(item), `about ${hours} h`];
  const steps = stepsOf(item).map((step, index) => `${index + 1}. ${prose(step)}`);
  return [
    facts.filter(Boolean).join(' · '),
    `**Why:** ${prose(recommendation.why)}`,
    firstBullets(findings.map(findingLine), MAX_FINDINGS),
    `**What to do:** ${prose(recommendation.action)}`,
    steps.join('\n'),
    `**What to read** (${amount(context.total_lines, 'line')}):`,
    bullets([
      rangeOf(context.primary),
      ...context.related.map(({ range, reason }) => `${rangeOf(range)}: ${prose(reason)}`),
    ]),
  ];
}

const sweepLine = ({ rule, item_count, file_count, action }: Planning['groups'][number]): string =>
  `${number(item_count)} ${code(rule)} in ${amount(file_count, 'file')}: ${prose(action)}`;

function planningBlocks({ categories, blockers, groups }: Planning): string[] {
  if (categories.length === 0) return [];
  return [
    '## By category',
    table(
      ['Category', 'Items', 'Base score', 'Average', 'Effort'],
      categories.map(({ category, item_count, total_score, average_severity, estimated_effort_hours }) => [
        category,
        number(item_count),
        number(total_score),
        average_severity.toFixed(1),
        effort(estimated_effort_hours),
      ]),
    ),
    section('In this order', blockers, (each) => `${orderOf(each)}: ${prose(each.recommendation)}`),
    section('In one sweep', groups.slice(0, 5), sweepLine),
  ];
}

function describeDensity(summary: Summary): string {
  const { headline, whole } = densitiesOf(summary);
  const density = `Debt density is **${headline.value.toFixed(1)}** per 1,000 lines (${headline.band})`;
  const size = `in ${amount(summary.files_analyzed, 'file')} and ${amount(summary.total_loc, 'line')}`;
  return whole
    ? `${density} in production code. The whole project, which \`debtmap validate\` checks, is at ${whole.value.toFixed(1)} (${whole.band}), ${size}.`
    : `${density}, ${size}.`;
}

const bugLine = ({ file, line, severity, rule, message }: LikelyBug): string =>
  `${code(`${file}:${line}`)}, ${severity} ${code(rule)}: ${prose(message)}`;

function bugBlocks(bugs: LikelyBug[] = []): string[] {
  if (bugs.length === 0) return [];
  const hidden = bugs.length - BUGS_SHOWN;
  const rest = hidden > 0 ? [`and ${number(hidden)} more; \`debtmap analyze -v\` lists them all`] : [];
  return ['## Likely bugs', bullets([...spreadBugs(bugs).slice(0, BUGS_SHOWN).map(bugLine), ...rest])];
}

export function* reportAsMarkdown(report: Report): Generator<string> {
  const { summary, items, metadata } = report;
  const { critical, high, medium, low } = summary.score_distribution;
  const isPartial = items.length > 0 && isFiltered(report);
  yield documentOf([
    `# Technical debt in ${prose(projectNameOf(report))}`,
    describeDensity(summary),
    summary.files_failed > 0 && `${amount(summary.files_failed, 'file')} could not be analyzed.`,
    table(
      ['Items', 'Critical', 'High', 'Medium', 'Low'],
      [[summary.total_items, critical, high, medium, low].map(number)],
    ),
    ...bugBlocks(report.likely_bugs),
    ...planningBlocks(summary.planning),
    items.length === 0 ? explainEmpty(report) : '## What to fix first',
    isPartial &&
      `${number(items.length)} of ${number(summary.total_items)} items (${describeFilters(metadata.filters)}).`,
  ]);
  for (const [index, item] of items.entries())
    yield `\n${documentOf([`### ${index + 1}. ${code(nameOf(item))}: ${scoreText(item.score)}, ${item.priority}`, ...itemBlocks(item, matchingFindingsOf(item, metadata.filters))])}`;
}
