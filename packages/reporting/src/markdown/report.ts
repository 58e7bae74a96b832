import type { DebtItem, Finding, Planning, Range, Report } from '@debtmap/model';
import { isFiltered } from '@debtmap/model/internal';
import { amount, effort, number, scoreText } from '../figures.js';
import { describeActivity, nameOf, stepsOf } from '../item-wording.js';
import { densityBandOf, describeFilters, explainEmpty, orderOf, projectNameOf } from '../report-wording.js';
import { bullets, code, documentOf, firstBullets, prose, section, table } from './text.js';

const MAX_FINDINGS = 15;

const rangeOf = ({ file, start_line, end_line }: Range): string => code(`${file}:${start_line}-${end_line}`);

export const findingLine = ({ line, severity, rule, message }: Finding): string =>
  `Line ${line}, ${severity} ${code(rule)}: ${prose(message)}`;

/** Why it ranks, what to do, and what to read. It stands alone as a prompt. */
export function itemBlocks(item: DebtItem): string[] {
  const { location, recommendation, findings, context, metrics, estimated_effort_hours: hours } = item;
  const facts = [
    code(`${location.file}:${location.line}`),
    item.category,
    metrics.coverage !== undefined && `${Math.floor(metrics.coverage * 100)}% covered`,
    describeActivity(item),
    `about ${hours} h`,
  ];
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

export function* reportAsMarkdown(report: Report): Generator<string> {
  const { summary, items, metadata } = report;
  const { critical, high, medium, low } = summary.score_distribution;
  const isPartial = items.length > 0 && isFiltered(report);
  yield documentOf([
    `# Technical debt in ${prose(projectNameOf(report))}`,
    `Debt density is **${summary.debt_density.toFixed(1)}** per 1,000 lines (${densityBandOf(summary.debt_density)}), in ${amount(summary.files_analyzed, 'file')} and ${amount(summary.total_loc, 'line')}.`,
    summary.files_failed > 0 && `${amount(summary.files_failed, 'file')} could not be analyzed.`,
    table(
      ['Items', 'Critical', 'High', 'Medium', 'Low'],
      [[summary.total_items, critical, high, medium, low].map(number)],
    ),
    ...planningBlocks(summary.planning),
    items.length === 0 ? explainEmpty(report) : '## What to fix first',
    isPartial &&
      `${number(items.length)} of ${number(summary.total_items)} items (${describeFilters(metadata.filters)}).`,
  ]);
  for (const [index, item] of items.entries())
    yield `\n${documentOf([`### ${index + 1}. ${code(nameOf(item))}: ${scoreText(item.score)}, ${item.priority}`, ...itemBlocks(item)])}`;
}
