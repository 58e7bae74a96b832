// What can be counted about a cut. Each count has a weight in weights.ts, so a change here needs a new fit.
import type { Variable } from '@debtmap/metrics/internal';
import type { Placed } from './layout.js';
import type { View } from './view.js';

/** How many statements above a run a declaration may stand and still belong to it. */
const NEARBY = 4;

function count<Item>(items: Item[], holds: (item: Item, index: number) => boolean): number {
  let total = 0;
  items.forEach((item, index) => (total += Number(holds(item, index))));
  return total;
}

const over = (value: number, bound: number): number => Math.max(value - bound, 0);

/** A run falls into groups where nothing below needs anything above. This counts those after the first that matter. */
function furtherGroups({ run, first }: View, matters: (placed: Placed) => boolean): number {
  const from = first?.index ?? 0;
  let [reach, groups, isCounted] = [Infinity, 0, false];
  for (const placed of run.toReversed()) {
    for (const needed of placed.needs) if (needed >= from && needed < reach) reach = needed;
    isCounted ||= matters(placed);
    if (reach >= placed.index) [groups, isCounted] = [groups + Number(isCounted), false];
  }
  return over(groups, 1);
}

/** The paragraphs after the first that decide something of their own. A whole body is one thing, whatever it holds. */
function furtherSteps({ run, bodyOf }: View): number {
  let [steps, isCounted] = [0, false];
  for (const { startsParagraph, branches, isCheck } of bodyOf ? [] : run) {
    if (startsParagraph) isCounted = false;
    if (branches && !isCheck && !isCounted) [steps, isCounted] = [steps + 1, true];
  }
  return over(steps, 1);
}

/** Whether the statements just above declare a variable, and nothing uses it before the cut. */
function isDeclaredJustAbove({ cut: { region }, first }: View, { accesses, kind }: Variable): boolean {
  const nearby = region.siblings[over(first?.index ?? 0, NEARBY)]?.start ?? Infinity;
  const [declared, used] = accesses;
  return kind === 'local' && !!declared && declared.at >= nearby && !!used && used.at >= region.start;
}

const isUsedAfter = ({ cut }: View, { accesses }: Variable): boolean => (accesses.at(-1)?.at ?? 0) >= cut.region.end;

/** An error is passed on, which is no burden. */
const isResult = ({ binding }: Variable): boolean => binding.name !== 'err';

/** An output that is set by a statement that has nothing to do with the rest. */
function isStray({ run, first }: View, output: Variable): boolean {
  const [setter, other] = run.filter(({ uses }) => uses.has(output));
  return !!setter && !other && !setter.branches && setter.needs.every((index) => index < (first?.index ?? 0));
}

/** The inputs that only a closing `return` needs. That statement is better left with the caller. */
function inputsOnlyReturned({ cut, run }: View): number {
  if (cut.call !== 'returned' || run.length < 2 || run.at(-1)?.branches) return 0;
  return count(cut.inputs, (input) => run.findIndex(({ uses }) => uses.has(input)) === run.length - 1);
}

export const FEATURES = {
  // Its edges
  startsInParagraph: ({ first }) => !!first && !first.startsParagraph,
  endsInParagraph: ({ next }) => !!next && !next.startsParagraph,
  startsAtComment: ({ first }) => !!first?.hasComment,
  endsAtComment: ({ next }) => !!next?.hasComment,
  leavesItsComment: ({ first, before }) => !first?.startsParagraph && !!before?.hasComment,
  partsCallFromCheck: ({ first, next }) => Number(!!first?.isCheck) + Number(!!next?.isCheck),
  startsByBranching: ({ run, first }) => run.length > 1 && !!first?.branches,
  plainStart: ({ run }) =>
    Math.log2(
      1 +
        over(
          run.findIndex(({ branches }) => branches),
          0,
        ),
    ),
  startsBlock: ({ isAtTop, first, bodyOf }) => !isAtTop && first?.index === 0 && !bodyOf,
  chopsOffTail: (view) => view.cut.call === 'returned' && furtherSteps(view) > 0,

  // What it is, and where
  wholeBody: ({ bodyOf }) => !!bodyOf,
  loopBody: ({ bodyOf }) => bodyOf === 'loop',
  oneStatement: ({ run }) => run.length === 1,
  holdsLoop: ({ run }) => run.some(({ isLoop }) => isLoop),
  expression: ({ cut }) => cut.region.form === 'expression',
  callback: ({ cut }) => cut.region.form === 'callback',
  atTop: ({ isAtTop }) => isAtTop,
  depth: ({ nesting }) => Math.log2(1 + nesting),

  // Whether it is one thing
  headings: ({ run, bodyOf }) =>
    bodyOf ? 0 : count(run, (placed, index) => index > 0 && placed.hasComment && placed.startsParagraph),
  furtherSteps: (view) => Math.min(furtherSteps(view), 6),
  unrelatedBranches: (view) =>
    view.bodyOf
      ? 0
      : Math.min(
          furtherGroups(view, ({ branches }) => branches),
          5,
        ),
  unrelatedParts: (view) => Math.log2(1 + furtherGroups(view, () => true)),
  declarationsLeftBehind: (view) =>
    Math.min(
      count(view.cut.inputs, (input) => isDeclaredJustAbove(view, input) && !isUsedAfter(view, input)),
      3,
    ),
  resultsBegunOutside: (view) =>
    count(
      [...view.cut.inputs, ...view.cut.locals],
      (input) => isDeclaredJustAbove(view, input) && isUsedAfter(view, input),
    ),
  strayResults: (view) => count(view.cut.outputs, (output) => isStray(view, output)),

  // Its interface
  parameters: ({ cut }) => cut.inputs.length,
  parametersOverFour: ({ cut }) => over(cut.inputs.length, 4),
  inputsOnlyReturned,
  furtherResults: ({ cut }) => over(count(cut.outputs, isResult), 1),
  passedInAndOut: ({ cut }) =>
    count(cut.outputs, (output) => isResult(output) && cut.inputs.includes(output)) + cut.byReference.length,
  returnsForCaller: ({ cut }) => cut.call === 'returned',
  passesErrorOn: ({ cut }) => cut.call === 'checked',
  returnsFlag: ({ cut }) => cut.call === 'flag',
  mayReturnNothing: ({ cut }) => cut.call === 'optional' || cut.call === 'required',

  // Its size
  statements: ({ run }) => Math.log2(Math.min(Math.max(run.length, 1), 8)),
  tiny: ({ lines }) => over(7, lines),
  length: ({ lines }) => Math.log2(Math.min(lines, 24)),
  long: ({ lines }) => over(Math.log2(lines / 32), 0),
  nearlyAll: ({ share }) => 10 * over(share, 0.65),
  trivial: ({ cognitive }) => over(3, cognitive),
  complexity: ({ cognitive }) => Math.log2(1 + cognitive),
  stillTooComplex: ({ cognitive, bodyOf, run }) => !bodyOf && run.length > 1 && cognitive > 15,
} satisfies Record<string, (view: View) => number | boolean>;

export type Feature = keyof typeof FEATURES;
