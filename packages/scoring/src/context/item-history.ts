// The changes that speak for one item.
import type { History, RangeHistory } from '@debtmap/history';
import type { FileFacts, Finding, FunctionFacts, UnitFacts } from '@debtmap/model';
import { groupBy } from '@debtmap/support';
import { asFunction, sumOf } from '../factors.js';
import { functionsInside } from '../nested-functions.js';

const ABOUT_THE_WHOLE = new Set(['god-object', 'long-file', 'complexity']);

/** `findings` come weightiest first. */
export const isAboutWholeFile = (unit: UnitFacts, [main]: Finding[]): boolean =>
  !asFunction(unit) && (!main || ABOUT_THE_WHOLE.has(main.rule));

function ownRangesOf(facts: FileFacts, fn: FunctionFacts): [number, number][] {
  const ranges: [number, number][] = [];
  let next = fn.line;
  for (const inner of functionsInside(facts, fn)) {
    if (inner.line > next || next === fn.line) ranges.push([next, Math.max(inner.line - 1, next)]);
    next = Math.max(next, inner.endLine + 1);
  }
  return next <= fn.endLine ? [...ranges, [next, fn.endLine]] : ranges;
}

function merge(parts: RangeHistory[]): RangeHistory | undefined {
  if (parts.length <= 1) return parts[0];
  const byCommit = groupBy(
    parts.flatMap(({ changes }) => changes),
    ({ commit }) => commit,
  );
  const changes = [...byCommit.values()].flatMap((all) =>
    all[0] ? { ...all[0], lines: sumOf(all.map(({ lines }) => lines)) } : [],
  );
  return {
    changes: changes.sort((left, right) => left.daysAgo - right.daysAgo),
    ageDays: parts.reduce((oldest, { ageDays }) => Math.max(oldest, ageDays), 0),
    isOlderThanWindow: parts.some(({ isOlderThanWindow }) => isOlderThanWindow),
    isUncommitted: parts.some(({ isUncommitted }) => isUncommitted),
  };
}

/** Of a function, without the functions inside it. Of a file, the whole or the line of its main finding. */
export function historyOfItem(
  history: History,
  facts: FileFacts,
  unit: UnitFacts,
  findings: Finding[],
): RangeHistory | undefined {
  const fn = asFunction(unit);
  if (!fn) return history.of(facts.path, isAboutWholeFile(unit, findings) ? undefined : findings[0]?.line);
  return merge(ownRangesOf(facts, fn).flatMap((range) => history.of(facts.path, ...range) ?? []));
}
