// Takes the steps of a plan one by one, and checks the text after each.
import type { Unit } from '@debtmap/metrics/internal';
import type { Span } from '@debtmap/model';
import { semanticsOf } from '@debtmap/parser';
import type { Rewriter } from '../languages/language.js';
import { everyStep, spanOf, type Plan } from '../plan.js';
import { isRefusal, refuse, type Refusal, type Step } from '../steps.js';
import type { Subject } from '../subject.js';
import type { Draft } from './draft.js';
import { findAgain } from './find-again.js';

export interface Attempt {
  draft: Draft;
  refused: (Refusal & { step: Step })[];
}

function faultOf(before: Subject, { tree }: Draft): Refusal | null {
  if (tree.status !== 'complete') return refuse('the result would not parse');
  const wasFree = new Set(before.semantics.freeNames.map(({ name }) => name));
  const declared = new Set(before.graph.variables.map(({ binding }) => binding.name));
  const lost = semanticsOf(tree).freeNames.find(({ name }) => !wasFree.has(name) && declared.has(name));
  return lost ? refuse(`\`${lost.name}\` would lose its declaration`) : null;
}

async function takeStep(
  draft: Draft,
  unit: Unit,
  planned: Step,
  span: Span,
  rewriter: Rewriter,
): Promise<Draft | Refusal> {
  const subject = draft.subjectOf(unit);
  if (isRefusal(subject)) return subject;
  const step = findAgain(subject, planned, span);
  if (isRefusal(step)) return step;
  const edits = rewriter.rewrite(subject, step);
  if (isRefusal(edits)) return edits;
  const next = await draft.edit(edits);
  return faultOf(subject, next) ?? next;
}

/** From the inside out and from the end up, so that all steps are still in the one function when their turn comes. */
export async function takeSteps(start: Draft, unit: Unit, plan: Plan, rewriter: Rewriter): Promise<Attempt> {
  const taken: { step: Step; draft: Draft }[] = [];
  const refused: Attempt['refused'] = [];
  for (const { step } of everyStep(plan).reverse()) {
    const draft = taken.at(-1)?.draft ?? start;
    const next = await takeStep(draft, unit, step, draft.follow(spanOf(step), start), rewriter);
    if (isRefusal(next)) refused.push({ ...next, step });
    else taken.push({ step, draft: next });
  }
  const draft = taken.at(-1)?.draft ?? start;
  if (refused.length > 0 || draft === start || !rewriter.check?.(draft.tree.text)) return { draft, refused };
  // A check is slow, so the steps are checked singly only to find the one at fault.
  for (const { step, draft: each } of taken) {
    const fault = rewriter.check(each.tree.text);
    if (fault) return { draft, refused: [{ ...fault, step }] };
  }
  return { draft, refused };
}
