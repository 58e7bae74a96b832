// What the fix workflow works on.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { analyze, runPipeline, withDiff, type AnalyzeOptions, type FinishedAnalysis } from '@debtmap/engine/internal';
import { InputError, type DebtItem, type FixTask } from '@debtmap/model';
import { renderFixPrompt } from '@debtmap/reporting/internal';
import { completeItems, filterItems, metadataOf, type Ranked } from '@debtmap/scoring/internal';
import { isWithin, printable } from '@debtmap/support';
import { isSettingsFile } from './files.js';
import { provableIn, withProvableAdvice } from './provable.js';
import { removalTasksIn } from './removal/removal-tasks.js';

/** Which tasks `listFixes` gives. */
export interface FixOptions extends AnalyzeOptions {
  /** Removals of dead code, and not tasks for an agent. */
  deadCode?: boolean;
  /** Only the functions that `refactor` can rewrite, each with its diff in place of a prompt. */
  refactor?: boolean;
  /** Only the task with this id, if it has anything left to fix. */
  id?: string;
}

/** The item with only the findings that a fix can be proved for. Nothing, if it has none. */
function provablePartOf({ item, unit, detections }: Ranked, isProvable: ReturnType<typeof provableIn>): Ranked | [] {
  const provable = detections.filter(({ finding }) => isProvable(finding, item.location.file, unit));
  const findings = item.findings.filter((finding) => provable.some((each) => each.finding === finding));
  return provable.length > 0 ? { item: { ...item, findings }, unit, detections: provable.map(withProvableAdvice) } : [];
}

function taskOf(item: DebtItem, minImprovement: number): FixTask {
  const { file, qualified_name: name } = item.location;
  const rules = [...new Set(item.findings.map(({ rule }) => rule))];
  return {
    id: item.id,
    title: printable(`Fix ${rules.slice(0, 2).join(' and ')} in ${name === null ? file : `${name} (${file})`}`),
    group: file,
    prompt: renderFixPrompt(item, minImprovement),
    coverage: item.metrics.coverage,
  };
}

async function rewriteTasksOf(candidates: Ranked[], limit: number, finished: FinishedAnalysis): Promise<FixTask[]> {
  const { analysis, ranking } = finished;
  const tasks: FixTask[] = [];
  for (const ranked of candidates.filter(({ item }) => item.findings.some(({ rule }) => rule === 'complexity'))) {
    if (tasks.length >= limit) break;
    const [item] = await completeItems([ranked], ranking, analysis);
    const diff = item && (await withDiff(item, finished.project)).rewrite?.diff;
    if (!diff) continue;
    const { file, line, qualified_name: name } = item.location;
    const [title, target] = [printable(`Simplify ${name ?? ''} (${file})`), `${file}:${line}`];
    tasks.push({ id: item.id, title, group: file, coverage: item.metrics.coverage, rewrite: { target, diff } });
  }
  return tasks;
}

async function itemTasksOf(
  { refactor, ...options }: FixOptions,
  isChosen: (item: Ranked['item']) => boolean,
  limit = Infinity,
): Promise<FixTask[]> {
  const finished = await runPipeline({ ...options, filters: { top: 0 } });
  const { analysis, ranking } = finished;
  const isProvable = provableIn(analysis.graph.usage(), ranking.deadCode);
  const parsed = new Set(ranking.files.flatMap(({ path, topLevel }) => (topLevel ? path : [])));
  const candidates = filterItems(ranking.items, metadataOf(analysis, options.filters).filters)
    .filter(({ item }) => isChosen(item) && parsed.has(item.location.file) && !isSettingsFile(item.location.file))
    .flatMap((ranked) => provablePartOf(ranked, isProvable));
  if (refactor) return rewriteTasksOf(candidates, limit, finished);
  const items = await completeItems(candidates.slice(0, limit), ranking, analysis);
  return items.map((item) => taskOf(item, analysis.config.fix.min_improvement));
}

/**
 * The tasks of a fix, most urgent first. All of `cwd` is analyzed, so that no debt can leave unseen, and `paths` only choose among its items.
 * @throws {DebtmapError} as `analyze` does.
 */
export async function listFixes({
  deadCode,
  refactor,
  id,
  paths = ['.'],
  filters = {},
  ...options
}: FixOptions = {}): Promise<FixTask[]> {
  const { top, tail, ...rest } = filters;
  const root = resolve(options.cwd ?? '.');
  const folders = paths.map((path) => resolve(root, path));
  const invalid = folders.find((folder) => !existsSync(folder) || !isWithin(root, folder));
  if (invalid) throw new InputError(`${invalid} does not exist, or is not in ${root}`);
  const isChosen = (file: string): boolean => folders.some((folder) => isWithin(folder, join(root, file)));
  const hasId = (each: { id: string }): boolean => id === undefined || each.id === id;
  const tasks = deadCode
    ? removalTasksIn(await analyze({ ...options, filters: { ...rest, top: 0 }, includeModules: true })).filter(
        (task) => hasId(task) && (task.remove ?? []).every(({ file }) => isChosen(file)),
      )
    : await itemTasksOf(
        { ...options, refactor, filters: rest },
        (item) => hasId(item) && isChosen(item.location.file),
        tail === undefined ? top : undefined,
      );
  return tail === undefined ? tasks.slice(0, top) : tasks.slice(Math.max(tasks.length - tail, 0));
}
