// A plan as the report has it.
import { measureComplexity } from '@debtmap/metrics/internal';
import type { Extraction, GuardClause, Refactoring, Simplification, SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { DIALECTS } from './languages/index.js';
import { quote } from './naming/description.js';
import { everyStep, type Plan, type PlannedStep } from './plan.js';
import type { Cut, Extract } from './steps.js';
import { enclosing, holds, type Subject } from './subject.js';
import { linesIn } from './words.js';

function atCall(subject: Subject, { call, exits: [exit], outputs }: Cut): string | undefined {
  const way = exit ? `\`${quote(subject, exit)}\`` : '';
  const results = outputs.filter(({ binding }) => call !== 'checked' || binding.name !== 'err');
  const names = results.map(({ binding }) => `\`${binding.name}\``).join(', ');
  const sentences: Partial<Record<Cut['call'], string>> = {
    returned: 'Return its result',
    checked: names ? `It returns ${names} or an error, which the caller passes on` : 'The caller passes on its error',
    flag: `It returns whether to ${way}, and the caller does that`,
    optional: 'It returns nothing where it now goes on, and the caller returns any other result',
    required: `It returns ${names}, or nothing where it now says ${way}, and then the caller does that`,
  };
  return sentences[call] ?? (names ? `It returns ${names}` : undefined);
}

const CALLS = {
  plain: 'plain',
  value: 'plain',
  returned: 'returned',
  checked: 'checked',
  flag: 'checked',
  optional: 'checked',
  required: 'checked',
} as const;

const pathsSavedBy = ({ costs }: Subject, { region, call }: Cut): number =>
  region.nodes.reduce((paths, node) => paths + (costs.get(node)?.cyclomatic ?? 0), 0) -
  Number(CALLS[call] === 'checked');

/** Turns an offset into the line that the reader has. */
type LineOf = (offset: number) => number;

function extractionOf(
  subject: Subject,
  step: Extract,
  lineOf: LineOf,
): Omit<Extraction, 'description' | `${string}_after` | 'extracted_cognitive'> {
  const { region, name, inputs, outputs, byReference, shortcuts } = step;
  const breaksOut = shortcuts.some((jump) => jump.kind === 'jump' && jump.form === 'break');
  const at_call = [atCall(subject, step), breaksOut && 'Its `break` becomes `return`'].filter(Boolean).join('. ');
  return {
    line: lineOf(region.start),
    end_line: lineOf(region.end - 1),
    name,
    signature: DIALECTS[subject.tree.language].signatureOf(subject, step),
    form: region.form,
    inputs: inputs.map((input) => `${byReference.includes(input) ? '&' : ''}${input.binding.name}`),
    outputs: outputs.map(({ binding }) => binding.name),
    call: CALLS[step.call],
    ...(at_call && { at_call }),
    is_async: step.isAsync,
    continue_becomes_return: shortcuts.some((jump) => jump.kind === 'jump' && jump.form === 'continue'),
  };
}

/** The function's own come first, the one that takes off most at the head. Then come those inside them. */
function extractionsOf(subject: Subject, plan: Plan, lineOf: LineOf): Extraction[] {
  const inPlace = plan.steps.reduce((total, { step, saving }) => total + (step.kind === 'reshape' ? saving : 0), 0);
  let cognitive = subject.cognitive - inPlace;
  let { cyclomatic } = measureComplexity(subject.tree, subject.fn, subject.measuredAlone);
  const bySaving = (steps: PlannedStep[], inside?: string): (PlannedStep & { inside?: string })[] =>
    steps.toSorted((left, right) => right.saving - left.saving).map((each) => ({ ...each, inside }));
  const [queue, extractions] = [bySaving(plan.steps), [] as Extraction[]];
  for (const { step, description, saving, inner, inside } of queue) {
    if (step.kind !== 'extract' || !inner) continue;
    if (!inside) [cognitive, cyclomatic] = [cognitive - saving, cyclomatic - pathsSavedBy(subject, step)];
    const after = { cognitive_after: cognitive, cyclomatic_after: cyclomatic, extracted_cognitive: inner.cognitive };
    extractions.push({ ...extractionOf(subject, step, lineOf), description, ...(inside && { inside }), ...after });
    queue.push(...bySaving(inner.steps, step.name));
  }
  return extractions;
}

/** Whether an extraction takes a node along, and leaves the loop around it behind. */
function leavesItsLoop(subject: Subject, plan: Plan, node: SyntaxNode): boolean {
  const loop = [...enclosing(subject, node)].find(({ kind }) => kind === 'loop');
  return everyStep(plan).some(
    ({ step }) => step.kind === 'extract' && !!loop && holds(step.region, node) && !holds(step.region, loop),
  );
}

function reshapesIn(
  subject: Subject,
  plan: Plan,
  lineOf: LineOf,
): Pick<Refactoring, 'guard_clauses' | 'simplifications'> {
  const [guards, others] = [[] as GuardClause[], [] as Simplification[]];
  for (const { step, saving } of everyStep(plan)) {
    if (step.kind !== 'reshape') continue;
    const { move: change, node, exit } = step;
    const place = {
      line: lineOf(node.start),
      condition: quote(subject, node.condition),
      cognitive_after: subject.cognitive - saving,
    };
    if (change !== 'invert' && change !== 'drop_else') others.push({ ...place, change });
    else if (exit)
      guards.push({
        ...place,
        change,
        exit: leavesItsLoop(subject, plan, node) && exit.by === 'continue' ? 'return' : exit.by,
      });
  }
  return { guard_clauses: guards, simplifications: others };
}

function obstacleOf({ obstacle }: Plan, lineOf: LineOf): string {
  if (!obstacle)
    return 'What is left is a series of small conditions, and no group of them makes a function that is worth having';
  const { region, refusal, remedy } = obstacle;
  const lines = linesIn(lineOf(region.start), lineOf(region.end - 1));
  return `The code at ${lines} cannot move, because ${refusal}${remedy ? `. ${remedy}` : ''}`;
}

export function describePlan(
  subject: Subject,
  plan: Plan,
  limit: number,
  lineOf: LineOf = (offset) => lineAt(subject.tree, offset),
): Refactoring {
  const hardest = everyStep(plan).reduce(
    (worst, { inner }) => (inner && inner.cognitive > worst.cognitive ? inner : worst),
    plan,
  );
  return {
    extractions: extractionsOf(subject, plan, lineOf),
    ...reshapesIn(subject, plan, lineOf),
    hardest_after: hardest.cognitive,
    ...(hardest.cognitive > limit && { obstacle: obstacleOf(hardest, lineOf) }),
  };
}
