import { posix } from 'node:path';
import type { CallGraph, Group, Member } from '@debtmap/call-graph/internal';
import type { Language, Split, SplitPlan } from '@debtmap/model/internal';
import { TRAITS } from '../languages/index.js';
import { clustersOf, holdersOf, tiesAmong, tightnessOf } from './clusters.js';
import { isConstructor } from './cohesion.js';
import { isVerb, termsOf } from './terms.js';

const MIN_MEMBERS = 3;
const MAX_SHARE = 0.7;
const MIN_TIGHTNESS = 0.5;
/** A term counts if this share of a part's members have it. */
const MIN_COVERAGE = 0.2;
const NAMED_SHARE = 0.5;
const MAX_SPLITS = 8;

const linesOf = (part: Member[]): number => part.reduce((total, { lines }) => total + lines, 0);
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const stemOf = (path: string): string => posix.basename(path).replace(/\.[^.]*$/, '');

/** The terms that are common in a part and rare outside it, best first. Terms from its fields count half. */
function termsFor(
  part: Member[],
  everywhere: Map<string, Member[]>,
  fields: string[],
  ownTerms: string[],
): { term: string; coverage: number }[] {
  const spoken = ({ name, state }: Member): Set<string> =>
    new Set([name, ...fields.filter((field) => state.has(field))].flatMap(termsOf));
  const scored = [...holdersOf(part, spoken)].map(([term, holders]) => {
    const named = holders.filter(({ name }) => termsOf(name).includes(term)).length;
    const coverage = (named + (holders.length - named) / 2) / part.length;
    // A part is best known by its largest members.
    const bulk = linesOf(holders) / linesOf(part);
    return {
      term,
      coverage: Math.max(coverage, named > 1 ? bulk : 0),
      score:
        ((coverage + bulk) / 2) * ((named + 1) / ((everywhere.get(term)?.length ?? 0) + 1)) * (isVerb(term) ? 0.4 : 1),
    };
  });
  return scored
    .filter(({ term, coverage }) => coverage >= MIN_COVERAGE && coverage * part.length > 1 && !ownTerms.includes(term))
    .sort((left, right) => right.score - left.score)
    .filter(({ term }, index, ranked) => !ranked.slice(0, index).some((better) => better.term.includes(term)));
}

function nameFor({ kind, name }: Group, language: Language, terms: string[]): string {
  if (kind === 'class') return name + terms.map(capitalized).join('');
  const extension = posix.extname(name);
  const stem = stemOf(name);
  const joiner = TRAITS[language].fileNameSeparator ?? '_';
  const words =
    termsOf(stem).length > 0 && !/^(?:index|mod|lib)$/.test(stem) ? [stem.replace(/^_+/, ''), ...terms] : terms;
  const camelCase = words.map((word, index) => (index > 0 ? capitalized(word) : word)).join('');
  return (/[A-Z]/.test(stem) ? camelCase : words.join(joiner)) + extension;
}

const crossingCalls = (part: Set<Member>, members: Member[]): number =>
  members.flatMap((member) => [...member.uses].filter((used) => part.has(used) !== part.has(member))).length;

/** The parts that could leave, largest first. `isTaken` says whether the project has a class or a file of a name. */
function splitsOf(group: Group, language: Language, isTaken: (name: string) => boolean): Split[] {
  // Constructors and protocol methods stay, and touch everything.
  const movable = group.members.filter((member) => !isConstructor(member) && !/^__\w+__$|[ .(]/.test(member.name));
  const ownTerms = termsOf(group.kind === 'class' ? group.name : stemOf(group.name));
  const ties = tiesAmong(movable, ownTerms);
  const users = holdersOf(movable, ({ state }) => state);

  const everywhere = holdersOf(movable, ({ name }) => termsOf(name));
  const splits: Split[] = [];
  for (const part of clustersOf(ties).sort((left, right) => linesOf(right) - linesOf(left))) {
    if (splits.length === MAX_SPLITS) break;
    if (
      part.length < MIN_MEMBERS ||
      part.length > movable.length * MAX_SHARE ||
      tightnessOf(part, ties) < MIN_TIGHTNESS
    )
      continue;
    const inside = new Set(part);
    const fields = [...users]
      .filter(([, all]) => all.filter((user) => inside.has(user)).length * 3 >= all.length * 2)
      .map(([field]) => field);
    const scored = termsFor(part, everywhere, fields, ownTerms);
    const terms = scored.map(({ term }) => term);
    // One term names a part only if it speaks for a good half of it.
    const options = [1, 2, 3].flatMap((count) => {
      const coverage = scored.slice(0, count).reduce((total, entry) => total + entry.coverage, 0);
      return coverage >= NAMED_SHARE || (count === 2 && coverage >= NAMED_SHARE * 0.7) ? [terms.slice(0, count)] : [];
    });
    const chosen = options
      .map((option) => nameFor(group, language, option))
      .find((name) => !isTaken(name) && splits.every((split) => split.suggested_name !== name));
    if (!chosen) continue;
    splits.push({
      suggested_name: chosen,
      responsibility: terms.slice(0, 3).join(', '),
      methods_to_move: [...new Set(group.members.filter((member) => inside.has(member)).map(({ name }) => name))],
      fields,
      estimated_lines: linesOf(part),
      crossing_calls: crossingCalls(inside, group.members),
    });
  }
  return splits;
}

export type TextReader = (path: string) => string | undefined;

export function planSplits(group: Group, graph: CallGraph, textOf: TextReader): Promise<SplitPlan> {
  const { path, language } = group.symbol.module.facts;
  const names = new Set(graph.names());
  const isTaken = (name: string): boolean =>
    names.has(name) || textOf(posix.join(posix.dirname(path), name)) !== undefined;
  return Promise.resolve({ recommended_splits: splitsOf(group, language, isTaken) });
}
