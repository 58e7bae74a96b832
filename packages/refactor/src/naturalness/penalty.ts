// How unlike a person's cut a cut is.
import { lineAt } from '@debtmap/parser';
import { startsParagraph } from '../cuts/boundaries.js';
import type { Cut, Protocol } from '../steps.js';
import type { Subject } from '../subject.js';

const PER_STEP = 3;
const FOR_CALLS: Record<Protocol, number> = {
  plain: 0,
  value: 0.5,
  returned: 0.5,
  checked: 0,
  flag: 1,
  optional: 1.5,
  required: 2.5,
};

export function penaltyOf(subject: Subject, { region, call, inputs, outputs }: Cut): number {
  const { nodes, siblings } = region;
  const from = nodes[0] ? siblings.indexOf(nodes[0]) : 0;
  const isBreak = (index: number): boolean => {
    const [before, after] = [siblings[index - 1], siblings[index]];
    return !before || !after || startsParagraph(subject, before, after);
  };
  const lines = lineAt(subject.tree, region.end) - lineAt(subject.tree, region.start) + 1;
  const paragraphs = nodes.filter((_, index) => index > 0 && isBreak(from + index)).length;
  const edges = Number(!isBreak(from)) + Number(!isBreak(from + nodes.length));
  return (
    PER_STEP +
    FOR_CALLS[call] +
    0.4 * Math.max(inputs.length - 2, 0) +
    Math.max(outputs.length - 1, 0) * 1.5 +
    edges +
    0.3 * paragraphs +
    0.5 * Math.max(5 - lines, 0)
  );
}
