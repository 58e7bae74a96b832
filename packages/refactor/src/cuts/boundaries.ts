// Which runs of statements are tried. There are too many to try them all.
import type { SyntaxNode } from '@debtmap/model';
import type { Subject } from '../subject.js';

/** The statements from the first index up to the second. */
export type Run = [from: number, to: number];

/** A run with more statements that branch is tried only if it ends its list. */
const MAX_COSTLY = 16;

/** How far from a statement that branches a run may start or end, unless it does so with a paragraph. */
const reachFor = (statements: number): number =>
  statements <= 16 ? 16 : statements <= 48 ? 2 : statements <= 160 ? 1 : 0;

/** Whether a blank line or a comment stands between two statements. */
export const startsParagraph = ({ tree }: Subject, before: SyntaxNode, after: SyntaxNode): boolean =>
  /\n.*\n/.test(tree.text.slice(before.end, after.start));

export function runsOf(subject: Subject, statements: SyntaxNode[]): Run[] {
  const { length } = statements;
  const costlyBefore = [0];
  for (const statement of statements)
    costlyBefore.push((costlyBefore.at(-1) ?? 0) + Number(!!subject.costs.get(statement)?.cognitive));
  const costlyIn = (from: number, to: number): number =>
    (costlyBefore[Math.min(to, length)] ?? 0) - (costlyBefore[Math.max(from, 0)] ?? 0);
  const isBreak = (index: number): boolean => {
    const [before, after] = [statements[index - 1], statements[index]];
    return !before || !after || (length <= 160 && startsParagraph(subject, before, after));
  };
  const reach = reachFor(length) + 1;
  const edges = costlyBefore.map((_, index) => index);
  const starts = edges.filter((index) => isBreak(index) || costlyIn(index, index + reach) > 0);
  const ends = edges.filter((index) => isBreak(index) || index === length - 1 || costlyIn(index - reach, index) > 0);
  return starts.flatMap((from) =>
    ends
      .filter((to) => costlyIn(from, to) > 0 && (costlyIn(from, to) <= MAX_COSTLY || to >= length - 1))
      .map((to): Run => [from, to]),
  );
}
