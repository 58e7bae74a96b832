// Finds the steps with the least penalty in all. Costs add up over a function's parts, so each part is solved once.
import { cutOf } from '../cuts/cut.js';
import { regionOf, runsIn } from '../cuts/regions.js';
import { DIALECTS } from '../languages/index.js';
import { penaltyOf } from '../naturalness/penalty.js';
import { isRefusal, type Cut, type Refusal, type Region, type Reshape } from '../steps.js';
import type { Subject } from '../subject.js';
import { Gatherer, settle, untouched, type Choice, type Frontier } from './frontier.js';
import {
  priceAt,
  shapePriceAt,
  totalOf,
  type Branching,
  type Part,
  type Price,
  type Sequence,
  type Shape,
} from './parts.js';
import { MOST, RESHAPE_PENALTIES } from './tuning.js';

/** A cut, with the best that can be done for the new function. */
interface Solved {
  cut: Cut;
  price: Price;
  inner: Choice;
  penalty: number;
}

/** For each index in a list, the cuts that end before it. */
type CutsByEnd = (Solved & { from: number })[][];

export interface Refused extends Refusal {
  region: Region;
  cognitive: number;
}

/** What the caller's test of the result costs, at some nesting. */
function costOfCall({ tree }: Subject, { call, exits }: Cut, nesting: number): number {
  const isFree =
    call === 'checked'
      ? DIALECTS[tree.language].errors?.isCheckFree
      : call === 'plain' || call === 'returned' || call === 'value';
  return isFree ? 0 : 1 + nesting + Number(exits[0]?.kind === 'jump' && exits[0].label !== null);
}

export class Search {
  /** The whole statements, bodies and values that cannot move. */
  readonly refused: Refused[] = [];
  private readonly solved = new Map<Part, Frontier[]>();
  private readonly cutsOfLists = new Map<Sequence, CutsByEnd>();
  private readonly cutsOfValues = new Map<Branching, Solved | null>();

  constructor(
    private readonly subject: Subject,
    private readonly limit: number,
    private readonly objectionTo: (step: Cut | Reshape) => Refusal | null,
  ) {}

  best(root: Branching): Choice {
    const outside = untouched(this.subject.cognitive - root.price.cognitive);
    return settle(this.gather().addPairs(outside, this.solve(root, 0)).frontier, this.limit);
  }

  private gather(): Gatherer {
    return new Gatherer(this.limit);
  }

  /** `lift` is how many levels less the part is nested than it was. */
  private solve(part: Part, lift: number): Frontier {
    const known = this.solved.get(part) ?? [];
    this.solved.set(part, known);
    return (known[lift] ??= part.kind === 'list' ? this.solveList(part, lift) : this.solveNode(part, lift));
  }

  private solveShape(part: Branching, shape: Shape, lift: number): Frontier {
    const saving = priceAt(part.price, lift) - shapePriceAt(shape, lift);
    if (shape.steps.length > 0 && (saving <= 0 || shape.steps.some(this.objectionTo))) return [];
    const steps = shape.steps.map((step, index): Frontier => [
      {
        cost: 0,
        penalty: RESHAPE_PENALTIES[step.move],
        steps: { step, saving: index === 0 ? saving : 0, inner: null },
      },
    ]);
    return [...steps, ...shape.children.map((child) => this.solve(child.part, lift + child.lift))].reduce(
      (left, right) => this.gather().addPairs(left, right).frontier,
      untouched(priceAt(shape.own, lift)),
    );
  }

  private solveInPlace(part: Branching, lift: number): Gatherer {
    const choices = this.gather();
    for (const shape of part.shapes) for (const choice of this.solveShape(part, shape, lift)) choices.add(choice);
    return choices;
  }

  private solveNode(part: Branching, lift: number): Frontier {
    const choices = this.solveInPlace(part, lift);
    if (!this.cutsOfValues.has(part)) this.cutsOfValues.set(part, this.cutValue(part));
    const solved = this.cutsOfValues.get(part);
    if (solved) choices.add(this.take(solved, part.nesting, lift));
    return choices.frontier;
  }

  private cutValue(part: Branching): Solved | null {
    const { region, nesting, price } = part;
    const cut = region && this.allowedCut(region, price, true);
    // A callback's body is nested in it, and a named function's is not.
    return (
      cut && this.solveCut(cut, price, this.solveInPlace(part, nesting + Number(region.form === 'callback')).frontier)
    );
  }

  private allowedCut(region: Region, { cognitive }: Price, isWhole: boolean): Cut | null {
    const cut = cutOf(this.subject, region);
    const objection = isRefusal(cut) ? cut : this.objectionTo(cut);
    if (objection && isWhole) this.refused.push({ ...objection, region, cognitive });
    return objection || isRefusal(cut) ? null : cut;
  }

  /** Null for a cut that would only give the problem another name. */
  private solveCut(cut: Cut, price: Price, inside: Frontier): Solved | null {
    const inner = settle(inside, this.limit);
    const { cognitive } = this.subject;
    if (inner.cost > this.limit && price.cognitive > MOST * cognitive && inner.cost > cognitive / 2) return null;
    return { cut, price, inner, penalty: inner.penalty + penaltyOf(this.subject, cut) };
  }

  private take({ cut, price, inner, penalty }: Solved, nesting: number, lift: number): Choice {
    const cost = costOfCall(this.subject, cut, nesting - lift);
    return { cost, penalty, steps: { step: cut, saving: priceAt(price, lift) - cost, inner } };
  }

  /** Goes through a list from one statement on. `visit` sees each stretch before the cut of exactly that stretch is added. */
  private sweep(
    part: Sequence,
    cuts: CutsByEnd,
    [from, last]: [number, number],
    lift: number,
    visit?: (to: number, choices: Gatherer) => void,
  ): Frontier {
    const upTo = [untouched(0)];
    for (let to = from + 1; to <= last; to++) {
      const statement = part.parts[to - 1];
      const choices = this.gather().addPairs(upTo.at(-1) ?? [], statement ? this.solve(statement, lift) : untouched(0));
      const add = (solved: CutsByEnd[number][number]): unknown =>
        choices.addPairs(upTo[solved.from - from] ?? [], [this.take(solved, part.nesting, lift)]);
      const ending = cuts[to] ?? [];
      const known = ending.length;
      ending.forEach(add);
      visit?.(to, choices);
      ending.slice(known).forEach(add);
      upTo.push(choices.frontier);
    }
    return upTo.at(-1) ?? [];
  }

  /** From the last start to the first, since a run may hold the runs that start after it. */
  private cutList(part: Sequence): CutsByEnd {
    const { list, parts, nesting } = part;
    const byEnd: CutsByEnd = Array.from({ length: parts.length + 1 }, () => []);
    const byStart = parts.map(() => new Map<number, Cut>());
    for (const [from, to] of runsIn(this.subject, list)) {
      const isWhole = to - from === 1 || to - from === parts.length;
      const cut = this.allowedCut(
        regionOf(list, [from, to]),
        isWhole ? totalOf(parts.slice(from, to)) : part.price,
        isWhole,
      );
      if (cut) byStart[from]?.set(to, cut);
    }
    for (const [from, cuts] of [...byStart.entries()].reverse())
      this.sweep(part, byEnd, [from, Math.max(from, ...cuts.keys())], nesting, (to, choices) => {
        const cut = cuts.get(to);
        const solved = cut && this.solveCut(cut, totalOf(parts.slice(from, to)), choices.frontier);
        if (solved) byEnd[to]?.push({ ...solved, from });
      });
    return byEnd;
  }

  private solveList(part: Sequence, lift: number): Frontier {
    const cuts = this.cutsOfLists.get(part) ?? this.cutList(part);
    this.cutsOfLists.set(part, cuts);
    return this.sweep(part, cuts, [0, part.parts.length], lift);
  }
}
