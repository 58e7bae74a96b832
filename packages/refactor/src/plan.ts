// The steps that bring a function, and each function that comes out of it, under a limit.
import type { SourceTree, Span } from '@debtmap/model';
import { DIALECTS } from './languages/index.js';
import { nameOf } from './naming/name.js';
import { stepsOf, type Choice, type Taken } from './search/frontier.js';
import { partsOf } from './search/parts.js';
import { Search, type Refused } from './search/search.js';
import type { Cut, Refusal, Reshape, Step } from './steps.js';
import { holds, type Subject } from './subject.js';

/** SonarSource's limit, and the usual one. */
export const DEFAULT_LIMIT = 15;

export interface PlannedStep {
  step: Step;
  /** Empty for a reshape. */
  description: string;
  /** What it takes off the function that it is in. */
  saving: number;
  /** For an extraction, the new function. */
  inner: Plan | null;
}

/** What happens to one function. */
export interface Plan {
  /** In the order of the code. */
  steps: PlannedStep[];
  /** Once they are taken. */
  cognitive: number;
  /** The largest piece of what is left that cannot move, if that keeps it over the limit. */
  obstacle?: Refused;
}

export interface PlanOptions {
  limit: number;
  /** Rules out further steps. */
  objectionTo?: (step: Cut | Reshape) => Refusal | null;
  /** As in `Rewriter`. */
  finalName?: (cut: Cut, name: string) => string | null;
}

export const spanOf = (step: Cut | Reshape): Span => ('region' in step ? step.region : step.node);

export const everyStep = ({ steps }: Plan): PlannedStep[] =>
  steps.flatMap((each) => [each, ...(each.inner ? everyStep(each.inner) : [])]);

const everyTaken = ({ steps }: Choice): Taken[] =>
  stepsOf(steps).flatMap((each) => [each, ...(each.inner ? everyTaken(each.inner) : [])]);

const wordsByTree = new WeakMap<SourceTree, Set<string>>();

/** Any word counts, even in a string, since `getattr` and the like reach a method by its name. */
function wordsIn(tree: SourceTree): Set<string> {
  const words = wordsByTree.get(tree) ?? new Set(tree.text.match(/[\p{ID_Continue}$]+/gu));
  wordsByTree.set(tree, words);
  return words;
}

function obstacleIn(span: Span, steps: Taken[], refused: Refused[]): Refused | undefined {
  const cuts = steps.flatMap(({ step }) => ('region' in step ? step.region : []));
  const left = refused.filter(
    ({ region }) => holds(span, region) && !holds(region, span) && !cuts.some((cut) => holds(cut, region)),
  );
  const own = ({ region, cognitive }: Refused): number =>
    steps.reduce((rest, { step, saving }) => rest - (holds(region, spanOf(step)) ? saving : 0), cognitive);
  return left.sort((first, second) => own(second) - own(first))[0];
}

function planFrom(subject: Subject, best: Choice, refused: Refused[], options: PlanOptions): Plan {
  const { limit, finalName = (_: Cut, name: string): string => name } = options;
  const given = new Set<string>();
  const isTaken = (name: string | null): boolean => !name || given.has(name) || wordsIn(subject.tree).has(name);
  const planStep = ({ step, saving, inner }: Taken): PlannedStep => {
    if (!('region' in step)) return { step, description: '', saving, inner: null };
    const { name: chosen, description } = nameOf(subject, step, (each) => isTaken(finalName(step, each)));
    const name = finalName(step, chosen) ?? chosen;
    given.add(name);
    return {
      step: { ...step, kind: 'extract', name },
      description,
      saving,
      inner: inner && planChoice(inner, step.region),
    };
  };
  const planChoice = ({ steps, cost }: Choice, span: Span): Plan => ({
    steps: stepsOf(steps).map(planStep),
    cognitive: cost,
    obstacle: cost > limit ? obstacleIn(span, stepsOf(steps), refused) : undefined,
  });
  return planChoice(best, subject.fn);
}

export function planFor(subject: Subject, options: PlanOptions): Plan {
  const { limit, objectionTo = () => null } = options;
  const root = partsOf(subject);
  if (!root || subject.cognitive <= limit) return { steps: [], cognitive: subject.cognitive };
  const hazardOf = (step: Cut | Reshape): Refusal | null => DIALECTS[subject.tree.language].hazardOf(subject, step);
  // Hazards are rare and slow to find, so all cuts are searched for them only once a chosen one has had one.
  let search = new Search(subject, limit, objectionTo);
  let best = search.best(root);
  if (everyTaken(best).some(({ step }) => hazardOf(step))) {
    search = new Search(subject, limit, (step) => objectionTo(step) ?? hazardOf(step));
    best = search.best(root);
  }
  return planFrom(subject, best, search.refused, options);
}
