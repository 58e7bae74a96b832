// The subjects that the names in a class or a file speak of. Each is a part that might leave.
import { posix } from 'node:path';
import { groupBy } from '@debtmap/support';
import { isConstructor } from '../cohesion.js';
import { isCommonVerb, wordsOf } from '../terms.js';
import type { Outline, Piece } from './outline.js';

export interface Topic {
  words: string[];
  pieces: Piece[];
  /** A verb that starts several names, a noun in them, or one function or type. */
  kind: 'job' | 'subject' | 'single';
}

/** The verbs that name a job of their own, with the job and what does it. */
export const JOBS = new Map(
  `parse:parsing:Parser check:checks:Checker validate:validation:Validator verify:verification:Verifier
  format:formatting:Formatter render:rendering:Renderer print:printing:Printer encode:encoding:Encoder
  decode:decoding:Decoder serialize:serialization:Serializer load:loading:Loader scan:scanning:Scanner
  resolve:resolution:Resolver compile:compilation:Compiler convert:conversion:Converter draw:drawing:Painter
  read:reading:Reader write:writing:Writer dump:dump:Dumper sort:sorting:Sorter merge:merging:Merger
  complete:completion:Completer clean:cleaning:Cleaner`
    .split(/\s+/)
    .map((entry) => entry.split(':'))
    .map(([verb = '', job = '', doer = '']) => [verb, { job, doer }]),
);

/** Words that tell a reader nothing of a subject. */
const VAGUE = new Set(
  `do to from of for with without in on at by as and or not no non the an all any if into self this up out off over per via
  util misc helper manager common base core main data type value item object obj info impl internal func fn function method
  default try must maybe run use inner outer other one two mut ref callback next prev previous current last first down
  big low high empty enable disable int str sub gen prep async sync name names list result only simple raw full old need needs
  start stop end begin open close finish setup generate prepare collect visit walk exec execute call put push pop copy
  unsafe unchecked valid invalid same many single multi multiple more before after left right top bottom count size len
  number string bool kind option opt arg param context ctx state flag mode index idx key ptr tmp temp local global
  available unknown optional required effect like than then else when while until each some none are was has had fast slow append def class locked level`.split(
    /\s+/,
  ),
);

export const singular = (word: string): string =>
  /(?:ss|us|is|as)$/.test(word)
    ? word
    : word.replace(/(?<=\w{2})ies$/, 'y').replace(/(?<=(?:ss|x|ch|sh|as))es$|(?<=\w{3})s$/, '');

export const termsOf = (name: string): string[] => wordsOf(name).map(singular);

const isTelling = (word: string): boolean => word.length > 2 && !VAGUE.has(word) && !isCommonVerb(word);

/** The longest run of words around a term that all of the names have. */
function phraseAround(term: string, names: string[]): string[] {
  const [first = [], ...others] = names.map(termsOf);
  const isEverywhere = (run: string[]): boolean =>
    others.every((words) => ` ${words.join(' ')} `.includes(` ${run.join(' ')} `));
  const fits = (word = ''): boolean =>
    word.length > 2 && !isCommonVerb(word) && !/^(?:for|from|with|and|try)$/.test(word);
  let start = first.indexOf(term);
  let end = start + 1;
  while (end - start < 3 && fits(first[end]) && isEverywhere(first.slice(start, end + 1))) end++;
  while (end - start < 3 && fits(first[start - 1]) && isEverywhere(first.slice(start - 1, end))) start--;
  return first.slice(start, end);
}

/** A word in the middle of a name is an accident, unless something ties the piece to the others. */
function isAbout(term: string, piece: Piece, others: Piece[]): boolean {
  const words = termsOf(piece.name);
  const place = words.indexOf(term);
  const isTied = (other: Piece): boolean => piece.users.has(other) || other.users.has(piece);
  if (piece.kind === 'value') return others.some(isTied);
  return !words.slice(0, place).some(isTelling) || place === words.length - 1 || others.some(isTied);
}

/** Where most names follow a term with the same word, as in `HotChannel`, the pair is the subject. */
function narrowed(term: string, named: Piece[]): Piece[] {
  const after = ({ name }: Piece): string => termsOf(name)[termsOf(name).indexOf(term) + 1] ?? '';
  const pairs = [...groupBy(named, after)].filter(([word]) => word.length > 2);
  return pairs.find(([, all]) => all.length >= Math.max(3, named.length * 0.65))?.[1] ?? named;
}

function topicsOfTerm(term: string, mentioning: Piece[], { pieces, ownFields }: Outline): Topic[] {
  const about = mentioning.filter((piece) => isAbout(term, piece, mentioning));
  const named = JOBS.has(term) ? about : narrowed(term, about);
  const leading = named.filter(({ name, kind }) => kind !== 'value' && termsOf(name)[0] === term);
  const job = JOBS.get(term)?.job;
  if (job) return leading.length >= 3 ? [{ words: [job], pieces: leading, kind: 'job' }] : [];
  // A word that much of the whole has is the subject of the whole.
  const isEverywhere = mentioning.length > Math.max(8, pieces.length * 0.5);
  if (!isTelling(term) || isEverywhere || about.length < mentioning.length * 0.7) return [];
  const fields = [...ownFields.keys()].filter((field) => termsOf(field).includes(term));
  const holders = pieces.filter((piece) => !isConstructor(piece) && fields.some((field) => piece.fields.has(field)));
  const words = phraseAround(
    term,
    named.map(({ name }) => name),
  );
  // "Trusted" or "accepted" alone names nothing.
  if (words.length === 1 && /[^e]ed$/.test(term)) return [];
  return [named, ...(holders.length > 0 ? [[...new Set([...named, ...holders])]] : [])]
    .filter((all) => named.length >= 2 && named.length * 2 >= all.length)
    .map((all) => ({ words, pieces: all, kind: 'subject' }));
}

/** `parseDuration` with its helpers is "duration parsing", and a type is known by its name. */
function topicOfPiece(piece: Piece): Topic[] {
  const [verb = '', ...rest] = wordsOf(piece.name);
  const job = JOBS.get(verb)?.job;
  const isPlainVerb = isCommonVerb(verb) || VAGUE.has(verb);
  const words = piece.kind === 'type' || !(job ?? isPlainVerb) ? [verb, ...rest] : [...rest, ...(job ? [job] : [])];
  const isNamed =
    words.length <= 3 &&
    words.map(singular).some(isTelling) &&
    words.every((word) => word.length > 2 && (piece.kind === 'type' || !VAGUE.has(word)));
  const isSpelledOut = piece.kind === 'type' || rest.length > 0;
  return isNamed && isSpelledOut && piece.kind !== 'value' ? [{ words, pieces: [piece], kind: 'single' }] : [];
}

export function topicsOf(outline: Outline): Topic[] {
  const { kind, name, path } = outline;
  const isIndex = outline.splitting.indexFiles?.test(posix.parse(path).name);
  // The words of the whole tell no part from another.
  const own = termsOf(
    kind === 'class' ? name : `${posix.parse(path).name} ${isIndex ? posix.basename(posix.dirname(path)) : ''}`,
  );
  const isOwn = (term: string): boolean =>
    own.some((word) => word === term || (word.length > 2 && term.startsWith(word.slice(0, 4))));
  // Where files share their names, a constant need not follow its users.
  const isPassive = (piece: Piece): boolean =>
    piece.kind === 'statement' || (piece.kind === 'value' && !outline.splitting.reExport);
  const named = outline.pieces.filter((piece) => !isPassive(piece) && !isConstructor(piece));
  const entries = named.flatMap((piece) => [...new Set(termsOf(piece.name))].map((term) => ({ term, piece })));
  const byTerm = [...groupBy(entries, ({ term }) => term)].filter(([term]) => !isOwn(term));
  return [
    ...byTerm.flatMap(([term, all]) =>
      topicsOfTerm(
        term,
        all.map(({ piece }) => piece),
        outline,
      ),
    ),
    ...named.flatMap(topicOfPiece),
  ].filter(({ words }) => !words.every((word) => isOwn(singular(word))) && !own.includes(words.join('')));
}
