// The best blocks to extract from a function, and its complexity after each.
import type { Complexity, Extraction, SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import type { Variable } from '../flow/variables.js';
import { TRAITS } from '../languages/index.js';
import { describeRun } from './descriptions.js';
import { exitOf, type Exit } from './exits.js';
import { interfaceOf, type Interface } from './interface.js';
import { runsIn, statementsOf, type Run, type Sequence, type Subject } from './runs.js';

const MAX_EXTRACTIONS = 3;
const MAX_INPUTS = 7;
const MAX_OUTPUTS = 2;
const MIN_LINES = 4;
/** The runs whose jumps and variables are looked into, in each round. */
const MAX_TRIED = 120;

type Plan = Run & { exit: Exit; ports: Interface };

const cognitiveAlone = ({ cognitive, structures, nesting }: Run): number => cognitive - structures * nesting;

/** Lower is better. Moving nearly all of a function only moves the problem. */
const worstLeftBy = (run: Run, cognitive: number): number => Math.max(cognitive - run.cognitive, cognitiveAlone(run));

/** A narrow interface, and a run that is one construct or one whole body, make a function that can be named. */
function burdenOf({ ports, exit, first, last, sequence }: Plan): number {
  const isWhole = first === last || (first === 0 && last >= sequence.statements.length - 1);
  return ports.inputs.length + 3 * ports.outputs.length + (isWhole ? 0 : 5) + (exit.call === 'plain' ? 0 : 1);
}

/** Whether the run ends in a block's value, and something takes that value. */
function yieldsValue({ tree }: Subject, { sequence: { statements, ancestors }, last }: Run): boolean {
  if (!TRAITS[tree.language].hasImplicitReturn || last < statements.length - 1) return false;
  if (/^(?:statement|loop|variable|assign|return|jump)$/.test(statements[last]?.kind ?? '')) return false;
  const taker = ancestors.findLast((around: SyntaxNode) => !/^(?:block|if|switch|case)$/.test(around.kind));
  return taker?.kind === 'function'
    ? !!taker.returnType || taker.form === 'lambda'
    : taker?.kind !== 'statement' && taker?.kind !== 'loop';
}

/** Advice is given in lines, so a run shares none with other code. A few lines are not worth a function. */
function fillsItsLines({ tree }: Subject, { start, end }: Run): boolean {
  const [first, last] = [lineAt(tree, start), lineAt(tree, end - 1)];
  return (
    last - first + 1 >= MIN_LINES &&
    tree.text.slice(tree.lineStarts[first - 1], start).trim() === '' &&
    /^[\s;,]*(?:$|\/[/*]|#)/.test(tree.text.slice(end, tree.lineStarts[last]))
  );
}

function planOf(subject: Subject, variables: Variable[], run: Run): Plan | null {
  const exit = fillsItsLines(subject, run) ? exitOf(subject, run) : null;
  const ports = exit && interfaceOf(subject.tree, variables, run, exit.call === 'returned');
  if (!exit || !ports || (exit.forbidsOutputs && ports.outputs.length > 0)) return null;
  if (exit.call !== 'returned' && yieldsValue(subject, run)) ports.outputs.push('its value');
  const declares = statementsOf(run).some(({ kind }) => kind === 'class' || kind === 'function');
  return declares || ports.inputs.length > MAX_INPUTS || ports.outputs.length > MAX_OUTPUTS
    ? null
    : { ...run, exit, ports };
}

/** `goal` is the cognitive complexity at which to stop. */
export function extractionsOf(
  subject: Subject,
  sequences: Sequence[],
  variables: Variable[],
  measured: Complexity,
  goal: number,
): Extraction[] {
  let runs = sequences.flatMap((sequence) => runsIn(subject, sequence));
  let { cognitive, cyclomatic } = measured;
  const plans = new Map<Run, Plan | null>();
  const chosen: Extraction[] = [];
  while (chosen.length < MAX_EXTRACTIONS && cognitive > goal) {
    const current = cognitive;
    const costOf = (plan: Plan): number =>
      worstLeftBy(plan, current + plan.exit.cognitive) + (burdenOf(plan) * current) / 60;
    const isWorthwhile = (run: Run, added = 0): boolean =>
      current - worstLeftBy(run, current + added) >= Math.max(3, current / 10);
    let best: Plan | null = null;
    const ranked = runs
      .filter((run) => isWorthwhile(run))
      .sort((left, right) => worstLeftBy(left, current) - worstLeftBy(right, current));
    for (const run of ranked.slice(0, MAX_TRIED)) {
      if (best && worstLeftBy(run, current) >= costOf(best)) break;
      const plan = plans.has(run) ? plans.get(run) : planOf(subject, variables, run);
      plans.set(run, plan ?? null);
      if (plan && isWorthwhile(plan, plan.exit.cognitive) && (!best || costOf(plan) < costOf(best))) best = plan;
    }
    if (!best) break;
    const { start, end, exit, ports } = best;
    cognitive += exit.cognitive - best.cognitive;
    cyclomatic += exit.cyclomatic - best.cyclomatic;
    runs = runs.filter((run) => run.end <= start || run.start >= end);
    chosen.push({
      line: lineAt(subject.tree, start),
      end_line: lineAt(subject.tree, end - 1),
      description: describeRun(subject.tree, best),
      ...ports,
      call: exit.call,
      is_async: exit.is_async,
      continue_becomes_return: exit.continue_becomes_return,
      cognitive_after: cognitive,
      cyclomatic_after: cyclomatic,
      extracted_cognitive: cognitiveAlone(best),
    });
  }
  return chosen;
}
