// The analysis that a gate judges: of the code alone, with no history and usually no coverage.
import { NoSourceError, type AddedDebt, type CheckResult } from '@debtmap/model/internal';
import { finishItems, rank, type Ranking, type InspectedCode, type Verdict } from '@debtmap/scoring/internal';
import { gather, type Analysis } from '../analyze.js';
import { withInputs } from '../inputs.js';
import type { Project } from '../project.js';
import { findUnreadFiles, type UnreadFile } from './unread-files.js';

export interface GateAnalysis {
  analysis: Analysis;
  ranking: Ranking;
  unread: UnreadFile[];
}

export const NO_CODE: InspectedCode = { files: [], detections: new Map(), suppressed: new Map() };

export const withoutContextProviders = (project: Project): Project => ({
  ...project,
  config: { ...project.config, analysis: { enable_context: false, disable_context: [] } },
});

export function analyzeForGate(project: Project, { usesCoverage = false } = {}): Promise<GateAnalysis> {
  const coverage = usesCoverage && project.coverage;
  // With a filter, details wait until an item is shown.
  const reportContents = { filters: { top: 0 } };
  return withInputs({ ...withoutContextProviders(project), coverage, reportContents }, async (inputs) => {
    const analysis = await gather(inputs);
    const ranking = rank(analysis);
    return { analysis, ranking, unread: await findUnreadFiles(inputs, ranking) };
  });
}

/** One side of a change may well have no source. */
export const unlessNoSource = (side: Promise<GateAnalysis>): Promise<GateAnalysis | undefined> =>
  side.catch((error: unknown) => {
    if (error instanceof NoSourceError) return undefined;
    throw error;
  });

type Lists = Pick<CheckResult, 'failures' | 'below_limits' | 'elsewhere'>;

/** Says what to do about each piece of added debt. */
export async function withAdvice(verdict: Verdict, side: Omit<GateAnalysis, 'unread'> | undefined): Promise<Lists> {
  const isComplex = ({ findings }: Omit<AddedDebt, 'action'>): boolean =>
    findings.some(({ rule }) => rule === 'complexity' || rule === 'god-object');
  const planned = new Set([...verdict.failures, ...verdict.below_limits].filter(isComplex).map(({ id }) => id));
  const items = side
    ? await finishItems(
        side.ranking.items.filter(({ item }) => planned.has(item.id)),
        side.analysis,
      )
    : [];
  const plans = new Map(items.map(({ id, recommendation }) => [id, recommendation.action]));
  const advise = (added: Verdict['failures'][number]): AddedDebt => ({
    ...added,
    action:
      added.action ??
      plans.get(added.id) ??
      side?.ranking.selection.rules.find(({ id }) => id === added.findings[0]?.rule)?.fix ??
      '',
  });
  return {
    failures: verdict.failures.map(advise),
    below_limits: verdict.below_limits.map(advise),
    elsewhere: verdict.elsewhere.map(advise),
  };
}
