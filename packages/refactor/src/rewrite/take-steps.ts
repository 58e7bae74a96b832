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

interface Taken {
  step: Step;
  draft: Draft;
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

/** A check is slow, so only the last text is checked. If it fails, the step at fault is found by halving. */
function firstFault(taken: Taken[], rewriter: Rewriter): Attempt['refused'][number] | null {
  let found: Attempt['refused'][number] | null = null;
  for (let [from, to] = [0, taken.length]; from < to;) {
    const index: number = found ? (from + to) >> 1 : to - 1;
    const each: Taken | undefined = taken[index];
    const fault: Refusal | null | undefined = each && rewriter.check?.(each.draft.tree.text);
    if (each && fault) [found, to] = [{ ...fault, step: each.step }, index];
    else from = index + 1;
  }
  return found;
}

/** From the inside out and from the end up, so that all steps are still in the one function when their turn comes. */
export async function takeSteps(start: Draft, unit: Unit, plan: Plan, rewriter: Rewriter): Promise<Attempt> {
  const taken: Taken[] = [];
  const refused: Attempt['refused'] = [];
  for (const { step } of everyStep(plan).reverse()) {
    const draft = taken.at(-1)?.draft ?? start;
    const next = await takeStep(draft, unit, step, draft.follow(spanOf(step), start), rewriter);
    if (isRefusal(next)) refused.push({ ...next, step });
    else taken.push({ step, draft: next });
  }
  const draft = taken.at(-1)?.draft ?? start;
  const fault = refused.length > 0 ? null : firstFault(taken, rewriter);
  return { draft, refused: fault ? [fault] : refused };
}
