// The diffs that `explain` and the page show.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { DebtItem, Report } from '@debtmap/model';
import { reasonOf, throwIfAborted } from '@debtmap/support';
import type { Project } from '../project.js';
import { adviceLimit } from './choose.js';
import { openSource } from './open-source.js';
import { sourcesOf } from './project-sources.js';
import { rewriteSource } from './rewrite-source.js';

/** Rewriting costs far more than planning, above all where TypeScript has to find types. */
const MAX_DIFFS = 10;

async function rewriteOf(item: DebtItem, project: Project): Promise<DebtItem['rewrite']> {
  const { root, config } = project;
  const { location, language, code_context: context, metrics } = item;
  const file = { path: location.file, absolute: join(root, location.file), language, context, size: 0 };
  const source = await openSource(file, config.limits.max_file_bytes);
  if (Array.isArray(source)) return { reason: source[0]?.message };
  const fn = source.facts.functions.find(
    ({ line, qualifiedName }) => line === location.line && qualifiedName === location.qualified_name,
  );
  if (fn?.cognitive !== metrics.cognitive_complexity) return { reason: 'The file has changed since it was analyzed' };
  const work = { functions: [fn], limit: adviceLimit(fn, config) };
  const { diff, error, functions } = await rewriteSource(source, work, { sources: sourcesOf(project) });
  const [result] = functions;
  if (!result) return { reason: error };
  const { plan, reason, left_out } = result;
  return diff ? { diff, hardest_after: plan.hardest_after, left_out } : { reason, left_out };
}

/** Adds `rewrite` to an item that has a plan. A failure costs only the diff. */
export async function withDiff(item: DebtItem, project: Project): Promise<DebtItem> {
  if (!item.refactoring) return item;
  const rewrite = await rewriteOf(item, project).catch((error: unknown) => ({
    reason: `debtmap failed on this file: ${reasonOf(error)}`,
  }));
  return { ...item, rewrite };
}

export async function withDiffs(report: Report, project: Project): Promise<Report> {
  if (!project.includeDiffs) return report;
  const chosen = new Set(report.items.filter(({ refactoring }) => refactoring).slice(0, MAX_DIFFS));
  const items = [...report.items];
  for (const item of chosen) {
    await setImmediate();
    throwIfAborted(project.monitor.signal);
    items[items.indexOf(item)] = await withDiff(item, project);
  }
  return { ...report, items };
}
