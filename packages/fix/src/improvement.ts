// Whether a change took the debt out of one item, and added none.
import type { Config, FixVerdict } from '@debtmap/model/internal';
import {
  isFile,
  judgeChange,
  round,
  SHARED_RULES,
  sumOf,
  traceChanges,
  type Change,
  type CurrentEntry,
  type Verdict,
} from '@debtmap/scoring/internal';
import type { Problem } from './proof/proof.js';

type Traced = Change<CurrentEntry, CurrentEntry>;

export interface FixSides {
  before: CurrentEntry[];
  after: CurrentEntry[];
  changed: Set<string>;
}

/** For these, deleting or splitting the thing is the fix. */
const MAY_VANISH = new Set(['dead-code', 'duplication', 'god-object', 'long-file']);
/** New helpers make their file larger. */
const SIZE_RULES = new Set(['god-object', 'long-file']);

const nameOf = ({ file, qualified_name }: CurrentEntry['location']): string =>
  qualified_name === null ? file : `${qualified_name} in ${file}`;

/** What is left of its score, in itself and in the code that took its debt over. */
export const debtLeftOf = ({ after, heirs }: Traced): number =>
  round(
    sumOf([...heirs].map(([heir, amount]) => (heir.findings.length > 0 ? amount : 0))) +
      (after?.findings.length ? after.score : 0),
  );

/** A gate does not score the shared rules, so their findings are counted. */
function improvementOf(target: CurrentEntry, change: Traced, { before, after }: FixSides): number {
  if (target.findings.some(({ rule }) => !SHARED_RULES.has(rule))) return 1 - debtLeftOf(change) / (target.score || 1);
  const count = (entries: CurrentEntry[]): number =>
    entries.flatMap(({ findings }) => findings).filter(({ rule }) => SHARED_RULES.has(rule)).length;
  return (
    Math.min(count(before) - count(after), target.findings.length - count(change.after ? [change.after] : [])) /
    target.findings.length
  );
}

function movesOf(target: CurrentEntry, change: Traced, { after }: FixSides): string[] {
  const name = nameOf(target.location);
  const mayVanish = !change.after && target.findings.some(({ rule }) => MAY_VANISH.has(rule));
  const disguised = [change.after ?? [], ...change.heirs.keys()]
    .flat()
    .filter(({ context, findings }) => context !== target.context && findings.length > 0);
  return [
    ...(mayVanish || after.some(({ id }) => id === target.id)
      ? []
      : [`${name} is renamed, moved or deleted. Keep its name and its file`]),
    ...disguised.map(({ location, context }) => `${nameOf(location)} holds its code, and counts as ${context} code`),
  ];
}

function worseningOf(
  { failures, below_limits, elsewhere }: Verdict,
  target: CurrentEntry,
  change: Traced,
  { before }: FixSides,
): string[] {
  const heirs = new Set([...change.heirs.keys()].map(({ id }) => id));
  const home = before.find((entry) => isFile(entry) && entry.location.file === target.location.file);
  const gain = target.score - debtLeftOf(change);
  const isPartOfFix = ({ id, increase, findings }: Verdict['failures'][number]): boolean =>
    id === home?.id
      ? increase < gain / 2 && findings.every(({ rule }) => SIZE_RULES.has(rule))
      : heirs.has(id) && increase < 1 && findings.every(({ rule }) => target.findings.some((old) => old.rule === rule));
  return [...failures, ...below_limits, ...elsewhere]
    .filter((added) => !isPartOfFix(added))
    .map(
      ({ location, findings }) =>
        `${nameOf(location)} got worse: ${findings.map(({ rule, message }) => `${message} (${rule})`).join('; ')}`,
    );
}

export function judgeFix(
  target: CurrentEntry,
  sides: FixSides,
  config: Pick<Config, 'check' | 'fix'>,
): Pick<FixVerdict, 'target' | 'problems'> {
  const { before, after, changed } = sides;
  const change = traceChanges(before, after).find((each) => each.before === target);
  if (!change) throw new Error('The target is not of the old side');
  const verdict = judgeChange(before, after, config.check, { files: changed, foreignLines: [] });
  const [left, percentage] = [debtLeftOf(change), Math.max(Math.floor(improvementOf(target, change, sides) * 100), 0)];
  const holders = [change.after ?? [], ...change.heirs.keys()].flat();
  const remaining = holders.flatMap(({ location, findings }) =>
    findings.map(({ message }) => `${nameOf(location)}: ${message}`),
  );
  const shortfall = `The debt fell by ${percentage}%, and ${config.fix.min_improvement}% is needed. What is left: ${remaining.slice(0, 5).join('; ')}`;
  const as = (kind: Problem['kind'], messages: string[]): Problem[] => messages.map((message) => ({ kind, message }));
  const { id, location, score } = target;
  return {
    target: {
      id,
      file: location.file,
      function: location.qualified_name,
      before_score: score,
      after_score: left,
      improvement_percentage: percentage,
    },
    problems: [
      ...as(
        'suppressed',
        verdict.suppressed.map((each) => `${each.rules.join(', ')} is suppressed in ${nameOf(each.location)}`),
      ),
      ...as('moved', movesOf(target, change, sides)),
      ...as('worse', worseningOf(verdict, target, change, sides)),
      ...as(
        'not_improved',
        percentage < config.fix.min_improvement ? [changed.size > 0 ? shortfall : 'Nothing was changed'] : [],
      ),
    ],
  };
}
