// The best choices for some code: for each cost that can be left, the least penalty. None is worse than another in both.
import type { Cut, Reshape } from '../steps.js';
import { AT_LIMIT, OVER_LIMIT, PER_POINT_OVER, STILL_A_FINDING } from './tuning.js';

/** A step, with the choice made for the code inside it. */
export interface Taken {
  step: Cut | Reshape;
  /** What it takes off the function that it is in, before the steps inside it. */
  saving: number;
  /** For a cut, the new function. */
  inner: Choice | null;
}

/** Joining two is cheaper than copying them. */
type Steps = Taken | readonly [Steps, Steps] | null;

export interface Choice {
  cost: number;
  penalty: number;
  steps: Steps;
}

export type Frontier = Choice[];

export const untouched = (cost: number): Frontier => [{ cost, penalty: 0, steps: null }];

export const stepsOf = (steps: Steps): Taken[] => (!steps ? [] : 'step' in steps ? [steps] : steps.flatMap(stepsOf));

const overLimit = ({ cost, penalty }: Pick<Choice, 'cost' | 'penalty'>): number => penalty + PER_POINT_OVER * cost;

/** Gathers choices. Over the limit every point counts the same, so one choice is enough there. */
export class Gatherer {
  private readonly byCost: (Choice | undefined)[] = [];

  constructor(private readonly limit: number) {}

  add(left: Choice, right: Choice | null = null): void {
    const cost = left.cost + (right?.cost ?? 0);
    const penalty = left.penalty + (right?.penalty ?? 0);
    const slot = Math.min(Math.max(cost, 0), this.limit + 1);
    const held = this.byCost[slot];
    if (held && overLimit(held) <= penalty + PER_POINT_OVER * cost) return;
    this.byCost[slot] = {
      cost,
      penalty,
      steps: left.steps && right?.steps ? [left.steps, right.steps] : (left.steps ?? right?.steps ?? null),
    };
  }

  /** Each choice of the first with each of the second. */
  addPairs(left: Frontier, right: Frontier): this {
    for (const first of left) for (const second of right) this.add(first, second);
    return this;
  }

  get frontier(): Frontier {
    let least = Infinity;
    return this.byCost.filter(
      (choice): choice is Choice => !!choice && choice.penalty < least && (least = choice.penalty) < Infinity,
    );
  }
}

function penaltyForLeaving(cost: number, limit: number): number {
  if (cost > limit) return OVER_LIMIT + PER_POINT_OVER * (cost - limit);
  return AT_LIMIT * (cost / Math.max(limit, 1)) ** 2 + (cost > STILL_A_FINDING.above ? STILL_A_FINDING.penalty : 0);
}

/** The best choice for code that is a whole function, with the penalty for the complexity that is left. */
export function settle(frontier: Frontier, limit: number): Choice {
  const closed = frontier.map((choice) => {
    const { cost, penalty } = choice;
    return { ...choice, penalty: penalty + penaltyForLeaving(cost, limit) };
  });
  return closed.reduce((best, choice) => (choice.penalty < best.penalty ? choice : best));
}
