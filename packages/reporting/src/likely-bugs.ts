// Which likely bugs a short section shows.
import type { LikelyBug } from '@debtmap/model';

export const BUGS_SHOWN = 5;

/** All of them, led by the few to show. Those repeat a rule or a file as little as they can, and keep their order. */
export function spreadBugs(bugs: LikelyBug[]): LikelyBug[] {
  const [first, rest] = [[] as LikelyBug[], new Set(bugs)];
  const repeatsOf = ({ rule, file }: LikelyBug): number =>
    first.filter((each) => each.rule === rule).length + 2 * first.filter((each) => each.file === file).length;
  while (first.length < BUGS_SHOWN && rest.size > 0) {
    const next = [...rest].reduce((best, bug) => (repeatsOf(bug) < repeatsOf(best) ? bug : best));
    first.push(next);
    rest.delete(next);
  }
  return [...bugs.filter((bug) => !rest.has(bug)), ...rest];
}
