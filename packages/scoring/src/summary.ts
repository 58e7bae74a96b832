import { CATEGORIES, CODE_CONTEXTS, LANGUAGES, PRIORITIES } from '@debtmap/model/internal';
import type { CohesionSummary, FileFacts, RankedItem, Summary } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import { round } from './factors.js';
import { priorityOf } from './items.js';

const sum = <Entry>(entries: Entry[], amount: (entry: Entry) => number): number =>
  entries.reduce((total, entry) => total + amount(entry), 0);

function countBy<Key extends string, Entry>(
  keys: readonly Key[],
  entries: Entry[],
  keyOf: (entry: Entry) => Key,
): Record<Key, number> {
  const groups = groupBy(entries, keyOf);
  return Object.fromEntries(keys.map((key) => [key, groups.get(key)?.length ?? 0])) as Record<Key, number>;
}

const withoutZeros = (counts: Record<string, number>): Record<string, number> =>
  Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));

/** Without the tests inside it. What lies between two of those, such as their attributes, goes with them. */
function productionLinesOf({ context, lines, functions }: FileFacts): number {
  if (context !== 'production') return 0;
  let [left, counted, isInTests] = [lines.physical, 0, false];
  for (const { context: own, line, endLine } of functions) {
    if (endLine <= counted) continue;
    if (own !== 'production') left -= endLine - (isInTests ? counted : Math.max(line - 1, counted));
    [counted, isInTests] = [endLine, own !== 'production'];
  }
  return left;
}

function totalsOf(items: RankedItem[], lines: number): NonNullable<Summary['production']> {
  const score = sum(items, (item) => item.base_score);
  return {
    total_items: items.length,
    total_debt_score: round(score),
    debt_density: lines === 0 ? 0 : round((score / lines) * 1000),
    total_loc: lines,
  };
}

/** Totals over all items and all analyzed files, with or without debt. */
export function summarize(items: RankedItem[], files: FileFacts[], filesFailed: number): Omit<Summary, 'planning'> {
  const production = items.filter(({ code_context }) => code_context === 'production');
  const physical = sum(files, ({ lines }) => lines.physical);
  return {
    ...totalsOf(items, physical),
    production: totalsOf(production, sum(files, productionLinesOf)),
    total_functions: sum(files, ({ functions }) => functions.length),
    files_analyzed: files.length,
    files_failed: filesFailed,
    files_partly_parsed: files.filter(({ topLevel }) => !topLevel).length,
    lines: {
      physical,
      code: sum(files, ({ lines }) => lines.code),
      comment: sum(files, ({ lines }) => lines.comment),
      blank: sum(files, ({ lines }) => lines.blank),
    },
    files_by_language: withoutZeros(countBy(LANGUAGES, files, ({ language }) => language)),
    files_by_context: withoutZeros(countBy(CODE_CONTEXTS, files, ({ context }) => context)),
    by_type: countBy(['File', 'Function'], items, ({ type }) => type),
    by_category: countBy(CATEGORIES, items, ({ category }) => category),
    score_distribution: countBy(PRIORITIES, items, ({ priority }) => priority),
    base_score_distribution: countBy(PRIORITIES, items, ({ base_score }) => priorityOf(base_score)),
  };
}

export const summarizeCohesion = (values: number[]): CohesionSummary => ({
  average: round(sum(values, (value) => value) / values.length),
  high_cohesion_files: values.filter((value) => value >= 0.7).length,
  medium_cohesion_files: values.filter((value) => value >= 0.4 && value < 0.7).length,
  low_cohesion_files: values.filter((value) => value < 0.4).length,
});
