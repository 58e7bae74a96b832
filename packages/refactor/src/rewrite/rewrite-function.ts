// Plans one function and carries the plan out. A step that is refused is ruled out, and the plan is made again.
import type { Unit } from '@debtmap/metrics/internal';
import { describePlan } from '../describe.js';
import type { Rewriter } from '../languages/language.js';
import { everyStep, planFor, spanOf, type Plan } from '../plan.js';
import { isRefusal, type Cut, type Refusal, type Reshape } from '../steps.js';
import type { Subject } from '../subject.js';
import type { Draft } from './draft.js';
import type { LeftOut, RewrittenFunction } from './results.js';
import { takeSteps, type Attempt } from './take-steps.js';

const MAX_ATTEMPTS = 10;

/** After this many, a refusal also rules out the cuts that differ from it only at their edges. */
const EXACT_ATTEMPTS = 2;
const SAME_CODE = 0.7;

export interface Job {
  /** In the text that was given. */
  unit: Unit;
  limit: number;
  lineOf: (offset: number) => number;
}

type Outcome = Pick<RewrittenFunction, 'plan' | 'reason' | 'left_out'> & { draft: Draft };

function isLike(step: Cut | Reshape, refused: Cut | Reshape, share: number): boolean {
  if (!('region' in step) || !('region' in refused))
    return 'move' in step && 'move' in refused && step.node === refused.node && step.move === refused.move;
  const [left, right] = [step.region, refused.region];
  const shared = Math.min(left.end, right.end) - Math.max(left.start, right.start);
  return (
    left.parent === right.parent &&
    shared >= share * (Math.max(left.end, right.end) - Math.min(left.start, right.start))
  );
}

const NO_PLAN = (subject: Subject): Plan => ({ steps: [], cognitive: subject.cognitive });

async function findWorkingPlan(
  start: Draft,
  subject: Subject,
  { unit, limit }: Job,
  rewriter: Rewriter,
): Promise<Attempt & { plan: Plan }> {
  const refused: Attempt['refused'] = [];
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const share = attempt < EXACT_ATTEMPTS ? 1 : SAME_CODE;
    const objectionTo = (step: Cut | Reshape): Refusal | null => {
      const known = refused.find((each) => isLike(step, each.step, share));
      return known ? { refusal: known.refusal } : (rewriter.objectionTo?.(subject, step) ?? null);
    };
    const plan = planFor(subject, { limit, objectionTo, finalName: rewriter.finalName?.bind(rewriter, subject) });
    const tried = await takeSteps(start, unit, plan, rewriter);
    if (tried.refused.length === 0) return { plan, draft: tried.draft, refused };
    refused.push(...tried.refused);
  }
  return { plan: NO_PLAN(subject), draft: start, refused };
}

/** Each reason once. */
function leftOutOf({ refused }: Attempt, lineOf: Job['lineOf']): LeftOut[] {
  return refused
    .filter(({ refusal }, index) => refused.findIndex((each) => each.refusal === refusal) === index)
    .map(({ step, refusal }) => ({
      line: lineOf(spanOf(step).start),
      end_line: lineOf(spanOf(step).end - 1),
      reason: refusal,
    }));
}

/** The complexity of the hardest function that the plan left, as measured in the new text. */
function hardestIn(draft: Draft, unit: Unit, plan: Plan): number {
  const after = draft.subjectOf(unit);
  const names = new Set(everyStep(plan).flatMap(({ step }) => (step.kind === 'extract' ? step.name : [])));
  return Math.max(isRefusal(after) ? Infinity : after.cognitive, ...draft.complexities(names));
}

export async function rewriteFunction(start: Draft, subject: Subject, job: Job, rewriter: Rewriter): Promise<Outcome> {
  const { unit, limit, lineOf } = job;
  const found = await findWorkingPlan(start, subject, job, rewriter);
  const hardest = hardestIn(found.draft, unit, found.plan);
  const left_out = leftOutOf(found, lineOf);
  const isBetter = hardest < subject.cognitive;
  const { obstacle, ...plan } = describePlan(
    subject,
    isBetter || found.draft === start ? found.plan : NO_PLAN(subject),
    limit,
    lineOf,
  );
  if (!isBetter)
    return {
      draft: start,
      plan: { ...plan, obstacle },
      left_out,
      reason: found.refused.length > 0 && !found.plan.obstacle ? 'No step is safe' : obstacle,
    };
  return {
    draft: found.draft,
    plan: { ...plan, hardest_after: hardest, ...(hardest > limit && { obstacle }) },
    left_out,
  };
}
