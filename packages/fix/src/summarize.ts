import { checkOptions, type GateOptions } from '@debtmap/engine/internal';
import { comparedEntriesOf, withSides } from '@debtmap/gates/internal';
import type { FixTask, FixVerdict } from '@debtmap/model/internal';
import { renderFixSummary } from '@debtmap/reporting/internal';
import { traceChanges, type CurrentEntry } from '@debtmap/scoring/internal';
import { andMore } from '@debtmap/support';
import * as z from 'zod';
import { debtLeftOf } from './improvement.js';
import { reachOfShare } from './proof/test-reach.js';

/** An entry of a workflow's `${map.results}`. */
export interface FixResult {
  item: Pick<FixTask, 'id' | 'title' | 'coverage'>;
  success: boolean;
  commit?: string;
  error?: string;
  captures?: { verdict?: Pick<FixVerdict, 'tests' | 'warnings'>; strays?: string[] };
}

const resultsSchema = z.array(
  z.object({
    item: z.object({ id: z.string(), title: z.string(), coverage: z.number().optional() }),
    success: z.boolean(),
    error: z.string().optional(),
  }),
);

const scoreOf = (entries: CurrentEntry[]): number =>
  entries.reduce((total, { score, findings }) => total + (findings.length > 0 ? score : 0), 0);

/** Coverage of the old code says more than the call graph does. */
function evidenceOf({
  item: { coverage },
  captures: { verdict, strays = [] } = {},
}: FixResult): Pick<FixVerdict, 'tests' | 'warnings'> {
  const isMeasured = coverage === undefined || verdict?.tests?.evidence === 'coverage';
  return {
    tests: isMeasured ? verdict?.tests : reachOfShare(coverage, 'its lines as they were before the fix'),
    warnings: [
      ...(verdict?.warnings ?? []),
      ...(strays.length > 0 ? [`Stray files that were left out: ${andMore(strays, 8)}`] : []),
    ],
  };
}

/**
 * Measures the work tree against `since`, and describes the items of a fix in Markdown, for a pull request.
 * @throws {DebtmapError} as `check` does.
 */
export async function summarizeFixes(
  results: FixResult[],
  { since, ...options }: GateOptions & { since: string },
): Promise<string> {
  checkOptions(resultsSchema, results);
  return withSides(since, false, options, (sides) => {
    const [before = [], after = []] = comparedEntriesOf(sides);
    const changes = new Map(traceChanges(before, after).map((change) => [change.before?.id, change]));
    const countOf = (entries: CurrentEntry[]): number => entries.flatMap(({ findings }) => findings).length;
    return renderFixSummary({
      items: results.map((result) => {
        const { item, success, commit, error } = result;
        const change = changes.get(item.id);
        const scores = change && { before_score: change.before?.score, after_score: debtLeftOf(change) };
        const outcome = !success ? 'failed' : commit ? 'fixed' : 'gone';
        return { title: item.title, outcome, ...scores, error, ...evidenceOf(result) };
      }),
      score_change: Math.round((scoreOf(after) - scoreOf(before)) * 10) / 10,
      findings: { before: countOf(before), after: countOf(after) },
    });
  });
}
