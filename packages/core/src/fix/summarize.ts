import type { FixSummary, FixTask } from '@debtmap/model/internal';
import { debtLeftOf, traceChanges, type CurrentEntry } from '@debtmap/scoring/internal';
import * as z from 'zod';
import { entriesOf, withSides } from '../gates/change.js';
import type { GateOptions } from '../gates/side.js';
import { checkOptions } from '../options.js';

/** An entry of a workflow's `${map.results}`. */
export interface FixResult {
  item: Pick<FixTask, 'id' | 'title'>;
  success: boolean;
  commit?: string;
  error?: string;
}

const resultsSchema = z.array(
  z.object({
    item: z.object({ id: z.string(), title: z.string() }),
    success: z.boolean(),
    error: z.string().optional(),
  }),
);

const scoreOf = (entries: CurrentEntry[]): number =>
  entries.reduce((total, { score, findings }) => total + (findings.length > 0 ? score : 0), 0);

/**
 * Measures the work tree against `since`, for the items of a fix.
 * @throws {DebtmapError} as `check` does.
 */
export async function summarizeFixes(
  results: FixResult[],
  { since, ...options }: GateOptions & { since: string },
): Promise<FixSummary> {
  checkOptions(resultsSchema, results);
  return withSides(since, false, options, (sides) => {
    const [before = [], after = []] = entriesOf(sides);
    const changes = new Map(traceChanges(before, after).map((change) => [change.before?.id, change]));
    const countOf = (entries: CurrentEntry[]): number => entries.flatMap(({ findings }) => findings).length;
    return {
      items: results.map(({ item: { id, title }, success, commit, error }) => {
        const change = changes.get(id);
        const scores = change && { before_score: change.before?.score, after_score: debtLeftOf(change) };
        return { title, outcome: !success ? 'failed' : commit ? 'fixed' : 'gone', ...scores, error };
      }),
      score_change: Math.round((scoreOf(after) - scoreOf(before)) * 10) / 10,
      findings: { before: countOf(before), after: countOf(after) },
    };
  });
}
