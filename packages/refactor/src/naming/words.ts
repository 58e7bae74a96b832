// The little English that names need.

/** Lower-case words. An empty phrase says that nothing fitting was found. */
export type Phrase = string[];

export const wordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const wordsOf = (name: string): Phrase =>
  name
    .replace(/([A-Z]{2,})s(?![a-z])/g, (plural) => plural.toUpperCase())
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g) ?? [];

/** Words that fit any code, and so tell nothing about this code. */
const VAGUE = wordSet(`
  self this cls super ctx err ok res ret retval result results out tmp temp val vals var obj arr vec lst cur curr
  acc buf str len idx num ptr ref it el elt elem ii jj rv nil none null undefined true false some new old other
  length size count kind type typ kwargs int bool string any dict list map set array object inner found
  usize u8 u32 u64 i32 i64 int32 int64 uint uint8 uint16 uint32 uint64 byte rune float64 number boolean unknown
  defaultdict deque hashmap btreemap one two done present empty opt opts arg args kwds the option box arc rc mut error prototype current first last next prev start end left right lhs rhs
`);

export const isTelling = (phrase: Phrase): boolean =>
  phrase.some((word) => word.replace(/\d+$/, '').length > 2 && !VAGUE.has(word)) ||
  /^(?:id|ip|db|uv)s?$/.test(phrase.join());

/** The first phrase that tells something. */
export const telling = (...phrases: Phrase[]): Phrase => phrases.find(isTelling) ?? [];

const IRREGULAR = Object.entries({
  child: 'children',
  index: 'indices',
  vertex: 'vertices',
  matrix: 'matrices',
  leaf: 'leaves',
});
const UNCOUNTED = /(?:data|info|ed|ing|[^s]s)$/;
const CONTAINERS = wordSet('list array vec map set slice iter queue stack');

const withLast = (phrase: Phrase, change: (word: string) => string): Phrase =>
  phrase.map((word, index) => (index === phrase.length - 1 ? change(word) : word));

/** The ending of a plural, and of a verb after "it". */
export const withS = (word: string): string =>
  /(?:s|x|z|ch|sh|^do|^go)$/.test(word) ? `${word}es` : `${word.replace(/([^aeiou])y$/, '$1ie')}s`;

export const withoutS = (word: string): string =>
  word.replace(/ies$/, 'y').replace(/(ss|x|[^a]ch|sh|alias|status)es$|(?<!s|u|i|alia|canva)s$/, '$1');

const withoutContainer = (phrase: Phrase): Phrase =>
  phrase.length > 1 && CONTAINERS.has(phrase.at(-1) ?? '') ? phrase.slice(0, -1) : phrase;

export const plural = (phrase: Phrase): Phrase =>
  withLast(
    withoutContainer(phrase),
    (word) => IRREGULAR.find((forms) => forms.includes(word))?.[1] ?? (UNCOUNTED.test(word) ? word : withS(word)),
  );

export const singular = (phrase: Phrase): Phrase =>
  withLast(withoutContainer(phrase), (word) => IRREGULAR.find((forms) => forms.includes(word))?.[0] ?? withoutS(word));

export const PREPOSITIONS = wordSet(`
  of in on at to for from with without by into onto as over under after before between through via per
  against within up out off if unless when while until and or but so
`);

/** The noun that a phrase is about: `user` of `user by id`. */
export function headOf(phrase: Phrase): Phrase {
  const start = phrase.findIndex((word) => !PREPOSITIONS.has(word));
  const end = phrase.findIndex((word, index) => index > start && PREPOSITIONS.has(word));
  return start < 0 ? [] : phrase.slice(start, end < 0 ? undefined : end);
}
