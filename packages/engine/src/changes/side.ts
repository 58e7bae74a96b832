// One side of a gate: the code alone, with no history and no coverage.
import { NoSourceError, type AddedDebt, type CheckResult } from '@debtmap/model/internal';
import { finishItems, rank, type Ranking, type Surveyed, type Verdict } from '@debtmap/scoring/internal';
import { gather, type Analysis } from '../analyze.js';
import { withInputs } from '../inputs.js';
import type { AnalyzeOptions } from '../options.js';
import type { Project } from '../project.js';
import { findUnread, type Unread } from './unread.js';

export type GateOptions = Pick<
  AnalyzeOptions,
  | 'paths'
  | 'cwd'
  | 'config'
  | 'configFile'
  | 'env'
  | 'rules'
  | 'cacheDir'
  | 'confined'
  | 'signal'
  | 'onProgress'
  | 'onPhase'
>;

export interface Side {
  analysis: Analysis;
  ranking: Ranking;
  unread: Unread[];
}

export const NOTHING: Surveyed = { files: [], detections: new Map(), suppressed: new Map() };

export async function analyzeSide(
  project: Project,
  options: GateOptions & Pick<AnalyzeOptions, 'coverage'>,
): Promise<Side> {
  const config = { ...project.config, analysis: { enable_context: false, disable_context: [] } };
  // With a filter, details wait until an item is shown.
  const own = { coverage: false as const, ...options, filters: { top: 0 } };
  return withInputs({ ...project, config }, own, {}, async (inputs) => {
    const analysis = await gather(inputs, own);
    const ranking = rank(analysis);
    return { analysis, ranking, unread: await findUnread(inputs, ranking) };
  });
}

/** One side of a change may well have no source. */
export const orNothing = (side: Promise<Side>): Promise<Side | undefined> =>
  side.catch((error: unknown) => {
    if (error instanceof NoSourceError) return undefined;
    throw error;
  });

type Lists = Pick<CheckResult, 'failures' | 'below_limits' | 'elsewhere'>;

/** Says what to do about each piece of added debt. */
export async function withAdvice(verdict: Verdict, side: Omit<Side, 'unread'> | undefined): Promise<Lists> {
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
