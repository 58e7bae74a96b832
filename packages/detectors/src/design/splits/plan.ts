import { posix } from 'node:path';
import type { CallGraph, Group } from '@debtmap/call-graph/internal';
import type { Split, SplitPlan } from '@debtmap/model/internal';
import { sumOf } from '../limits.js';
import { cutFromClass } from './class-cuts.js';
import { cutFromFile, isWorthAMove, type Cut } from './cuts.js';
import { whyNoSplit } from './obstacles.js';
import type { Outline, TextReader } from './outline.js';
import { partFor } from './parts.js';
import { readOutline } from './read.js';
import { topicsOf } from './topics.js';
import { twinsAmong } from './twins.js';
import { describeCut, nameFor } from './wording.js';

const MAX_SPLITS = 2;
/** A second part is proposed only if it is worth this share of the first. */
const SECOND_WORTH = 0.33;
const HARD_COGNITIVE = 15;
const MAX_HARDEST = 3;

const isApart = (one: Cut, other: Cut): boolean =>
  ![...one.pieces, ...one.needed.filter(({ kind }) => kind !== 'type')].some((piece) => other.pieces.has(piece));

function splitsOf(outline: Outline, isTaken: (name: string) => boolean): Split[] {
  const twins = twinsAmong(outline.pieces);
  const ways = outline.kind === 'class' ? [false, true] : [true];
  const cuts = topicsOf(outline)
    .flatMap((topic) => ways.flatMap((leavesFile) => partFor(topic, outline, twins, leavesFile) ?? []))
    .filter((part) => isWorthAMove(part, outline))
    .flatMap((part) => (outline.kind === 'class' ? cutFromClass : cutFromFile)(part, outline) ?? [])
    .sort((left, right) => right.worth - left.worth);
  const chosen = new Map<string, Cut>();
  for (const cut of cuts) {
    const [first] = chosen.values();
    if (chosen.size === MAX_SPLITS || (first && cut.worth < first.worth * SECOND_WORTH)) break;
    const name = nameFor(cut, outline);
    if (!chosen.has(name) && (!first || (isApart(cut, first) && isApart(first, cut))) && !isTaken(name))
      chosen.set(name, cut);
  }
  return [...chosen].map(([name, cut]) => describeCut(cut, outline, name));
}

function hardestIn({ kind, members }: Group): SplitPlan['hardest_functions'] {
  const all = members.flatMap(({ file, functions }) =>
    functions.map(({ facts: { name, qualifiedName, line, cognitive } }) => ({
      name: kind === 'class' ? name : qualifiedName,
      file,
      line,
      cognitive,
    })),
  );
  const whole = sumOf(all.map(({ cognitive }) => cognitive));
  return all
    .filter(({ cognitive }) => cognitive > HARD_COGNITIVE)
    .sort((left, right) => right.cognitive - left.cognitive)
    .slice(0, MAX_HARDEST)
    .map((hard) => ({ ...hard, share: Math.round((hard.cognitive / whole) * 1000) / 1000 }));
}

/** The one or two best parts to take out, or why there is none. */
export async function planSplits(group: Group, graph: CallGraph, textOf: TextReader): Promise<SplitPlan> {
  const outline = await readOutline(group, graph, textOf);
  const folder = posix.dirname(group.symbol.module.facts.path);
  const isTaken = (name: string): boolean =>
    name.includes('.') ? textOf(posix.join(folder, name)) !== undefined : graph.names().includes(name);
  const splits = outline ? splitsOf(outline, isTaken) : [];
  const reason = (): string =>
    outline ? whyNoSplit(outline) : 'No split was planned, since its source could not be parsed in full';
  return {
    recommended_splits: splits,
    ...(splits.length === 0 && { no_split_reason: reason() }),
    hardest_functions: hardestIn(group),
  };
}
