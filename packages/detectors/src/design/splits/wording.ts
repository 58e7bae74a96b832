// A cut's name, and the sentences that say how to make it.
import { posix } from 'node:path';
import type { Split } from '@debtmap/model/internal';
import { andMore, capitalized, counted } from '@debtmap/support';
import { wordsOf } from '../terms.js';
import type { Cut } from './cuts.js';
import { linesOf, namesOf, type Outline, type Piece } from './outline.js';
import { JOBS, singular } from './topics.js';

export const listed = (names: string[], most = 4): string =>
  andMore(
    names.map((name) => `\`${name}\``),
    names.length > most + 1 ? most : most + 1,
  );

const CONTAINERS = /^(?:cache|pool|queue|stack|registry|table|buffer)$/;

function classNameFor({ topic, core, owned }: Cut, { name, splitting }: Outline): string {
  const jobs = [...JOBS].filter(
    ([verb, { job }]) =>
      topic.words.includes(job) ||
      [...core].filter((piece) => wordsOf(piece.name).includes(verb)).length * 2 > core.size,
  );
  const role =
    jobs[0]?.[1].doer.toLowerCase() ??
    [...topic.words, ...owned.flatMap(wordsOf).map(singular)].find((word) => CONTAINERS.test(word));
  const subject = topic.words.filter((word) => word !== jobs[0]?.[1].job && word !== role);
  const plural = [...owned, ...namesOf(core)]
    .flatMap(wordsOf)
    .find((word) => word !== subject.at(-1) && singular(word) === subject.at(-1));
  const words = role ? [...subject, role] : plural ? [...subject.slice(0, -1), plural] : [...subject, 'state'];
  const full = [...(words.length > 1 ? [] : wordsOf(name).slice(-1)), ...words].map(capitalized).join('');
  return splitting.exportsCapitals ? full.charAt(0).toLowerCase() + full.slice(1) : full;
}

/** The topic's words, with the last in the plural if a name has it so, or several types end with it. */
function wordsAsWritten({ topic: { words }, core, owned }: Cut): string[] {
  const last = words.at(-1) ?? '';
  const plural = [...owned, ...namesOf(core)].flatMap(wordsOf).find((word) => word !== last && singular(word) === last);
  const isFamily = [...core].filter(({ kind, name }) => kind === 'type' && wordsOf(name).at(-1) === last).length >= 3;
  return [...words.slice(0, -1), plural ?? (isFamily && /[^shxyg]$/.test(last) ? `${last}s` : last)];
}

export function nameFor(cut: Cut, outline: Outline): string {
  if (cut.kind === 'class') return classNameFor(cut, outline);
  const main = [...cut.core].find(({ kind, lines }) => kind === 'type' && lines > linesOf(cut.core) * 0.7);
  const words =
    main && cut.topic.words.length === 1 ? wordsOf(main.name).filter(({ length }) => length > 1) : wordsAsWritten(cut);
  // `Model`'s checks are `model_checks`, unless the file's name already says whose they are.
  const whose = wordsOf(outline.name)
    .slice(-1)
    .filter((word) => !posix.basename(outline.path).toLowerCase().includes(word));
  return outline.splitting.fileFor(
    outline.path,
    cut.kind === 'functions' && words.length === 1 ? [...whose, ...words] : words,
  );
}

const sentences = (...all: (string | false | undefined)[]): string[] => all.filter((each) => typeof each === 'string');

const usedByTheRest = ({ pieces }: Cut): Piece[] =>
  [...pieces].filter(({ users }) => [...users].some((user) => !pieces.has(user)));

function fileNotes(cut: Cut, { path, text, splitting }: Outline, name: string): string[] {
  const { reExport, typeImport, caveat } = splitting;
  const old = posix.basename(path);
  const [offered, needed] = [namesOf(cut.offered), namesOf(cut.needed)];
  const imported = namesOf(usedByTheRest(cut)).filter((each) => !offered.includes(each));
  if (!reExport)
    return sentences(
      'The new file is in the same package, so no import or caller changes',
      needed.length > 0 ? `From ${old} it uses ${listed(needed)}` : `It uses nothing that stays in ${old}`,
      caveat?.(text),
    );
  return sentences(
    needed.length > 0
      ? `From ${old} it needs only the ${needed.length > 1 ? 'types' : 'type'} ${listed(needed)}, through ${typeImport}`
      : `It needs nothing that stays in ${old}, so the two do not import each other`,
    imported.length > 0 && `${old} imports ${listed(imported)} from it`,
    offered.length > 0 ? `Keep ${listed(offered)} available from ${old} ${reExport(name)}` : 'Only private code moves',
    caveat?.(text),
  );
}

function classNotes(cut: Cut, { name, text, splitting }: Outline): string[] {
  const { kind, shared, forwarded, keepers, taken, needed, offered } = cut;
  const calls = `It calls no method that stays in ${name}`;
  return sentences(
    kind === 'class' && `${name} keeps the new ${splitting.typeNoun} in a field`,
    keepers.length > 0 &&
      `Outside the part, only ${listed(namesOf(keepers))} ${keepers.length > 1 ? 'use' : 'uses'} the fields that move: let ${keepers.length > 1 ? 'them' : 'it'} go through the new ${splitting.typeNoun}`,
    shared.length > 0
      ? `${calls}, and reads ${counted(shared.length, 'field')} that it shares with it: pass ${listed(shared)} to each call`
      : `${calls}, and shares no field with it`,
    [...cut.pieces].some(({ passes }) => passes) &&
      'Those that need the class itself take it as an argument, and do not import it',
    taken.length > 0 && `Take ${listed(namesOf(taken))} along, which nothing else uses`,
    needed.length > 0 && `Keep it in the same file, since it uses ${listed(namesOf(needed))}`,
    offered.length > 0
      ? `Keep ${listed(namesOf(offered))} on ${name} as ${offered.length > 1 ? 'methods that delegate' : 'a method that delegates'}, so that no caller changes`
      : 'Only private methods move',
    forwarded.length > 0 &&
      `Other code can see ${listed(forwarded)}, so forward ${forwarded.length > 1 ? 'each' : 'it'} with a property`,
    kind === 'functions' && splitting.caveat?.(text),
  );
}

export function describeCut(cut: Cut, outline: Outline, name: string): Split {
  const { kind, topic, pieces, core, owned, shared, offered, forwarded } = cut;
  const moved = outline.pieces.filter((piece) => pieces.has(piece));
  const rank = (piece: Piece): number => (piece.kind === 'value' ? 2 : core.has(piece) ? 0 : 1);
  const isCall = (from: Piece, to: Piece): boolean =>
    pieces.has(from) !== pieces.has(to) && /^(?:function|method)$/.test(to.kind);
  const own = new Set(outline.pieces);
  const left = namesOf(topic.pieces.filter((piece) => !pieces.has(piece)));
  return {
    kind,
    suggested_name: name,
    responsibility: topic.words.join(' '),
    methods_to_move: namesOf(moved.sort((left, right) => rank(left) - rank(right))),
    fields: owned,
    shared_fields: shared,
    kept_in_place: [...namesOf(offered), ...forwarded],
    estimated_lines: linesOf(pieces),
    crossing_calls: outline.pieces.flatMap((from) => [...from.uses].filter((to) => own.has(to) && isCall(from, to)))
      .length,
    notes: sentences(
      ...(kind === 'file' ? fileNotes(cut, outline, name) : classNotes(cut, outline)),
      left.length > 0 && `Leave ${listed(left)}, which ${left.length > 1 ? 'are' : 'is'} tied to the rest`,
    ),
  };
}
