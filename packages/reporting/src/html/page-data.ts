import type { Page, PageDetail, PagePlan, PageRow } from '@debtmap/dashboard';
import type { DebtItem, Report } from '@debtmap/model';
import { isFiltered } from '@debtmap/model/internal';
import { amount, number } from '../figures.js';
import { nameOf, refactorCommandFor, stepsOf } from '../item-wording.js';
import { BUGS_SHOWN, spreadBugs } from '../likely-bugs.js';
import { densitiesOf, describeFilters, projectNameOf } from '../report-wording.js';

/** Undefined where no step lowers the complexity. */
function planOf({ refactoring, metrics }: DebtItem): PagePlan | undefined {
  const { extractions = [], hardest_after: after = Infinity, obstacle } = refactoring ?? {};
  const names = extractions.flatMap(({ name }) => name ?? []);
  return after < metrics.cognitive_complexity ? { after, names, obstacle } : undefined;
}

const rowOf = (item: DebtItem, index: number): PageRow => ({
  id: item.id,
  rank: index + 1,
  name: nameOf(item),
  file: item.location.file,
  line: item.location.line,
  score: item.score,
  baseScore: item.base_score,
  priority: item.priority,
  category: item.category,
  types: [...new Set(item.findings.map(({ debt_type }) => debt_type))],
  context: item.code_context,
  isFunction: item.type === 'Function',
  cognitive: item.metrics.cognitive_complexity,
  length: item.metrics.length,
  coverage: item.metrics.coverage,
  changes: item.git_history?.total_commits,
  why: item.recommendation.why,
  action: item.recommendation.action,
  plan: planOf(item),
});

export function detailOf(item: DebtItem): PageDetail {
  const { findings, score_factors, metrics, dependencies, git_history, estimated_effort_hours, function_role, source } =
    item;
  return {
    ...{ findings, score_factors, metrics, dependencies, git_history, estimated_effort_hours, function_role, source },
    steps: stepsOf(item).filter((step) => step !== planOf(item)?.obstacle),
    extractions: item.refactoring?.extractions.map(({ line, end_line, name = '' }) => [line, end_line, name]) ?? [],
    rewrite: item.rewrite && { ...item.rewrite, command: refactorCommandFor(item.location.file, item.location.line) },
  };
}

function filesOf({ files, items, unranked_files }: Report): Page['files'] {
  const unranked = new Set(unranked_files.map(({ file }) => file));
  if (files) return files.flatMap(({ file, lines }) => (unranked.has(file) ? [] : { file, lines: lines.physical }));
  const ends = new Map<string, number>();
  for (const { location } of items) ends.set(location.file, Math.max(ends.get(location.file) ?? 0, location.end_line));
  return [...ends].map(([file, lines]) => ({ file, lines }));
}

function notesOf(report: Report): string[] {
  const { items, summary, metadata, files, grouped_items: grouped } = report;
  return [
    isFiltered(report) &&
      `The map and the list hold ${number(items.length)} of ${number(summary.total_items)} items (${describeFilters(metadata.filters)}).`,
    !!grouped &&
      `The map and the list leave out ${amount(grouped.length, 'item')} whose findings are grouped or minor.`,
    !files && 'The map shows only files with debt, since this report was saved without --source.',
    summary.files_failed > 0 && `${amount(summary.files_failed, 'file')} could not be analyzed.`,
  ].filter((note) => note !== false);
}

export function pageOf(report: Report): Page {
  const { items, metadata, summary, modules } = report;
  return {
    project: projectNameOf(report),
    date: metadata.generated_at.slice(0, 10),
    version: metadata.debtmap_version,
    summary,
    densities: densitiesOf(summary),
    notes: notesOf(report),
    rows: items.map(rowOf),
    likelyBugs: { all: spreadBugs(report.likely_bugs ?? []), shown: BUGS_SHOWN },
    files: filesOf(report),
    imports: modules
      ? Object.fromEntries(modules.map(({ file, imports }) => [file, imports.map((target) => target.file)]))
      : null,
    cycles: items.flatMap(({ id, findings }) =>
      findings.flatMap(({ rule, message }) => (rule === 'import-cycle' ? { id, message } : [])),
    ),
    deadCode: report.dead_code.filter(({ part_of }) => part_of === undefined),
    godObjects: items.flatMap(({ id, location, god_objects = [] }) =>
      god_objects.map((god) => ({ ...god, id, file: location.file })),
    ),
  };
}
